import { find, has, set, tagsIn, textOf, type Tag } from '../../markup/tree.ts';
import { makePrompt } from './choices.ts';
import { controlOf, controlsIn, isGroup, typeOf } from './field.ts';
import { isRule, rulesOf, setRules, type RuleUse } from './rule-list.ts';

const DECORATED = /^[-–—=_.*]{2}|^[-–—](\s|$)|(\.\.\.|…|:)$|^$/;
const ASKING = /\b(please|bitte|veuillez|por favor)\b|^\W*(choose|select|pick)( (one|an?|your|the|from)\b.*)?\W*$/i;
const NO_ANSWER = /^(0|-1|-+|none|null|default)$/i;

function readsAsPrompt(option: Tag): boolean {
  const words = textOf(option);
  const { value = words } = option.attributes;
  const hasNoCode = value === words || NO_ANSWER.test(value);
  return DECORATED.test(words) || ASKING.test(words) || (hasNoCode && /^(choose|select)\b/i.test(words));
}

/** The option that a drop-down starts at, if it would pass `required` although it was not meant as a default answer. */
export function accidentalAnswerOf(field: Tag): Tag | undefined {
  const select = find(field, 'select');
  if (!select || has(select, 'multiple') || Number(select.attributes.size) > 1) return undefined;
  const options = tagsIn(select).filter(({ name }) => name === 'option');
  const selected = options.findLast((option) => has(option, 'selected'));
  const start = selected ?? options[0];
  if (!start || (start.attributes.value ?? textOf(start)) === '') return undefined;
  if (selected && (has(selected, 'disabled') || !readsAsPrompt(selected))) return undefined;
  return start;
}

/** A drop-down always has something chosen, so it can be required only if it starts at an option with an empty value. */
function startUnanswered(field: Tag): void {
  const start = accidentalAnswerOf(field);
  if (!start) return;
  if (readsAsPrompt(start)) set(start, { value: true, selected: has(start, 'selected') || has(start, 'disabled') });
  else find(field, 'select')!.children.unshift(makePrompt());
}

const requires = (rule: RuleUse): boolean => isRule(rule, 'required', 'notEmpty', 'selected');

export const isRequired = (field: Tag): boolean =>
  [field, ...controlsIn(field)].some((each) => has(each, 'required')) || rulesOf(field).some(requires);

export function setRequired(field: Tag, required: boolean): void {
  // On a group of tick boxes, the attribute would ask for every box when the script is missing.
  const asRule = isGroup(field) && typeOf(controlOf(field)) === 'checkbox';
  const others = rulesOf(field).filter((rule) => !requires(rule));
  setRules(field, required && asRule ? [{ name: 'required', values: [] }, ...others] : others);
  for (const each of [field, ...controlsIn(field)]) set(each, { required: false });
  if (!asRule) set(controlOf(field), { required });
  if (required) startUnanswered(field);
}

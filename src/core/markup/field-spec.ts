import { MAX_NESTING } from '../limits.ts';
import { messageAttributes } from '../messages.ts';
import type { Mistake } from '../mistake.ts';
import { isListName, stepsOf } from '../names.ts';
import { parseRules, type RuleUse } from '../rule-list.ts';
import { constraintsOf, groupConstraintsOf } from './constraints.ts';
import { isCheckable, isNativeControl } from './controls.ts';
import { labelOfControl, labelOfGroup, slottedIn, wordsOf } from './labels.ts';
import { attributesOf, has, typeOf, type Markup, type Page } from './markup.ts';

/** `parts` is several text controls, and `date` three that make a date. `element` is a form-associated custom element. */
export type Kind = 'text' | 'parts' | 'date' | 'box' | 'boxes' | 'radio' | 'select' | 'multiple' | 'file' | 'element';

/** All that markup says of a field. */
export interface FieldSpec {
  name: string;
  label: string;
  kind: Kind;
  /** The first control's input type, or its tag. */
  type: string;
  multiple?: boolean;
  /** Each control's `data-part`, in a three-part date. */
  parts?: (string | undefined)[];
  rules: readonly RuleUse[];
  warnings: readonly RuleUse[];
  datatype?: string;
  /** The `<val-field>`'s attributes. For a control with `data-validation`, its `data-*` attributes without the prefix. */
  attributes: Map<string, string>;
  messages?: Map<string, string>;
  mistakes: Mistake[];
}

function kindOf(controls: Markup[], type: string, name: string, attributes: Map<string, string>): Kind {
  const first = controls[0]!;
  if (type === 'checkbox')
    return controls.length > 1 || isListName(name) || attributes.has('options') ? 'boxes' : 'box';
  if (type === 'radio' || type === 'file') return type;
  if (controls.length > 1) return 'parts';
  if (type === 'select') return has(first, 'multiple') ? 'multiple' : 'select';
  return isNativeControl(first) ? 'text' : 'element';
}

/** `dob-day`, `dob-month` and `dob-year` share `dob`. */
function sharedName([first = '', ...others]: string[]): string {
  let end = 0;
  while (end < first.length && others.every((name) => name[end] === first[end])) end++;
  if (end === first.length) return first;
  const midWord = /[a-z]/.test(first[end]!);
  const start = first.slice(0, end);
  return (midWord ? start.replace(/[a-z]{1,40}$/i, '') : start).replace(/[-_.[(]{1,2}$/, '') || first;
}

function dataAttributes(control: Markup): Map<string, string> {
  const pairs = has(control, 'data-validation')
    ? [...attributesOf(control)].filter(([name]) => name.startsWith('data-'))
    : [];
  return new Map(pairs.map(([name, value]) => [name.slice(5), value]));
}

/** `required` comes first, wherever it is written. A native constraint gives way to the author's own rule of that name. */
function merge(native: RuleUse[], written: readonly RuleUse[]): readonly RuleUse[] {
  if (!native.length) return written;
  const repeats = (use: RuleUse) =>
    use.part === undefined && !use.written.length && written.some(({ key }) => key === use.key);
  const kept = native.filter((use) => !repeats(use));
  const first = (use: RuleUse) => use.key === 'required';
  return [...kept.filter(first), ...written.filter(first), ...[...kept, ...written].filter((use) => !first(use))];
}

/** Reads a `<val-field>` around `controls`, or with no `host`, controls that nothing wraps. There is at least one. */
export function readField(host: Markup | undefined, controls: Markup[], page: Page): FieldSpec {
  const first = controls[0]!;
  const several = controls.length > 1;
  const type = typeOf(first);
  const attributes = host ? attributesOf(host) : dataAttributes(first);
  const names = controls.map((control) => control.getAttribute('name') ?? '');
  const given = host && (attributes.get('name') ?? attributes.get('data-name'));
  const name = several ? (given ?? sharedName(names)) : names[0] || given || '';

  const parts = several
    ? controls.map((control) => control.getAttribute('data-part')?.trim().toLowerCase())
    : undefined;
  const isDate = parts && ['day', 'month', 'year'].every((part) => parts.includes(part));
  const kind = isDate ? 'date' : kindOf(controls, type, names[0]!, attributes);

  const native = isCheckable(type)
    ? groupConstraintsOf(controls, attributes)
    : several
      ? [
          ...groupConstraintsOf([], attributes),
          ...controls.flatMap((control, part) => constraintsOf(control).map((use) => ({ ...use, part }))),
        ]
      : constraintsOf(first, attributes);
  const written = [attributes.get('rules'), first.getAttribute('data-validation')];

  const label =
    attributes.get('label')?.trim() ||
    ((several || type === 'radio' || kind === 'boxes') && labelOfGroup(first, page)) ||
    (host && several && wordsOf(slottedIn(host, 'label'))) ||
    labelOfControl(first, page) ||
    (host && wordsOf(slottedIn(host, 'label'))) ||
    (kind === 'element' && (first.getAttribute('label') || wordsOf(first))) ||
    '';

  const mistakes: Mistake[] = [];
  if (host && !label && type !== 'hidden' && attributes.get('type') !== 'trap') {
    mistakes.push({ text: 'It has no label. Add a <label>, or a label attribute.', early: true });
  }
  if (stepsOf(name).length > MAX_NESTING)
    mistakes.push({ text: `Its name nests more than ${MAX_NESTING} deep, which is the limit.` });

  return {
    name,
    label,
    kind,
    type,
    multiple: has(first, 'multiple'),
    parts,
    rules: merge(native, written[1] ? written.flatMap((text) => parseRules(text ?? '')) : parseRules(written[0] ?? '')),
    warnings: parseRules(attributes.get('warn') ?? ''),
    datatype: attributes.get('datatype')?.trim(),
    attributes,
    messages: messageAttributes(attributes),
    mistakes,
  };
}

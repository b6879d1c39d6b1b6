// Fields name one another in rules and expressions. These functions update the references as fields are renamed and removed.
import { contains, has, set, tagsIn, type Tag } from '../../markup/tree.ts';
import { CONDITION_ATTRIBUTES, conditionOf, setCondition } from './conditions.ts';
import { controlOf, controlsIn, fieldsIn, nameOf, repeatAround } from './field.ts';
import { linesOf, setLines } from './formula.ts';
import { clearRefusals } from './refusals.ts';
import { isRule, removeRules, RULE_LISTS, rulesOf, setRules, type RuleUse } from './rule-list.ts';

const EXPRESSIONS = [...CONDITION_ATTRIBUTES, 'compute'];
const RESERVED = /^(is|isnt|gte?|lte?|and|or|not|has|sum|min|max|count|round|if|days|true|false|null|this|today)$/i;
const QUOTED = String.raw`['‘’](?:[^'‘’\\]|\\.)*['‘’]|["“”](?:[^"“”\\]|\\.)*["“”]`;
const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_-]*`;
/** A quoted text, or a path such as `rows[0].ticket.price` that is not a function's name. Only a path is captured. */
const TOKEN = new RegExp(String.raw`${QUOTED}|${WORD}\s*\(|(?<![.\p{L}\p{N}_])(${WORD}(?:\[\d+\]|\.${WORD})*)`, 'gu');
const WHOLE_WORD = new RegExp(`^${WORD}$`, 'u');

export const isPlainName = (name: string): boolean => WHOLE_WORD.test(name) && !RESERVED.test(name);

const pathsIn = (expression: string): string[] => [...expression.matchAll(TOKEN)].flatMap(([, path]) => path ?? []);

const pathsUsedBy = ({ attributes }: Tag): string[] => EXPRESSIONS.flatMap((key) => pathsIn(attributes[key] ?? ''));

/** The name of a field or a repeat. */
export const ownNameOf = (source: Tag): string =>
  source.name === 'val-repeat' ? (source.attributes.name ?? '') : nameOf(source);

/** How an expression on `referrer` spells a field or a repeat: `days` in the same row, and `rows.days` outside. */
export function referenceTo(design: Tag, source: Tag, referrer: Tag): string {
  const repeat = repeatAround(design, source);
  const isOutside = repeat && (repeat === referrer || !contains(repeat, referrer));
  return isOutside ? `${referenceTo(design, repeat, referrer)}.${ownNameOf(source)}` : ownNameOf(source);
}

/** Which word of a path on `referrer` is the name of `source`, or -1 if the path does not lead through it. */
function placeIn(path: string, design: Tag, source: Tag, referrer: Tag): number {
  const words = path.replace(/\[\d+\]/g, '').split('.');
  if (!words.includes(ownNameOf(source).split('.')[0]!)) return -1;
  const row = repeatAround(design, referrer);
  const isShadowed = row && !contains(row, source) && fieldsIn(row).some((field) => nameOf(field) === words[0]);
  if (isShadowed) return -1;
  const spellings = [referrer, design].map((from) => referenceTo(design, source, from).split('.'));
  const spelling = spellings.find((each) => each.every((word, at) => words[at] === word));
  return spelling ? spelling.length - ownNameOf(source).split('.').length : -1;
}

/** Whether an expression on `referrer` names a field or a repeat. */
export const mentions = (expression: string, design: Tag, source: Tag, referrer: Tag): boolean =>
  pathsIn(expression).some((path) => placeIn(path, design, source, referrer) >= 0);

const comparesWith = (rule: RuleUse, design: Tag, source: Tag, referrer: Tag): boolean =>
  isRule(rule, 'equal', 'different', 'after', 'before') &&
  rule.values[0] === ownNameOf(source) &&
  mentions(rule.values[0], design, source, referrer);

/** A name made from a label, which nothing but `owner` has. */
export function nameFrom(design: Tag, label: string, owner?: Tag): string {
  const words = label.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['field'];
  const joined = words.slice(0, 4).join('_');
  const stem = isPlainName(joined) ? joined : `field_${joined}`;
  const own = new Set(owner?.name === 'val-field' ? tagsIn(owner) : [owner]);
  const others = tagsIn(design).filter((each) => !own.has(each));
  const taken = new Set(others.map(({ attributes }) => attributes.name?.replace(/\[\]$/, '')));
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}_${count}`;
  return name;
}

function renameInExpressions(design: Tag, source: Tag, name: string): void {
  const old = ownNameOf(source);
  const renamed = (path: string, referrer: Tag) => {
    const at = placeIn(path, design, source, referrer);
    if (at < 0) return path;
    const words = path.split('.');
    return [...words.slice(0, at), name + words.slice(at).join('.').slice(old.length)].join('.');
  };
  for (const referrer of tagsIn(design)) {
    for (const key of EXPRESSIONS.filter((each) => has(referrer, each))) {
      referrer.attributes[key] = referrer.attributes[key]!.replace(TOKEN, (token, path?: string) =>
        path ? renamed(path, referrer) : token,
      );
    }
  }
}

/** Renames a field or a repeat, and all that refers to it. */
export function rename(design: Tag, source: Tag, name: string): void {
  const old = ownNameOf(source);
  renameInExpressions(design, source, name);
  for (const referrer of fieldsIn(design)) {
    const follow = (rule: RuleUse) =>
      comparesWith(rule, design, source, referrer) ? { ...rule, values: rule.values.with(0, name) } : rule;
    for (const list of RULE_LISTS) setRules(referrer, rulesOf(referrer, list).map(follow), list);
  }
  for (const help of tagsIn(design).filter((each) => each.name === 'val-help' && each.attributes.for === old)) {
    set(help, { for: name });
  }
  if (source.name === 'val-repeat') {
    set(source, { name });
    return;
  }
  const { name: posted = '' } = controlOf(source).attributes;
  for (const control of [controlOf(source), ...controlsIn(source)]) {
    if ((control.attributes.name ?? '') === posted) set(control, { name: name + posted.slice(old.length) });
  }
}

/**
 * Drops the rules, terms of conditions and lines of totals that depend on a field or a repeat that is about to go.
 * An expression that cannot be taken apart is left as it is, and `unknownNamesIn` then finds it.
 */
export function dropReferencesTo(design: Tag, source: Tag): void {
  for (const referrer of tagsIn(design)) {
    const isAffected = (expression = '') => mentions(expression, design, source, referrer);
    for (const attribute of CONDITION_ATTRIBUTES.filter((key) => isAffected(referrer.attributes[key]))) {
      const condition = conditionOf(referrer, attribute);
      if (!condition) continue;
      setCondition(
        referrer,
        { ...condition, terms: condition.terms.filter(({ name }) => !isAffected(name)) },
        attribute,
      );
      clearRefusals(referrer, attribute);
    }
    const lines = isAffected(referrer.attributes.compute) && linesOf(referrer);
    if (lines) {
      setLines(
        referrer,
        lines.filter((line) => !line.some(isAffected)),
      );
      clearRefusals(referrer, 'compute');
    }
    for (const list of RULE_LISTS) removeRules(referrer, (rule) => comparesWith(rule, design, source, referrer), list);
  }
}

/** Whether a field's conditions or formula depend on `other` or a field in it, directly or through further fields. */
export function dependsOn(design: Tag, field: Tag, other: Tag): boolean {
  const fields = fieldsIn(design);
  const reached = new Set([field]);
  for (const referrer of reached) {
    const expression = pathsUsedBy(referrer).join(' ');
    if (!expression) continue;
    for (const source of fields) if (mentions(expression, design, source, referrer)) reached.add(source);
  }
  return [...reached].some((each) => contains(other, each));
}

/** The names in a tag's expressions that lead to no field. */
export function unknownNamesIn(design: Tag, referrer: Tag): string[] {
  const paths = pathsUsedBy(referrer).filter((path) => !RESERVED.test(path));
  if (paths.length === 0) return [];
  const named = tagsIn(design).filter((each) => has(each, 'name'));
  const isKnown = (path: string) =>
    named.some((source) => {
      // A name such as `address[city]` has more spellings than are worth following here.
      const [start, ...rest] = ownNameOf(source).split('[');
      if (rest.length > 0) return path.split(/[.[]/).includes(start!);
      const at = placeIn(path, design, source, referrer);
      return source.name === 'val-repeat' ? at === path.split('.').length - 1 : at >= 0;
    });
  return paths.filter((path) => !isKnown(path));
}

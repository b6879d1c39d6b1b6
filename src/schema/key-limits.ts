// `propertyNames`, `minProperties` and `maxProperties`. A visitor cannot add a key, so they are checked when the form
// is drawn.
import type { Flat } from './flatten.ts';
import { listOf, regExpOf } from './json-schema.ts';
import type { Group } from './shape.ts';

const KNOWN = /^(?:type|enum|pattern|minLength|maxLength|title|description|\$comment|definedAs|conditionals)$/;

/** The test that `propertyNames` makes of a key. Gives nothing when it asks more than a pattern, a length or a list. */
export function nameTestOf(names: Flat | undefined): ((key: string) => boolean) | undefined {
  if (!names || ![names.type ?? 'string'].flat().includes('string')) return () => false;
  if (names.conditionals?.length || !Object.keys(names).every((keyword) => KNOWN.test(keyword))) return undefined;
  const patterns = [names.pattern ?? []].flat().map((source) => regExpOf(`${source}`));
  if (patterns.includes(undefined)) return undefined;
  const listed = names.enum && new Set(listOf(names.enum));
  return (key) => {
    const { length } = [...key];
    if (length < Number(names.minLength) || length > Number(names.maxLength)) return false;
    return (listed ? listed.has(key) : true) && patterns.every((pattern) => pattern!.test(key));
  };
}

/** Says why a visitor could give the object too many or too few properties. */
export function countProblemOf({ schema, members }: Group): string | undefined {
  const most = new Set(members.map(({ key }) => key));
  if (most.size > Number(schema.maxProperties))
    return 'has more fields than its maxProperties, and a form cannot count those that are filled in';
  const always = members.filter(({ required, shownIf }) => required && shownIf.length === 0);
  if (always.length < Number(schema.minProperties))
    return 'requires fewer fields than its minProperties, and a form cannot count those that are filled in';
}

// An `anyOf` or a `oneOf` whose branches only list what is required, as in "an email or a phone number".
import { allOf, anyOf, isGiven, isNameable, not } from './conditions.ts';
import type { Flat } from './flatten.ts';
import { requiredBy } from './json-schema.ts';
import type { Group } from './shape.ts';

/** The keywords that such a branch may have. `title` is not one: a branch with a title is offered in a select. */
const ALLOWED_KEYWORDS = /^(?:required|type|description|\$comment|definedAs|conditionals)$/;

export const onlyRequires = (branch: Flat | undefined): branch is Flat =>
  requiredBy(branch).length > 0 &&
  !branch!.conditionals?.length &&
  Object.keys(branch!).every((keyword) => ALLOWED_KEYWORDS.test(keyword));

/**
 * The group with each branch's properties required until another branch is complete. Where only one may be, a complete
 * branch hides those after it. Gives nothing when conditions cannot say that.
 */
export function withAlternatives(group: Group, branches: string[][], isExclusive: boolean): Group | undefined {
  const types = new Map<string, string>();
  for (const { key, shape } of group.members) {
    if (shape.kind === 'scalar' && isNameable(key)) types.set(key, shape.type);
  }
  if (!branches.flat().every((key) => types.has(key))) return undefined;

  const firstBranchWith = (key: string): number => branches.findIndex((keys) => keys.includes(key));
  const canBeHidden = (key: string, index: number): boolean =>
    firstBranchWith(key) === index &&
    group.members.every((member) => member.key !== key || (!member.required && member.shownIf.length === 0));
  const hasOwnProperty = (keys: string[], index: number): boolean => keys.some((key) => canBeHidden(key, index));
  if (isExclusive && (group.schema.conditionals?.length || !branches.every(hasOwnProperty))) return undefined;

  const complete = branches.map((keys) => allOf(keys.map((key) => isGiven(key, types.get(key)!))));
  const members = group.members.map((member) => {
    const first = firstBranchWith(member.key);
    if (first < 0) return member;
    const others = complete.filter((_, index) => !branches[index]!.includes(member.key));
    if (others.length === 0) return { ...member, required: true };
    const isHidden = isExclusive && first > 0 && canBeHidden(member.key, first);
    return {
      ...member,
      requiredIf: [...member.requiredIf, not(anyOf(others))],
      shownIf: isHidden ? [not(anyOf(complete.slice(0, first)))] : member.shownIf,
    };
  });
  return { ...group, members, exclusive: isExclusive ? complete : undefined };
}

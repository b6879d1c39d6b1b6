// The icon and the line of facts on a row of the list.
import { isHiddenFromVisitors, controlOf } from '../design/field.ts';
import { kindOf, KINDS } from '../design/kinds.ts';
import { roleOf, type Role } from '../design/outline.ts';
import { refusalsOf } from '../design/refusals.ts';
import { isRequired } from '../design/required.ts';
import { NATIVE_LIMITS } from '../design/rule-catalogue.ts';
import { allRulesOf, isRule } from '../design/rule-list.ts';
import { has, pathTo, tagsIn, type Tag } from '../../markup/tree.ts';
import type { IconName } from '../../widgets/icons.ts';

type Description = [words: string, icon: IconName];

const ROLES: Record<Exclude<Role, 'field'>, Description> = {
  heading: ['Heading', 'heading'],
  text: ['Text', 'paragraph'],
  step: ['Step', 'step'],
  repeat: ['Repeated rows', 'repeat'],
  review: ['Review', 'review'],
};

const APPEARANCES = new Map<string | undefined, Description>([
  ['stars', ['Rating', 'rating']],
  ['scale', ['Scale', 'scale']],
  ['signature', ['Signature', 'signature']],
]);

function describe(item: Tag): Description {
  const role = roleOf(item);
  if (role !== 'field') return ROLES[role];
  return APPEARANCES.get(item.attributes.appearance) ?? [KINDS[kindOf(item)], kindOf(item)];
}

export const iconOf = (item: Tag): IconName => describe(item)[1];

function factsOfField(field: Tag): (string | false)[] {
  const limits = Object.keys(NATIVE_LIMITS).filter((attribute) => has(controlOf(field), attribute));
  const count = limits.length + allRulesOf(field).filter((rule) => !isRule(rule, 'required')).length;
  return [
    isRequired(field) && 'required',
    count > 0 && `${count} ${count === 1 ? 'rule' : 'rules'}`,
    ['half', 'third'].includes(field.attributes.width ?? '') && `${field.attributes.width} width`,
    tagsIn(field).some((each) => refusalsOf(each).length > 0) && 'has a mistake',
  ];
}

export function summaryOf(design: Tag, item: Tag): string {
  const path = pathTo(design, item).filter(({ name }) => name !== 'template');
  const isConditional = has(item, 'show-if') || path.some((each) => has(each, 'data-show-if'));
  const facts = [
    describe(item)[0],
    ...(roleOf(item) === 'field' ? factsOfField(item) : []),
    isConditional ? 'not always shown' : path.some(isHiddenFromVisitors) && 'hidden',
  ];
  return facts.filter(Boolean).join(' · ');
}

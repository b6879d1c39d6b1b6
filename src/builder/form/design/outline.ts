// Finds a form's items, which are the fields, texts, steps and so on that the builder lists, whatever tags wrap them.
import { find, has, isTag, pathTo, setNote, tagsIn, textOf, type Tag } from '../../markup/tree.ts';
import { isTrap, labelOf } from './field.ts';
import { formOf } from './sending.ts';

export type Role = 'field' | 'heading' | 'text' | 'step' | 'repeat' | 'review';

const OWN_TAGS: Record<string, Role> = {
  'val-field': 'field',
  'val-step': 'step',
  'val-repeat': 'repeat',
  'val-review': 'review',
};

const isHeading = ({ name }: Tag): boolean => /^h[1-6]$/.test(name);

export function roleOf(item: Tag): Role {
  if (Object.hasOwn(OWN_TAGS, item.name)) return OWN_TAGS[item.name]!;
  return isHeading(item) ? 'heading' : 'text';
}

export const isContainer = (item: Tag): boolean => ['step', 'repeat'].includes(roleOf(item));

/** Lists a tag as text of its own, where it might be taken for the hint of a field beside it. */
export const markAsText = (target: Tag): void => setNote(target, 'isText', '');

const isMarkedAsText = (target: Tag): boolean => target.notes?.isText !== undefined;

const isInteractive = ({ name }: Tag): boolean =>
  Object.hasOwn(OWN_TAGS, name) || ['input', 'select', 'textarea', 'button'].includes(name);

/** The fields, other controls and headings in a tag. A field counts as one, whatever is in it. */
function landmarksIn(root: Tag): Tag[] {
  if (isInteractive(root) || isHeading(root) || isMarkedAsText(root)) {
    const inner = isInteractive(root) ? [] : root.children.filter(isTag).flatMap(landmarksIn);
    return [root, ...inner];
  }
  return root.children.filter(isTag).flatMap(landmarksIn);
}

/** The field, step, repeat or review whose row this is, if the tag holds one and no other landmark. */
function ownerOf(row: Tag): Tag | undefined {
  const [only, ...others] = landmarksIn(row);
  return only && others.length === 0 && Object.hasOwn(OWN_TAGS, only.name) ? only : undefined;
}

function itemsUnder(parent: Tag): Tag[] {
  return parent.children.filter(isTag).flatMap((child) => {
    const owner = ownerOf(child);
    if (owner && isTrap(owner)) return [];
    if (owner) return isContainer(owner) ? [owner, ...itemsUnder(owner)] : [owner];
    const isEditedElsewhere = has(child, 'slot') || ['label', 'legend', 'button', 'val-help'].includes(child.name);
    if (isEditedElsewhere && !find(child, 'val-field')) return [];
    const isProse = isHeading(child) || isMarkedAsText(child) || (child.name === 'p' && textOf(child) !== '');
    return isProse && !tagsIn(child).some(isInteractive) ? [child] : itemsUnder(child);
  });
}

/** In document order, so a step or a repeat is followed by what is in it. */
export const itemsIn = (design: Tag): Tag[] => itemsUnder(formOf(design));

/** The steps and repeats around an item, from the outside in. */
export const containersOf = (design: Tag, item: Tag): Tag[] => pathTo(design, item).slice(0, -1).filter(isContainer);

export const stepsIn = (design: Tag): Tag[] => itemsIn(design).filter((item) => roleOf(item) === 'step');

/** The items directly in a step or a repeat. With no container, those that are in neither. */
export const itemsDirectlyIn = (design: Tag, container: Tag | undefined): Tag[] =>
  itemsIn(design).filter((item) => containersOf(design, item).at(-1) === container);

/** The tag that holds a container's content: its `<template>` if it has one, or else the container itself. */
export const contentHolderOf = (container: Tag): Tag =>
  container.children.filter(isTag).find(({ name }) => name === 'template') ?? container;

/** The largest piece of the form that moves with an item, such as a field's row in a table. */
export function rowOf(design: Tag, item: Tag): Tag {
  const path = pathTo(formOf(design), item).slice(1);
  return path.find((each) => each.name !== 'template' && ownerOf(each) === item) ?? item;
}

/** What the builder calls an item. */
export function titleOf(design: Tag, item: Tag): string {
  const role = roleOf(item);
  if (role === 'field') return labelOf(design, item) || 'No label';
  if (role === 'review') return 'Review';
  if (isContainer(item)) return item.attributes.label || (role === 'step' ? 'Step' : 'Item');
  const words = textOf(item) || 'No text';
  return words.length > 60 ? `${words.slice(0, 59).trimEnd()}…` : words;
}

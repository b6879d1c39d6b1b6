// A design is its snippet's own tags, so a pasted form and a template are edited in the same way.
import { collapseSpaces, has, isTag, pathTo, set, tagsIn, textOf, type Tag } from '../../markup/tree.ts';
import { reword } from '../../markup/wording.ts';

export const typeOf = (control: Tag): string =>
  /^(input|val-field)$/.test(control.name) ? (control.attributes.type?.toLowerCase() ?? 'text') : control.name;

export const isControl = (each: Tag): boolean =>
  /^(input|select|textarea)$/.test(each.name) && !/^(hidden|submit|reset|button|image)$/.test(typeOf(each));

export const isCheckable = (control: Tag): boolean => /^(radio|checkbox)$/.test(typeOf(control));

/** Whether a tag is hidden from visitors, as a mailing list's spam trap is. */
export const isHiddenFromVisitors = (each: Tag): boolean =>
  /^(template|noscript)$/.test(each.name) ||
  has(each, 'hidden') ||
  /display:\s*none|left:\s*-\d{3}/i.test(each.attributes.style ?? '');

export const controlsIn = (root: Tag): Tag[] => tagsIn(root).filter(isControl);

export const isTrap = (each: Tag): boolean => each.name === 'val-field' && typeOf(each).trim() === 'trap';

/** The fields that a visitor answers, which excludes spam traps. */
export const fieldsIn = (design: Tag): Tag[] =>
  tagsIn(design).filter((each) => each.name === 'val-field' && !isTrap(each));

/** The tag with a field's name and type: its first control, or the field itself when it is written as attributes. */
export const controlOf = (field: Tag): Tag => controlsIn(field)[0] ?? field;

/** A field's name as rules and expressions spell it. */
export const nameOf = (field: Tag): string => (controlOf(field).attributes.name ?? '').replace(/\[\]$/, '');

export function isGroup(field: Tag): boolean {
  const control = controlOf(field);
  const isList = !!control.attributes.name?.endsWith('[]') || has(field, 'options');
  return controlsIn(field).length > 1 || typeOf(control) === 'radio' || (typeOf(control) === 'checkbox' && isList);
}

export function labelFor(design: Tag, control: Tag): Tag | undefined {
  const { id } = control.attributes;
  const isLabel = ({ name }: Tag) => name === 'label';
  const named = id ? tagsIn(design).find((each) => isLabel(each) && each.attributes.for === id) : undefined;
  return named ?? pathTo(design, control).findLast(isLabel);
}

/** The label or legend that names a field. */
export function captionOf(design: Tag, field: Tag): Tag | undefined {
  if (!isGroup(field)) return labelFor(design, controlOf(field));
  const group = pathTo(design, controlOf(field)).findLast(({ name }) => name === 'fieldset');
  if (!group || controlsIn(group).length > controlsIn(field).length) return undefined;
  return group.children.filter(isTag).find(({ name }) => name === 'legend');
}

/** The tag whose `aria-label` names a field that has no label of its own on show. */
const ariaLabelHolder = (field: Tag): Tag => (controlsIn(field).length > 1 ? field : controlOf(field));

export const hasUnseenLabel = (design: Tag, field: Tag): boolean =>
  !textOf(captionOf(design, field)) &&
  !has(field, 'label') &&
  controlsIn(field).length > 0 &&
  has(ariaLabelHolder(field), 'aria-label');

export function setUnseenLabel(field: Tag, words: string): void {
  ariaLabelHolder(field).attributes['aria-label'] = words;
  if (controlsIn(field).length > 1) set(field, { role: 'group' });
}

export function labelOf(design: Tag, field: Tag): string {
  const caption = captionOf(design, field);
  const written = field.attributes.label ?? ariaLabelHolder(field).attributes['aria-label'] ?? '';
  return textOf(caption) || collapseSpaces(written);
}

export function setLabel(design: Tag, field: Tag, words: string): void {
  const caption = captionOf(design, field);
  if (hasUnseenLabel(design, field)) setUnseenLabel(field, words);
  else if (caption && (textOf(caption) || !has(field, 'label'))) reword(caption, words);
  else set(field, { label: words });
}

/** The `<val-repeat>` whose rows hold a tag. */
export const repeatAround = (design: Tag, target: Tag): Tag | undefined =>
  pathTo(design, target)
    .slice(0, -1)
    .findLast(({ name }) => name === 'val-repeat');

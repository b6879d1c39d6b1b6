import { contains, find, isTag, pathTo, replace, tagsIn, textOf, type Child, type Tag } from '../../markup/tree.ts';
import { captionOf, controlOf, controlsIn, fieldsIn, labelOf, nameOf, repeatAround } from './field.ts';
import { helpOf } from './help.ts';
import { markAsText, roleOf, rowOf, stepsIn } from './outline.ts';
import { dropReferencesTo } from './references.ts';

/** Tags that only arrange what is in them, and so have no use once they are empty. */
const WRAPPER = /^(div|span|p|br|section|fieldset|[uod]l|li|d[td]|table|t(head|body|foot|r|d|h))$/;

const isEmpty = (child: Child): boolean =>
  isTag(child) ? WRAPPER.test(child.name) && child.children.every(isEmpty) : child.trim() === '';

const withoutMarks = (label: string): string => label.replace(/[ :*]+$/, '');

/** What belongs to a field and stands outside it: its label, and the hints that describe it alone. */
function outsideLabelsOf(design: Tag, field: Tag, row: Tag): Tag[] {
  const describers = (control: Tag) => control.attributes['aria-describedby']?.split(/\s+/) ?? [];
  const shared = controlsIn(design)
    .filter((control) => !contains(field, control))
    .flatMap(describers);
  const ids = describers(controlOf(field)).filter((id) => !shared.includes(id));
  const hints = tagsIn(row).filter(({ attributes }) => ids.includes(attributes.id ?? ''));
  const caption = captionOf(design, field);
  return [...hints, ...(caption ? [caption] : [])].filter((each) => !contains(field, each) && !contains(each, field));
}

function removeField(design: Tag, field: Tag): void {
  const row = rowOf(design, field);
  const label = withoutMarks(labelOf(design, field));
  const hasTwin = fieldsIn(design).some(
    (other) =>
      other !== field && nameOf(other) === nameOf(field) && repeatAround(design, other) === repeatAround(design, field),
  );
  if (!hasTwin) dropReferencesTo(design, field);
  const help = helpOf(design, field);
  if (help && !hasTwin) replace(design, help);
  for (const each of outsideLabelsOf(design, field, row)) if (contains(design, each)) replace(design, each);
  // Keep hidden inputs, which the server may still need.
  const hiddenValues = tagsIn(field).filter(({ name, attributes }) => name === 'input' && attributes.type === 'hidden');
  replace(design, field, ...(controlsIn(field).length > 0 ? hiddenValues : []));
  if (row === field) return;

  const isOnlyItsLabel =
    withoutMarks(textOf(row)) === label &&
    tagsIn(row).every(({ name }) => WRAPPER.test(name) || /^(b|strong|label|font)$/.test(name));
  if (isEmpty(row) || isOnlyItsLabel) replace(design, row);
  else if (textOf(row)) markAsText(row);
}

/** Takes a tag out, with the wrappers that held nothing else, and leaves `content` in its place. */
function unwrap(design: Tag, item: Tag, content: Child[]): void {
  const row = rowOf(design, item);
  const isBare = pathTo(row, item)
    .slice(0, -1)
    .every(
      ({ attributes, children }) =>
        Object.keys(attributes).length === 0 && children.filter((child) => !isEmpty(child)).length === 1,
    );
  replace(design, isBare && row.name === 'div' ? row : item, ...content);
}

/** Removes a step, and moves its content to the step before, or else the one after. */
function removeStep(design: Tag, step: Tag): void {
  const steps = stepsIn(design);
  const at = steps.indexOf(step);
  const [before, after] = [steps[at - 1], steps[at + 1]];
  if (before) before.children.push(...step.children);
  else after?.children.unshift(...step.children);
  unwrap(design, step, before || after ? [] : step.children);
}

/** Only the item goes. The fields of a step or a repeat stay in the form. */
export function removeItem(design: Tag, item: Tag): void {
  const role = roleOf(item);
  if (role === 'field') {
    removeField(design, item);
  } else if (role === 'step') {
    removeStep(design, item);
  } else if (role === 'repeat') {
    dropReferencesTo(design, item);
    unwrap(design, item, (find(item, 'template') ?? item).children);
  } else {
    unwrap(design, item, []);
  }
}

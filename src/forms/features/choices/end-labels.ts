// `low-label` and `high-label`: the words under the ends of a rating, which also describe its first and last buttons.
import type { FieldController } from '../../controllers/field-controller.ts';
import { make, newId, toggleToken } from '../../dom.ts';
import { isRating, type Group } from './appearance.ts';

const CLASS = 'val-scale-ends';

/** Finds the labels in the markup, because a cloned field has them too, with duplicate ids. */
function removeEndLabels({ element: host, controls }: FieldController, ids: readonly string[]): void {
  const box = host.querySelector(`.${CLASS}`);
  const foundIds = [...(box?.children ?? [])].map(({ id }) => id);
  for (const id of [...ids, ...foundIds]) {
    for (const control of controls) toggleToken(control, 'aria-describedby', id, false);
  }
  box?.remove();
}

/** The ids of each field's two labels. A re-render may take the labels away, and leave the controls pointing at them. */
const idsByField = new WeakMap<FieldController, readonly string[]>();

export function showEndLabels(field: FieldController, group: Group | undefined): void {
  removeEndLabels(field, idsByField.get(field) ?? []);
  const { 'low-label': low = '', 'high-label': high = '' } = field.definition.attributes;
  if (!group || !isRating(group.appearance) || (!low && !high)) return;

  const { container, choices } = group;
  const ids = idsByField.get(field) ?? [newId(), newId()];
  idsByField.set(field, ids);
  const first = choices[0]!;
  const last = choices.at(-1)!;
  const tag = container.matches('ul,ol') ? 'li' : 'div';
  const words = [low, high].map((text, end) => make('span', { id: ids[end] }, text));
  const box = make(tag, { class: CLASS, 'data-val-steps': String(choices.length) }, ...words);
  // Between a label and the control that follows it, the box would hide the control's state from CSS.
  (last.place === 'before' && last.item === last.label ? last.control : last.item).after(box);
  toggleToken(first.control, 'aria-describedby', ids[0]!, low !== '');
  toggleToken(last.control, 'aria-describedby', ids[1]!, high !== '');
}

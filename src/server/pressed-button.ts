// Tells a pressed button's value from a field's when they have the same name, as when a hidden input holds the default
// action.
import type { Layout, Slot } from './layout.ts';
import { keyOfName, type Post } from './post.ts';

/**
 * Whether there are more values than the fields can have posted, with `value` among the extra ones. A text control
 * posts once, and a choice at most once.
 */
function isSurplus(value: unknown, values: readonly unknown[], slots: Slot[]): boolean {
  const offering = slots.filter(({ offered }) => offered[0]);
  const isOffered = (each: unknown): boolean =>
    typeof each === 'string' && offering.some(({ offered }) => offered[0]!.has(each));
  if (isOffered(value)) return values.indexOf(value) !== values.lastIndexOf(value);
  return values.filter((each) => !isOffered(each)).length > slots.length - offering.length;
}

/** Keeps the pressed button's value from the fields that have its name. */
export function setPressedButtonAside({ definition, slots }: Layout, post: Post): void {
  const { namedButtons = [] } = definition;
  for (const name of new Set(namedButtons.map((button) => button.name))) {
    const key = keyOfName(name);
    const values = post.valuesAt(key);
    if (values.length === 0) continue;
    const sharing = slots.filter((slot) => slot.keys.includes(key) && !slot.definition.disabled);
    if (sharing.length === 0) continue;

    const isOfButton = (value: unknown): boolean =>
      namedButtons.some((button) => button.name === name && (button.value ?? value) === value);
    const isOfField = (value: unknown): boolean =>
      sharing.some((slot) => slot.definition.start?.some((text) => text === value));
    const candidates = values.filter((value) => isOfButton(value) && isSurplus(value, values, sharing));
    const pressed = candidates.findLast((value) => !isOfField(value)) ?? candidates.at(-1);
    if (pressed === undefined) continue;
    post.setAside(name, values.lastIndexOf(pressed));
    return;
  }
}

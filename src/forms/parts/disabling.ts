// Disables the controls of a field that is `disabled` or hidden. Neither state of the host does that by itself.
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';
import { Reasons } from './reasons.ts';

/** Marks what we disabled, as against what its author did. A copy of the markup, such as a new row, carries it too. */
const LOCKED = 'data-val-locked';
const hiders = new Reasons<Field>();

export function setDisabled(element: Element, off: boolean): void {
  if (off ? element.hasAttribute('disabled') : !element.hasAttribute(LOCKED)) return;
  for (const name of ['disabled', LOCKED]) element.toggleAttribute(name, off);
}

function lock(field: Field): void {
  const off = field.hidden || (!!field.host && field.spec.attributes.has('disabled') && !field.ownsControls);
  field.live.quietly(() => field.controls.forEach((control) => setDisabled(control, off)));
}

/** Hides a field while any `reason` holds. It is then neither checked nor sent, and keeps what was typed. */
export function setHidden(field: Field, reason: unknown, holds: boolean): void {
  const hidden = hiders.set(field, reason, holds);
  if (field.hidden === hidden && hidden === field.controls[0]!.hasAttribute(LOCKED)) return;
  // A field that is never checked, such as a read-only one, would not be painted otherwise.
  field.outdated ||= field.hidden !== hidden;
  field.hidden = hidden;
  field.live.hooks.read.add(lock);
  lock(field);
  field.live.enqueue(field);
  field.live.enqueueDependants(field);
}

export function attach(live: LiveForm): void {
  live.hooks.read.add(lock);
  live.rescan(live.fields);
}

// Disables the controls of a field that is `disabled` or hidden. Neither state of the host does that by itself.
import type { Control } from '../field/controls.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

/** The controls that we disabled, as against those that their author did. */
const locked = new WeakSet<Control>();
const hiders = new WeakMap<Field, Set<unknown>>();

function lock(field: Field): void {
  const off = field.hidden || (!!field.host && field.spec.attributes.has('disabled') && !field.ownsControls);
  field.live.quietly(() => {
    for (const control of field.controls) {
      if (off && !control.hasAttribute('disabled')) {
        locked.add(control);
        control.setAttribute('disabled', '');
      } else if (!off && locked.delete(control)) control.removeAttribute('disabled');
    }
  });
}

/** Hides a field while any `reason` holds. It is then neither checked nor sent, and keeps what was typed. */
export function setHidden(field: Field, reason: unknown, hidden: boolean): void {
  const reasons = hiders.get(field) ?? new Set();
  hiders.set(field, reasons);
  if (hidden) reasons.add(reason);
  else reasons.delete(reason);
  if (field.hidden === reasons.size > 0) return;
  field.hidden = reasons.size > 0;
  field.live.hooks.read.add(lock);
  lock(field);
  field.live.enqueue(field);
  field.live.enqueueDependants(field);
}

export function attach(live: LiveForm): void {
  live.hooks.read.add(lock);
  live.rescan(live.fields);
}

// A field in a closed <details> is still checked, so the details open when it is wrong.
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';

function open({ element }: Field): void {
  for (let details = element.closest('details'); details; details = details.parentElement?.closest('details') ?? null)
    details.open = true;
}

export function attach({ hooks }: LiveForm): void {
  hooks.uncover.add(open);
  hooks.refuse.add((wrong) => wrong.forEach(open));
}

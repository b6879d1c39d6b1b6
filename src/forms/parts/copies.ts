// A cloned field, or a page restored from a cache of its markup, holds what another field made.
import { toggleToken } from '../dom.ts';
import type { Field } from '../field/field.ts';
import { GENERATED, isDrawn } from '../field/generated.ts';
import type { LiveForm } from '../form/live-form.ts';
import { isOurId, removeMessage } from './leftovers.ts';

/** A message from the server is not stale, and stays. */
function removeOldMessage(field: Field): void {
  const { host, controls, feedback, live } = field;
  if (feedback.own || feedback.shown[0]) return;
  for (const id of controls[0]!.getAttribute('aria-describedby')?.split(/\s+/) ?? []) {
    const message = isOurId(id) && (host ?? live.region).querySelector(`.val-message#${id}`);
    if (message) removeMessage(field, message);
  }
}

/** Has the field draw its own label and control, with ids of their own, and keeps what was typed. */
function redraw(field: Field): void {
  const copied = [...(field.host?.querySelectorAll(`:scope>[${GENERATED}]`) ?? [])].filter((child) => !isDrawn(child));
  if (!copied[0]) return;
  const { entries, files } = field.verdict.reading.input;
  const takesControl = copied.some((child) => child.contains(field.controls[0]!));
  for (const child of copied) {
    for (const control of field.controls) toggleToken(control, 'aria-describedby', child.id, false);
    child.remove();
  }
  field.live.rescan([field]);
  if (takesControl) field.host!.value = files ?? entries;
}

export function attach(live: LiveForm): void {
  const seen = new WeakSet<Field>();
  const clean = () => {
    for (const old of live.host?.querySelectorAll(':scope>.val-summary') ?? [])
      if (old !== live.summary.element && isOurId(old.getAttribute('aria-labelledby') ?? '')) old.remove();
    for (const field of live.fields.filter((each) => !seen.has(each))) {
      seen.add(field);
      removeOldMessage(field);
      redraw(field);
    }
  };
  live.hooks.scan.add(() => queueMicrotask(clean));
  clean();
}

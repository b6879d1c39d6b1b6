// Ties labels and hints to the author's controls, where they would otherwise reach only the host, or nothing.
import { labelElementOf } from '../../core/markup/labels.ts';
import { attributesOf, type Page } from '../../core/markup/markup.ts';
import { makingsOf, sketch, type Sketch } from '../../core/markup/sketch.ts';
import { slottedIn } from '../../core/markup/slots.ts';
import { idOf, toggleToken } from '../dom.ts';
import type { Control } from '../field/controls.ts';
import type { Field } from '../field/field.ts';
import { GENERATED } from '../field/generated.ts';
import type { LiveForm } from '../form/live-form.ts';

const isAuthors = (element: unknown): boolean => element instanceof Element && !element.hasAttribute(GENERATED);

/** The label and hint that a field's attributes ask for, and its author has not written. */
function sketchMissing(host: HTMLElement, controls: Control[], page: Page): Sketch[] {
  const attributes = attributesOf(host);
  const first = controls[0]!;
  if (!attributes.has('label') && !attributes.has('hint')) return [];
  const { label, hint, words } = makingsOf(attributes, idOf(first));
  const sketches: Sketch[] = [];

  if (label && first.type !== 'hidden' && !isAuthors(slottedIn(host, 'label'))) {
    const named = isAuthors(labelElementOf(first, page)) || first.matches('[aria-label],[aria-labelledby]');
    if (controls.length === 1 && !named) sketches.push(label);
    if (controls.length > 1 && !first.closest('fieldset'))
      sketches.push(sketch('div', { class: 'val-label', slot: 'label' }, ...words));
  }
  if (hint && !isAuthors(host.querySelector('.val-hint'))) {
    // Under an author's label that holds the control, the only place left is after both.
    if (!sketches.length) hint.attributes.slot = undefined;
    sketches.push(hint);
  }
  return sketches;
}

function link({ host, internals }: Field, controls: Control[], page: Page): void {
  const first = controls[0]!;
  const slotted = slottedIn(host!, 'label') as HTMLElement | undefined;
  const hint = (slottedIn(host!, 'hint') as HTMLElement | undefined) ?? host!.querySelector(':scope>.val-hint');
  if (hint) for (const control of controls) toggleToken(control, 'aria-describedby', idOf(hint), true);

  if (controls.length > 1) {
    internals!.role = slotted ? 'group' : 'none';
    internals!.ariaLabel = slotted?.textContent ?? null;
    return;
  }
  // The host is labelable, so a label around it, or for it, labels the host.
  const label =
    host!.parentElement?.closest('label') ?? ((host!.id && (page.labelFor(host!.id) as HTMLElement)) || slotted);
  if (label instanceof HTMLLabelElement) {
    if (label.control !== first && (!label.htmlFor || label.htmlFor === host!.id)) label.htmlFor = idOf(first);
  } else if (
    label &&
    first.type !== 'hidden' &&
    !labelElementOf(first, page) &&
    !first.hasAttribute('aria-labelledby')
  ) {
    first.setAttribute('aria-labelledby', idOf(label));
  }
}

export function attach(live: LiveForm): void {
  live.sketchMissing = sketchMissing;
  live.hooks.controls.add(link);
  // Inside a label, a message is kept out of the name. `aria-describedby` still reads it.
  live.hooks.paint.add(({ host, feedback }) => {
    if (feedback.own && host?.parentElement?.closest('label')) feedback.own.ariaHidden = 'true';
  });
  live.rescan(live.fields);
  // The first reading could not know the labels that this one ties.
  live.settle();
  live.rescan(live.fields.filter(({ spec }) => !spec.label));
}

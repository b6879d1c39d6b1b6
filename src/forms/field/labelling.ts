import { labelElementOf, slottedIn } from '../../core/markup/labels.ts';
import type { Page } from '../../core/markup/markup.ts';
import { idOf, setAttribute, toggleToken } from '../dom.ts';
import type { Control } from './controls.ts';

/** Ties labels and hints that would otherwise reach only the host, or nothing, to the controls. */
export function linkLabels(host: HTMLElement, internals: ElementInternals, controls: Control[], page: Page): void {
  const first = controls[0]!;
  const slotted = slottedIn(host, 'label') as HTMLElement | undefined;
  const hint = slottedIn(host, 'hint') as HTMLElement | undefined;
  if (hint) for (const control of controls) toggleToken(control, 'aria-describedby', idOf(hint), true);

  const groupName =
    controls.length > 1 && !host.querySelector('fieldset') && (slotted?.textContent ?? host.getAttribute('label'));
  internals.role = groupName ? 'group' : 'none';
  internals.ariaLabel = groupName || null;
  if (controls.length > 1) return;

  // The host is labelable, so a label around it, or for it, labels the host.
  const outer =
    host.parentElement?.closest('label') ?? (host.id && (page.labelFor(host.id) as HTMLElement | undefined));
  const label = outer || slotted;
  if (label instanceof HTMLLabelElement) {
    if (!label.htmlFor || label.htmlFor === host.id) label.htmlFor = idOf(first);
  } else if (label && !labelElementOf(first, page)) {
    setAttribute(first, 'aria-labelledby', first.getAttribute('aria-labelledby') ?? idOf(label));
  }
}

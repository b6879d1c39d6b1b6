// Opens the tabs and accordions that an element is hidden in, by pressing their buttons as the visitor would.
import { tokensOf, type Root } from '../dom.ts';

function openerOf(panel: Element, root: Root): HTMLElement | undefined {
  const id = CSS.escape(panel.getAttribute('id') ?? '');
  const buttons = id ? root.querySelectorAll<HTMLElement>(`[aria-controls~="${id}"],[data-bs-target="#${id}"]`) : [];
  const labels = tokensOf(panel, 'aria-labelledby').flatMap((label) => root.getElementById(label) ?? []);
  return [...buttons, ...labels].find((button) =>
    button.matches('[aria-expanded=false],[role=tab]:not([aria-selected=true])'),
  );
}

/** Returns whether it pressed any button. */
export function openPanelsAround(element: Element, root: Root): boolean {
  const panel = element.parentElement;
  if (!panel) return false;
  // The outermost comes first, since the buttons of the others are inside it.
  const hasPressed = openPanelsAround(panel, root);
  const opener = openerOf(panel, root);
  // Asking whether it is in sight lays the page out, so that comes last.
  if (!opener || (element.checkVisibility({ visibilityProperty: true }) && panel.clientHeight > 0)) return hasPressed;
  opener.click();
  return true;
}

// Takes a select out of sight, and brings it back. It stays rendered, since browsers autofill no other.
import { SEARCHED } from '../../../core/definition/widgets.ts';
import { setAttribute } from '../../dom.ts';

/** Safe to call repeatedly. It also restores whatever a framework's re-render has removed. */
export function conceal(select: HTMLSelectElement): void {
  const tabIndex = select.getAttribute('tabindex');
  if (tabIndex !== '-1') setAttribute(select, SEARCHED, tabIndex ?? '');
  else if (!select.hasAttribute(SEARCHED)) select.setAttribute(SEARCHED, '');
  setAttribute(select, 'tabindex', '-1');
  setAttribute(select, 'aria-hidden', 'true');
}

export const authorsTabIndexOf = (select: HTMLSelectElement): string | null => select.getAttribute(SEARCHED) || null;

export function reveal(select: HTMLSelectElement): void {
  if (!select.hasAttribute(SEARCHED)) return;
  setAttribute(select, 'tabindex', authorsTabIndexOf(select));
  select.removeAttribute('aria-hidden');
  select.removeAttribute(SEARCHED);
}

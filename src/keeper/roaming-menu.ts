import type { Keeper } from './keeper.ts';

/** A roaming keeper's menu lies over the page, so it closes on Escape, and when Tab takes the focus to the page. */
export async function makeWay(keeper: Keeper, event: KeyboardEvent): Promise<void> {
  const { host } = keeper;
  if (event.defaultPrevented) return;
  // No focus event tells of a move into a frame, or out of the page. WebKit on Linux has no `key` for Shift+Tab.
  if (event.code === 'Tab') requestAnimationFrame(() => host.matches(':focus-within') || keeper.showMenu(false));
  if (event.key !== 'Escape' || event.isComposing) return;
  const hadFocus = host.renderRoot.querySelector('.desk:focus-within');
  keeper.showMenu(false);
  await host.updateComplete;
  if (hadFocus) host.renderRoot.querySelector<HTMLElement>('[aria-expanded]')?.focus();
}

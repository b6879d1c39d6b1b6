// A page's request to Keepers\PageRequests, and what the page shows when that fails.
import { make } from '../blocks/make.ts';

/** From Keepers\Embed. */
declare const fieldkeeperKeeperPage: { address: string; unloaded: string; retry: string };

const TIMEOUT_MS = 15_000;

export async function requestFromSite<Reply extends { markup: string }>(action: string, query = ''): Promise<Reply> {
  const parameters = new URLSearchParams(query);
  parameters.set('action', action);
  // A cache that ignores the reply's headers must not give it to the next visitor.
  parameters.set('_', Math.random().toString(36).slice(2));
  const address = `${fieldkeeperKeeperPage.address}?${parameters}`;
  const response = await fetch(address, { cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MS) });
  const reply = await response.json();
  if (!response.ok || typeof reply?.markup !== 'string') throw new Error(`The site answered ${response.status}.`);
  return reply;
}

/** Covers the place with a message, unless it has one. */
export function showFailure(place: HTMLElement, retry: () => unknown): void {
  if (place.querySelector('.fieldkeeper-unloaded')) return;
  const { unloaded, retry: words } = fieldkeeperKeeperPage;
  const button = make('button', { type: 'button', className: 'wp-element-button', onclick: retry }, words);
  place.append(make('div', { className: 'fieldkeeper-unloaded' }, make('p', { role: 'alert' }, unloaded), button));
}

export function clearFailure(place: HTMLElement): void {
  place.querySelector('.fieldkeeper-unloaded')?.remove();
}

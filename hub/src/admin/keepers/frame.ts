// What the pages of one keeper share.
import type { Hono } from 'hono';
import { html } from 'hono/html';
import { failureOf, type Failure } from '../../failure.ts';
import type { Keeper, WithKeeper } from '../../keepers/library.ts';
import { tabbedPage, type Html } from '../layout.ts';

export type KeeperPages = Hono<WithKeeper>;

const TABS = { '': 'Members', share: 'Share', edit: 'Edit', log: 'Log' };
export const PAGE_SIZE = 50;

export const keeperPath = ({ name }: { name: string }, rest = ''): string => `/admin/keepers/${name}/${rest}`;

export const memberPath = (keeper: Keeper, sub: string): string =>
  keeperPath(keeper, `members/${encodeURIComponent(sub)}`);

export const stateOf = ({ source }: Keeper): string | undefined =>
  source === 'removed' ? 'Closed: its file has gone' : undefined;

export function keeperPage(keeper: Keeper, tab: keyof typeof TABS, content: Html, hasErrors = false): Html {
  const tabs = Object.fromEntries(Object.entries(TABS).map(([each, text]) => [keeperPath(keeper, each), text]));
  const current = keeperPath(keeper, tab);
  return tabbedPage({ kind: 'Keeper', name: keeper.name, state: stateOf(keeper), tabs, current, hasErrors }, content);
}

/** The link to the next page, if there is one. Fetch `PAGE_SIZE + 1` rows, so that it can tell. */
export function nextPageLink(rows: { id: number }[], text: string, query: Record<string, string> = {}): Html | false {
  if (rows.length <= PAGE_SIZE) return false;
  const after = String(rows[PAGE_SIZE - 1]!.id);
  return html`<p><a href="?${String(new URLSearchParams({ ...query, after }))}">${text}</a></p>`;
}

/** Runs `change`. If that is refused, returns the reason for the page to show. */
export async function failureIn(change: () => Promise<unknown>): Promise<Failure | undefined> {
  try {
    await change();
    return undefined;
  } catch (error) {
    const failure = failureOf(error);
    if (!failure) throw error;
    return failure;
  }
}

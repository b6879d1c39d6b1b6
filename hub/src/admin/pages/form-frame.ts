// What the pages of one form share.
import type { Context, Hono, MiddlewareHandler } from 'hono';
import { html } from 'hono/html';
import { originOf } from '../../client.ts';
import { fail } from '../../failure.ts';
import { hasClosed } from '../../forms/clock.ts';
import { inspect } from '../../forms/compile.ts';
import type { Form } from '../../forms/library.ts';
import { bytesIn } from '../../forms/settings.ts';
import { bytesTaken, placesTaken } from '../../receive/commit.ts';
import type { Services } from '../../services.ts';
import { field, list, notice, tabbedPage, type Html } from '../layout.ts';

type WithForm = { Variables: { form: Form } };
export type FormPages = Hono<WithForm>;

const TABS = { '': 'Entries', share: 'Share', edit: 'Edit', settings: 'Settings' };
/** At this fraction of `maxStorage`, the owner is warned that entries may soon be refused. */
const NEARLY_FULL = 0.9;

export const adminPathOf = ({ name }: Form, rest = ''): string => `/admin/forms/${name}/${rest}`;

/** The address that takes a form's posts. */
export const inboxOf = (c: Context, { options }: Services, name: string): string =>
  `${originOf(c, options)}/forms/${encodeURIComponent(name)}`;

export const findForm =
  ({ forms }: Services): MiddlewareHandler<WithForm> =>
  async (c, next) => {
    const form = await forms.find(c.req.param('name') ?? '');
    if (!form) fail(404, 'There is no such form.');
    c.set('form', form);
    await next();
  };

/** The text of the form's status badge. An open form has no badge. */
export function stateOf(form: Form): string | undefined {
  const { maxEntries = Infinity, maxStorage = Infinity } = form.settings;
  if (form.source === 'removed') return 'Closed: its file has gone';
  if (hasClosed(form.settings)) return 'Closed';
  if (placesTaken(form) >= maxEntries) return 'Full';
  return bytesTaken(form) >= NEARLY_FULL * bytesIn(maxStorage) ? 'Running out of storage' : undefined;
}

export function formPage(form: Form, tab: keyof typeof TABS, content: Html, hasErrors = false): Html {
  const tabs = Object.fromEntries(Object.entries(TABS).map(([each, text]) => [adminPathOf(form, each), text]));
  const current = adminPathOf(form, tab);
  return tabbedPage({ kind: 'Form', name: form.name, state: stateOf(form), tabs, current, hasErrors }, content);
}

export function htmlField(value: string, errors: string[] = []): Html {
  const hint = 'Paste a form, or a whole page that has one. The hub sets where it is sent.';
  return field({ name: 'html', label: 'HTML', type: 'textarea', rows: 16, isCode: true, hint, value, errors });
}

/** Notices about the parts of a form's HTML that will not work as its owner may expect. */
export function warningsOn(markup: string): Html {
  const { skipped, nameless } = inspect(markup);
  const unchecked = html`The hub takes a post that breaks these rules: ${list(skipped)}
    <p>
      A visitor’s browser still runs them. A remote rule needs an address that works from the form’s page, or nobody can
      send that field, and the hub’s totals do not use its reply. Your own rule needs your script, or the page shows a
      mistake.
    </p>`;
  return html`${nameless.length > 0 && notice('error', html`Some answers will not arrive: ${list(nameless)}`)}
  ${skipped.length > 0 && notice('warning', unchecked)}`;
}

export const keptAsFile = (file: string): Html =>
  notice('warning', html`This form is kept as a file. Change it in <code>forms/${file}</code>.`);

export function refuseIfFile({ source }: Form): void {
  if (source === 'file') fail(409, 'This form is kept as a file. Change it there.');
}

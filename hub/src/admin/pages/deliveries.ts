// The mail and webhooks that failed, and a test of the mail server.
import { Hono } from 'hono';
import { html } from 'hono/html';
import { isMailAddress } from '../../deliver/mail-address.ts';
import type { Mailer } from '../../deliver/mailer.ts';
import { reasonOf } from '../../reason.ts';
import type { Services } from '../../services.ts';
import {
  countDeliveries,
  listFailedDeliveries,
  removeDelivery,
  retryDeliveries,
  type FailedDelivery,
} from '../../store/outbox.ts';
import { postButton, counted, field, timeElement, notice, page, postedFields, type Html } from '../layout.ts';

const PATH = '/admin/deliveries';
const MAX_LISTED = 100;
const KINDS = { notify: 'Mail to you', confirm: 'Confirmation', webhook: 'Webhook' };

interface State {
  isRetrying?: boolean;
  test?: { to: string; error?: string };
}

export function noMailServer(waiting: number): Html {
  const count = waiting > 0 ? `${counted(waiting, 'mail is', 'mails are')} waiting` : 'mail will wait';
  return notice(
    'warning',
    html`There is no mail server, so ${count}. Start the hub with <code>SMTP_URL</code> to send it.`,
  );
}

function nextStepOf({ claimed, due }: FailedDelivery): Html | string {
  if (due === null) return 'It is no longer tried by itself.';
  return claimed || due <= Date.now() ? 'It is being tried again.' : html`Next try: ${timeElement(due)}`;
}

function failureItem(delivery: FailedDelivery): Html {
  const { id, kind, form, entryId, saved, error } = delivery;
  const about = `${KINDS[kind].toLowerCase()} for ${form}`;
  return html`<li>
    <div>
      <b>${KINDS[kind]}</b> for <a href="/admin/forms/${form}/?entry=${entryId}">${form}, ${timeElement(saved)}</a>
      <p class="mistake">${error}</p>
      <p class="hint">${nextStepOf(delivery)}</p>
    </div>
    <div class="buttons">
      ${postButton(`${PATH}/${id}/retry`, 'Retry', { label: `Retry the ${about}` })}
      ${postButton(`${PATH}/${id}/discard`, 'Discard', { kind: 'quiet', label: `Discard the ${about}` })}
    </div>
  </li>`;
}

const testForm = ({ from }: Mailer, test: State['test']): Html =>
  html`<form method="post" action="${PATH}/test" class="card">
    <h2>Test the mail server</h2>
    <p class="hint">Mail is sent from ${from}.</p>
    ${field({ name: 'to', label: 'Send a test mail to', type: 'email', autocomplete: 'email', value: test?.to, errors: test?.error ? [test.error] : [] })}
    <button>Send a test mail</button>
  </form>`;

async function deliveriesPage({ store, mailer }: Services, { isRetrying, test }: State): Promise<Html> {
  const failures = await listFailedDeliveries(store.db, MAX_LISTED);
  const { mails, failed } = await countDeliveries(store.db);
  const retrying = html`Trying again. What gets through leaves this list. <a href="${PATH}">Look again</a>`;
  return page(
    { title: 'Deliveries', section: PATH, hasErrors: test?.error !== undefined },
    html`<h1>Deliveries</h1>
      ${isRetrying && failed > 0 && notice('warning', retrying)} ${!mailer && noMailServer(mails)}
      ${test && !test.error && notice('done', `The mail server took a test mail for ${test.to}.`)}
      <section class="card">
        <div class="heading">
          <h2>Failed mail and webhooks</h2>
          ${failed > 1 && postButton(`${PATH}/retry`, `Retry all ${failed}`)}
        </div>
        ${failed === 0 ? html`<p class="hint">There are none.</p>` : html`<ul class="rows">${failures.map(failureItem)}</ul>`}
        ${failed > MAX_LISTED && html`<p class="hint">These are the newest ${MAX_LISTED}.</p>`}
      </section>
      ${mailer && testForm(mailer, test)}`,
  );
}

/** Gives what went wrong, if anything. */
async function sendTest(mailer: Mailer | undefined, to: string): Promise<string | undefined> {
  if (!mailer) return 'There is no mail server.';
  if (!isMailAddress(to)) return 'Enter one email address.';
  const mail = { to: [to], subject: 'A test from your Fieldkeeper hub', text: 'Your hub can send mail.\n' };
  return mailer.send(mail).then(
    () => undefined,
    (error: unknown) => `It could not be sent: ${reasonOf(error)}`,
  );
}

export function deliveryPages(services: Services): Hono {
  const { store, mailer, courier } = services;
  const routes = new Hono({ strict: false });
  routes.get('/', async (c) => c.html(await deliveriesPage(services, { isRetrying: 'retrying' in c.req.query() })));

  routes.on('POST', ['/retry', '/:id{\\d{1,15}}/retry'], async (c) => {
    const id = c.req.param('id');
    await retryDeliveries(store.db, id ? Number(id) : undefined);
    courier.wake();
    return c.redirect(`${PATH}?retrying`, 303);
  });

  routes.post('/:id{\\d{1,15}}/discard', async (c) => {
    await removeDelivery(store.db, Number(c.req.param('id')));
    return c.redirect(PATH, 303);
  });

  routes.post('/test', async (c) => {
    const to = (await postedFields(c, 'to')).to.trim();
    const error = await sendTest(mailer, to);
    return c.html(await deliveriesPage(services, { test: { to, error } }), error ? 422 : 200);
  });
  return routes;
}

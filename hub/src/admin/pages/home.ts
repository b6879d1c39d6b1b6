// The list of forms, and making a new one.
import { Hono } from 'hono';
import { html } from 'hono/html';
import { inspect } from '../../forms/compile.ts';
import type { Form } from '../../forms/library.ts';
import { isName, NAME_RULE, nameFor } from '../../names.ts';
import type { Services } from '../../services.ts';
import { countDeliveries } from '../../store/outbox.ts';
import { counted, field, list, notice, page, postedFields, type Html } from '../layout.ts';
import { noMailServer } from './deliveries.ts';
import { formEditor, type Editing } from './form-editor.ts';
import { inboxOf, stateOf } from './form-frame.ts';

const EXAMPLE = `<val-form>
<form>
<val-field><label>Name <input name="name" autocomplete="name" required></label></val-field>
<val-field><label>Email <input name="email" type="email" autocomplete="email" required></label></val-field>
<val-field><label>Message <textarea name="message" rows="5" required></textarea></label></val-field>
<val-field type="trap" name="website"></val-field>
<button>Send</button>
</form>
</val-form>`;

/** The placeholder in a new form's address until the form has a name. */
const UNNAMED = 'new-form';

function formItem(form: Form): Html {
  const facts = [
    counted(form.inbox_entries, 'entry', 'entries'),
    form.spam_entries > 0 && `${form.spam_entries} in spam`,
  ];
  const state = stateOf(form);
  return html`<li class="card">
    <a class="title" href="/admin/forms/${form.name}/">${form.name}</a>
    ${state && html`<span class="badge">${state}</span>`}
    <p class="hint">${facts.filter(Boolean).join(', ')}</p>
  </li>`;
}

async function homePage({ forms, folders, mailer, store }: Services): Promise<Html> {
  const all = await forms.all();
  const { mails, failed } = await countDeliveries(store.db);
  const problems = folders?.forms.problems ?? [];
  const failures = html`<a href="/admin/deliveries">${counted(failed, 'delivery has', 'deliveries have')} failed.</a>`;
  const cards = html`<ul class="cards">${all.map(formItem)}</ul>`;
  return page(
    { title: 'Forms', section: '/admin/' },
    html`<div class="heading">
        <h1>Forms</h1>
        <a class="button" href="/admin/new">New form</a>
      </div>
      ${problems.length > 0 && notice('error', html`These files could not be used: ${list(problems)}`)}
      ${failed > 0 && notice('error', failures)} ${!mailer && noMailServer(mails)}
      ${all.length > 0 ? cards : html`<p>There is no form yet. Build or paste one, and you get a link and a snippet for your site.</p>`}`,
  );
}

function newFormPage(name: string, editing: Editing, nameErrors: string[] = []): Html {
  const { mistakes = [] } = editing;
  const hint = 'It becomes part of the form’s address, as in /forms/contact.';
  return page(
    { title: 'New form', section: '/admin/', hasErrors: nameErrors.length + mistakes.length > 0 },
    html`<h1>New form</h1>
      <form method="post">
        <div class="card">${field({ name: 'name', label: 'Name', hint, value: name, errors: nameErrors })}</div>
        ${formEditor(editing)}
        <p class="save"><button>Create the form</button></p>
      </form>`,
  );
}

export function homePages(services: Services): Hono {
  const routes = new Hono({ strict: false });
  routes.get('/', async (c) => c.html(await homePage(services)));
  routes.get('/new', (c) => {
    const inbox = inboxOf(c, services, UNNAMED);
    return c.html(newFormPage('', { markup: EXAMPLE, inbox }));
  });
  routes.post('/new', async (c) => {
    const posted = await postedFields(c, 'name', 'html');
    const name = nameFor(posted.name);
    const { mistakes } = inspect(posted.html);
    const nameErrors = isName(name) ? [] : [name ? NAME_RULE : 'Give the form a name.'];
    if (mistakes.length + nameErrors.length === 0) {
      const isCreated = await services.forms.create(name, 'admin', posted.html, {});
      if (isCreated) return c.redirect(`/admin/forms/${name}/share`, 303);
      nameErrors.push(`There is a form called “${name}” already.`);
    }
    const inbox = inboxOf(c, services, isName(name) ? name : UNNAMED);
    return c.html(newFormPage(posted.name, { markup: posted.html, inbox, mistakes }, nameErrors), 422);
  });
  return routes;
}

// A form's settings, and deleting it.
import { html } from 'hono/html';
import type { Form } from '../../forms/library.ts';
import { readSettings, type SettingMistake } from '../../forms/settings.ts';
import { placesTaken } from '../../receive/commit.ts';
import type { Services } from '../../services.ts';
import { countDeliveries } from '../../store/outbox.ts';
import { checkbox, counted, field, notice, postedFields, type Field, type Html } from '../layout.ts';
import { noMailServer } from './deliveries.ts';
import { adminPathOf, formPage, keptAsFile, refuseIfFile, type FormPages } from './form-frame.ts';
import { FIELDS, GROUPS, settingsIn, textsOf, type Texts } from './settings-fields.ts';

interface State {
  isSaved?: boolean;
  /** What was posted, if it was refused. */
  texts?: Texts;
  mistakes?: SettingMistake[];
  deleteError?: string;
}

function group(legend: string, fields: Field[], texts: Texts, mistakes: SettingMistake[]): Html {
  const controls = fields.map((each) => {
    if (each.type === 'checkbox') return checkbox(each, Boolean(texts[each.name]));
    const errors = mistakes.filter(({ setting }) => setting === each.name).map(({ message }) => `This ${message}`);
    return field({ ...each, value: texts[each.name], errors });
  });
  return html`<fieldset class="card"><legend>${legend}</legend>${controls}</fieldset>`;
}

function deleteForm(form: Form, error?: string): Html {
  const entries = counted(placesTaken(form) + form.spam_entries, 'entry', 'entries');
  const name = { name: 'sure', label: `To delete it, type its name: ${form.name}`, isCode: true };
  return html`<form method="post" action="${adminPathOf(form, 'delete')}" class="card">
    <h2>Delete this form</h2>
    <p class="hint">That also deletes its ${entries} for good.</p>
    ${field({ ...name, errors: error ? [error] : [] })}
    <button class="danger">Delete the form</button>
  </form>`;
}

async function settingsPage({ mailer, store }: Services, form: Form, state: State): Promise<Html> {
  const { texts = textsOf(form.settings), mistakes = [] } = state;
  const isFile = form.source === 'file';
  const content = html`${state.isSaved && notice('done', 'The settings are saved.')}
    ${mistakes.length > 0 && notice('error', 'Nothing was saved. Put right what is marked below.')}
    ${isFile && keptAsFile(`${form.name}.json`)} ${!mailer && noMailServer((await countDeliveries(store.db)).mails)}
    <form method="post" action="${adminPathOf(form, 'settings')}">
      <fieldset class="bare" ${isFile && 'disabled'}>
        ${Object.entries(GROUPS).map(([legend, fields]) => group(legend, fields, texts, mistakes))}
        ${!isFile && html`<p class="save"><button>Save the settings</button></p>`}
      </fieldset>
    </form>
    ${!isFile && deleteForm(form, state.deleteError)}`;
  return formPage(form, 'settings', content, mistakes.length > 0 || state.deleteError !== undefined);
}

export function settingsPages(pages: FormPages, services: Services): void {
  const { forms } = services;
  pages.get('/settings', async (c) =>
    c.html(await settingsPage(services, c.var.form, { isSaved: 'saved' in c.req.query() })),
  );

  pages.post('/settings', async (c) => {
    const { form } = c.var;
    refuseIfFile(form);
    const texts = await postedFields(c, ...FIELDS.map(({ name }) => name));
    const result = readSettings(settingsIn(texts));
    if ('mistakes' in result) return c.html(await settingsPage(services, form, { texts, ...result }), 422);
    await forms.saveSettings(form, result.settings);
    return c.redirect(adminPathOf(form, 'settings?saved'), 303);
  });

  pages.post('/delete', async (c) => {
    const { form } = c.var;
    refuseIfFile(form);
    const { sure } = await postedFields(c, 'sure');
    if (sure.trim().toLowerCase() !== form.name) {
      return c.html(
        await settingsPage(services, form, { deleteError: 'That is not its name. Nothing was deleted.' }),
        422,
      );
    }
    await forms.delete(form);
    return c.redirect('/admin/', 303);
  });
}

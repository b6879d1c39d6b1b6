// A form's HTML and its versions.
import type { Context } from 'hono';
import { html } from 'hono/html';
import { inspect } from '../../forms/compile.ts';
import type { Form, FormLibrary, Version } from '../../forms/library.ts';
import type { Services } from '../../services.ts';
import { entryOf, listEntries } from '../../store/entries.ts';
import { postButton, timeElement, notice, postedFields, type Html } from '../layout.ts';
import { formEditor } from './form-editor.ts';
import {
  adminPathOf,
  formPage,
  htmlField,
  inboxOf,
  keptAsFile,
  refuseIfFile,
  warningsOn,
  type FormPages,
} from './form-frame.ts';

const RECENT_ENTRIES = 50;
const MAX_NAMES_SHOWN = 20;

/** The versions that still take posts, and have a price that the newest version does not. */
async function versionsAtOldPrices(forms: FormLibrary, form: Form, versions: Version[]): Promise<number[]> {
  const current = new Set((await forms.load(form))!.prices);
  const found: number[] = [];
  for (const { version, retired } of versions) {
    if (!retired && (await forms.load(form, version))!.prices.some((price) => !current.has(price))) found.push(version);
  }
  return found;
}

function priceNotice(form: Form, versions: number[]): Html {
  const which = `${versions.length === 1 ? 'version' : 'versions'} ${versions.toReversed().join(', ')}`;
  return notice(
    'warning',
    html`<p>A price or a sum has changed. Anyone who has ${which} can still send it at the old one.</p>
      <p>Put the <a href="${adminPathOf(form, 'share')}">new snippet</a> on your site first, since a retired version takes no posts.</p>
      ${postButton(adminPathOf(form, 'versions/retire'), 'Retire the older versions')}`,
  );
}

async function ignoredNotice({ store }: Services, form: Form): Promise<Html | false> {
  const recent = await listEntries(store.db, { form: form.id, folder: 'inbox' }, RECENT_ENTRIES);
  const names = [...new Set(recent.flatMap((row) => entryOf(row).ignored))].slice(0, MAX_NAMES_SHOWN);
  return (
    names.length > 0 &&
    notice(
      'warning',
      `Recent posts also had these names, which are not in the form and were not kept: ${names.join(', ')}`,
    )
  );
}

function versionItem(form: Form, { version, saved, retired }: Version): Html {
  const [verb, text] = retired ? ['restore', 'Restore'] : ['retire', 'Retire'];
  const isNewest = version === form.version;
  const button = postButton(adminPathOf(form, `versions/${version}/${verb}`), text, {
    label: `${text} version ${version}`,
  });
  return html`<li>
    <div>
      <b>Version ${version}</b> ${(isNewest || retired) && html`<span class="badge">${isNewest ? 'Newest' : 'Retired'}</span>`}
      <p class="hint">${timeElement(saved)}</p>
    </div>
    ${!isNewest && button}
  </li>`;
}

interface Edit {
  isSaved?: boolean;
  /** What was posted, if it was refused. */
  refused?: { html: string; mistakes: string[] };
}

async function editPage(c: Context, services: Services, form: Form, { isSaved, refused }: Edit): Promise<Html> {
  const { forms } = services;
  const stored = (await forms.load(form))!.html;
  const versions = await forms.versionsOf(form);
  const atOldPrices = await versionsAtOldPrices(forms, form, versions);
  const isFile = form.source === 'file';
  const saved = html`Saved as version ${form.version}. <a href="${adminPathOf(form, 'share')}">Copy its snippet</a> to your site.`;
  const inbox = inboxOf(c, services, form.name);
  const editor = html`<form method="post" action="${adminPathOf(form, 'edit')}">
    ${formEditor({ markup: refused?.html ?? stored, inbox, mistakes: refused?.mistakes })}
    <p class="save"><button>Save</button></p>
  </form>`;
  const content = html`${isSaved && notice('done', saved)} ${atOldPrices.length > 0 && priceNotice(form, atOldPrices)}
    ${isFile && keptAsFile(`${form.name}.html`)} ${warningsOn(stored)}
    ${await ignoredNotice(services, form)}
    ${isFile ? html`<fieldset class="card" disabled>${htmlField(stored)}</fieldset>` : editor}
    <section class="card">
      <h2>Versions</h2>
      <p class="hint">Posts from a snippet are validated by the version that it was copied from, until you retire that version.</p>
      <ul class="rows">
        ${versions.map((version) => versionItem(form, version))}
      </ul>
    </section>`;
  return formPage(form, 'edit', content, refused !== undefined);
}

export function editPages(pages: FormPages, services: Services): void {
  const { forms } = services;
  pages.get('/edit', async (c) =>
    c.html(await editPage(c, services, c.var.form, { isSaved: 'saved' in c.req.query() })),
  );

  pages.post('/edit', async (c) => {
    const { form } = c.var;
    refuseIfFile(form);
    const posted = await postedFields(c, 'html');
    const { mistakes } = inspect(posted.html);
    if (mistakes.length > 0)
      return c.html(await editPage(c, services, form, { refused: { ...posted, mistakes } }), 422);
    await forms.saveHtml(form, posted.html);
    await forms.setSource(form, 'admin');
    return c.redirect(adminPathOf(form, 'edit?saved'), 303);
  });

  pages.post('/versions/retire', async (c) => {
    await forms.setRetired(c.var.form, true);
    return c.redirect(adminPathOf(c.var.form, 'edit'), 303);
  });

  pages.post('/versions/:version{\\d{1,9}}/:verb{retire|restore}', async (c) => {
    await forms.setRetired(c.var.form, c.req.param('verb') === 'retire', Number(c.req.param('version')));
    return c.redirect(adminPathOf(c.var.form, 'edit'), 303);
  });
}

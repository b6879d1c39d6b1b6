// A form's link, and its snippet.
import { html } from 'hono/html';
import { originOf } from '../../client.ts';
import { snippetOf } from '../../forms/compile.ts';
import type { Services } from '../../services.ts';
import { notice } from '../layout.ts';
import { copyButton, snippetBox, warningIfLocal } from '../sharing.ts';
import { adminPathOf, formPage, warningsOn, type FormPages } from './form-frame.ts';

export function sharePage(pages: FormPages, { forms, options }: Services): void {
  pages.get('/share', async (c) => {
    const { form } = c.var;
    const compiled = (await forms.load(form))!;
    const origin = originOf(c, options);
    const link = `${origin}/forms/${form.name}`;
    const noMail = html`Nobody is mailed about new entries. <a href="${adminPathOf(form, 'settings')}">Add an address</a>.`;
    const content = html`${warningIfLocal(origin)}
      ${!form.settings.notify?.length && notice('warning', noMail)} ${warningsOn(compiled.html)}
      <section class="card">
        <h2>Link</h2>
        <p class="hint">The form on a page of its own. It always has the newest version.</p>
        <p><a id="link" href="${link}">${link}</a></p>
        ${copyButton('link', 'link')}
      </section>
      <section class="card">
        <h2>Snippet</h2>
        <p class="hint">
          Paste it into your site. It stays at version ${compiled.version}, so copy it again after you edit the form.
        </p>
        ${snippetBox('snippet', 'Snippet', snippetOf(origin, form.name, compiled), 12)}
      </section>`;
    return c.html(formPage(form, 'share', content));
  });
}

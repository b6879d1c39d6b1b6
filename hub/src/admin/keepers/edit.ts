// A keeper's config, and deleting the keeper.
import type { Context } from 'hono';
import { html } from 'hono/html';
import { fail } from '../../failure.ts';
import type { Keeper, WithKeeper } from '../../keepers/library.ts';
import type { Services } from '../../services.ts';
import { allowRemoteImages } from '../guards.ts';
import { field, notice, postedFields, type Html } from '../layout.ts';
import { draftOf, hasErrors, keeperEditor, postedDraft, type Draft } from './editor.ts';
import { keeperPage, keeperPath, type KeeperPages } from './frame.ts';

const KEPT_AS_FILE = 'This keeper is kept as a file. Change it there.';

function fileView({ name, source, input }: Keeper): Html {
  const advice =
    source === 'file' ? 'This keeper is kept as a file. Change it in' : 'To open this keeper again, put back';
  const value = JSON.stringify(input, undefined, 2);
  return html`${notice('warning', html`${advice} <code>keepers/${name}.json</code>.`)}
    <fieldset class="card" disabled>
      ${field({ name: 'config', label: 'Config', type: 'textarea', rows: 16, isCode: true, value })}
    </fieldset>`;
}

const deleteForm = (keeper: Keeper, errors: string[]): Html =>
  html`<form method="post" action="${keeperPath(keeper, 'delete')}" class="card">
    <h2>Delete this keeper</h2>
    <p class="hint">That also deletes every member’s game for good.</p>
    ${field({ name: 'sure', label: `To delete it, type its name: ${keeper.name}`, isCode: true, errors })}
    <button class="danger">Delete the keeper</button>
  </form>`;

function editPage(c: Context<WithKeeper>, draft: Draft, deleteErrors: string[] = []): Html {
  const { keeper } = c.var;
  const editor = html`<form method="post" action="${keeperPath(keeper, 'edit')}">
    ${keeperEditor(draft)}
    <p class="save"><button>Save</button></p>
  </form>`;
  const content = html`${'saved' in c.req.query() && notice('done', 'Saved. Every member now plays by these rules.')}
  ${keeper.source === 'admin' ? editor : fileView(keeper)} ${keeper.source !== 'file' && deleteForm(keeper, deleteErrors)}`;
  allowRemoteImages(c);
  return keeperPage(keeper, 'edit', content, hasErrors(draft) || deleteErrors.length > 0);
}

export function editPages(pages: KeeperPages, { keepers }: Services): void {
  pages.get('/edit', (c) => c.html(editPage(c, draftOf(c.var.keeper))));

  pages.post('/edit', async (c) => {
    const { keeper } = c.var;
    if (keeper.source !== 'admin') fail(409, KEPT_AS_FILE);
    const { draft, design } = await postedDraft(c);
    if (hasErrors(draft)) return c.html(editPage(c, draft), 422);
    await keepers.save(keeper, design);
    return c.redirect(keeperPath(keeper, 'edit?saved'), 303);
  });

  pages.post('/delete', async (c) => {
    const { keeper } = c.var;
    if (keeper.source === 'file') fail(409, KEPT_AS_FILE);
    const { sure } = await postedFields(c, 'sure');
    if (sure.trim().toLowerCase() !== keeper.name) {
      return c.html(editPage(c, draftOf(keeper), ['That is not its name. Nothing was deleted.']), 422);
    }
    await keepers.delete(keeper);
    return c.redirect('/admin/keepers', 303);
  });
}

// The list of keepers, and making a new one.
import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import { DEFAULT_CONFIG } from '../../../../src/keeper/core/config.ts';
import type { Keeper } from '../../keepers/library.ts';
import { countMembers } from '../../keepers/listings.ts';
import { isName, NAME_RULE, nameFor } from '../../names.ts';
import type { Services } from '../../services.ts';
import { allowRemoteImages } from '../guards.ts';
import { counted, field, list, notice, page, postedFields, type Html } from '../layout.ts';
import { draftOf, hasErrors, keeperEditor, postedDraft, type Draft } from './editor.ts';
import { keeperPath, stateOf } from './frame.ts';

const SECTION = '/admin/keepers';
const FIRST_DRAFT = draftOf({ markup: '<pet-keeper></pet-keeper>', config: DEFAULT_CONFIG });

async function keeperItem({ store }: Services, keeper: Keeper): Promise<Html> {
  const state = stateOf(keeper);
  return html`<li class="card">
    <a class="title" href="${keeperPath(keeper)}">${keeper.name}</a>
    ${state && html`<span class="badge">${state}</span>`}
    <p class="hint">${counted(await countMembers(store.db, keeper), 'member')}</p>
  </li>`;
}

async function listPage(services: Services): Promise<Html> {
  const items = await Promise.all((await services.keepers.all()).map((keeper) => keeperItem(services, keeper)));
  const problems = services.folders?.keepers.problems ?? [];
  const none = html`<p>There is no keeper yet. A keeper is a pet game that your site’s members play together.</p>`;
  return page(
    { title: 'Keepers', section: SECTION },
    html`<div class="heading">
        <h1>Keepers</h1>
        <a class="button" href="/admin/new-keeper">New keeper</a>
      </div>
      ${problems.length > 0 && notice('error', html`These files could not be used: ${list(problems)}`)}
      ${items.length > 0 ? html`<ul class="cards">${items}</ul>` : none}`,
  );
}

function newKeeperPage(c: Context, name: string, draft: Draft, nameErrors: string[] = []): Html {
  const hint = 'It becomes part of the keeper’s address, as in /keepers/meadow.';
  allowRemoteImages(c);
  return page(
    { title: 'New keeper', section: SECTION, hasErrors: nameErrors.length > 0 || hasErrors(draft) },
    html`<h1>New keeper</h1>
      <form method="post">
        <div class="card">${field({ name: 'name', label: 'Name', hint, value: name, errors: nameErrors })}</div>
        ${keeperEditor(draft)}
        <p class="save"><button>Create the keeper</button></p>
      </form>`,
  );
}

export function listPages(services: Services): Hono {
  const routes = new Hono({ strict: false });
  routes.get('/keepers', async (c) => c.html(await listPage(services)));
  routes.get('/new-keeper', (c) => c.html(newKeeperPage(c, '', FIRST_DRAFT)));
  routes.post('/new-keeper', async (c) => {
    const { name: typed } = await postedFields(c, 'name');
    const { draft, design } = await postedDraft(c);
    const name = nameFor(typed);
    const nameErrors = isName(name) ? [] : [name ? NAME_RULE : 'Give the keeper a name.'];
    if (nameErrors.length === 0 && !hasErrors(draft)) {
      if (await services.keepers.create(name, design)) return c.redirect(keeperPath({ name }, 'share'), 303);
      nameErrors.push(`There is a keeper called “${name}” already.`);
    }
    return c.html(newKeeperPage(c, typed, draft, nameErrors), 422);
  });
  return routes;
}

// A keeper's members, and bringing in a save.
import type { Context } from 'hono';
import { html } from 'hono/html';
import type { Failure } from '../../failure.ts';
import { findMembers } from '../../keepers/change.ts';
import { isGuest } from '../../keepers/identity.ts';
import type { Keeper, WithKeeper } from '../../keepers/library.ts';
import { membersNamed, type ListedMember } from '../../keepers/listings.ts';
import { importSave, type Import } from '../../keepers/owner.ts';
import { numberIn } from '../../request.ts';
import type { Services } from '../../services.ts';
import { checkbox, counted, field, notice, postedFields, type Html } from '../layout.ts';
import { failureIn, keeperPage, keeperPath, memberPath, nextPageLink, PAGE_SIZE, type KeeperPages } from './frame.ts';

const NO_IMPORT: Import = { sub: '', name: '', text: '', mayReplace: false };

export const badgesOf = ({ sub, hidden }: ListedMember): Html =>
  html`${isGuest(sub) && html`<span class="badge">Guest</span>`} ${hidden === 1 && html`<span class="badge">Hidden</span>`}`;

const memberItem = (keeper: Keeper, member: ListedMember): Html =>
  html`<li>
    <div>
      <a href="${memberPath(keeper, member.sub)}"><bdi>${member.name}</bdi></a> ${badgesOf(member)}
      <p class="hint">Id ${member.sub}, ${counted(member.pets, 'pet')}, ${counted(member.score, 'point')}</p>
    </div>
  </li>`;

function importForm(keeper: Keeper, { sub, name, text, mayReplace }: Import, failure?: Failure): Html {
  const errors = failure ? [failure.message] : [];
  const [saveErrors, subErrors] = ['badSave', 'saveFull'].includes(failure?.code ?? '') ? [errors, []] : [[], errors];
  return html`<form method="post" action="${keeperPath(keeper, 'import')}" class="card">
    <h2>Bring in a save</h2>
    <p class="hint">For a member who played before the hub. A browser made that save, so its coins are whatever it claims.</p>
    ${field({ name: 'sub', label: 'Member’s id', hint: 'The “sub” of their token.', value: sub, isCode: true, errors: subErrors })}
    ${field({ name: 'name', label: 'Member’s name', hint: 'It is shown until they next play.', value: name })}
    ${field({ name: 'save', label: 'Save or save code', type: 'textarea', value: text, isCode: true, errors: saveErrors })}
    ${checkbox({ name: 'replace', label: 'Replace their game', hint: 'If they have one here already, it is lost.' }, mayReplace)}
    <button class="plain">Bring in the save</button>
  </form>`;
}

async function membersPage(
  c: Context<WithKeeper>,
  { store }: Services,
  draft = NO_IMPORT,
  failure?: Failure,
): Promise<Html> {
  const { keeper } = c.var;
  const q = c.req.query('q')?.trim() ?? '';
  const after = numberIn(c, 'after');
  const named = await membersNamed(store.db, keeper, q, PAGE_SIZE + 1, after);
  const withId = after === undefined ? await findMembers(store.db, keeper, [q]) : [];
  const shown = [...withId, ...named.slice(0, PAGE_SIZE).filter(({ sub }) => sub !== q)];
  const nobody = q ? 'No member has that id, or a name that starts like that.' : 'Nobody has played yet.';
  const content = html`${'deleted' in c.req.query() && notice('done', 'The member is deleted.')}
    <section class="card">
      <h2>Members</h2>
      <form action="${keeperPath(keeper)}" role="search" class="line">
        ${field({ name: 'q', label: 'Name or id', type: 'search', value: q })}
        <button class="plain">Search</button>
      </form>
      ${shown.length === 0 && html`<p class="hint">${nobody}</p>`}
      <ul class="rows">
        ${shown.map((member) => memberItem(keeper, member))}
      </ul>
      ${nextPageLink(named, 'More members', { q })}
    </section>
    ${importForm(keeper, draft, failure)}`;
  return keeperPage(keeper, '', content, failure !== undefined);
}

export function membersPages(pages: KeeperPages, services: Services): void {
  pages.get('/', async (c) => c.html(await membersPage(c, services)));

  pages.post('/import', async (c) => {
    const { keeper } = c.var;
    const { sub, name, save, replace } = await postedFields(c, 'sub', 'name', 'save', 'replace');
    const draft = { sub: sub.trim(), name, text: save, mayReplace: replace !== '' };
    const failure = await failureIn(() => importSave(services.store, keeper, draft));
    if (failure) return c.html(await membersPage(c, services, draft, failure), 422);
    return c.redirect(`${memberPath(keeper, draft.sub)}?changed`, 303);
  });
}

// One member's game, and the staff's tools for it.
import type { Context } from 'hono';
import { html } from 'hono/html';
import { readSave } from '../../../../src/keeper/core/save-format.ts';
import type { Pet } from '../../../../src/keeper/core/save.ts';
import { advance } from '../../../../src/keeper/core/simulation.ts';
import { changeGames, getMember } from '../../keepers/change.ts';
import { offersOf, type WaitingOffer } from '../../keepers/gifts.ts';
import type { Keeper, WithKeeper } from '../../keepers/library.ts';
import { deleteMember } from '../../keepers/owner.ts';
import { OWNER } from '../../keepers/staff-log.ts';
import { readStaffAction, takeStaffAction } from '../../keepers/staff.ts';
import type { Services } from '../../services.ts';
import { checkbox, counted, field, list, timeElement, notice, postedFields, type Html } from '../layout.ts';
import { failureIn, keeperPage, keeperPath, memberPath, type KeeperPages } from './frame.ts';
import { badgesOf } from './members.ts';

const ACTION_FIELDS = ['type', 'id', 'name', 'species', 'item', 'coins', 'hidden'] as const;

type PostedAction = Record<(typeof ACTION_FIELDS)[number], string>;

/** What the Grant form's controls hold. */
type Grant = Pick<PostedAction, 'species' | 'name' | 'item' | 'coins'>;

const EMPTY_GRANT: Grant = { species: '', name: '', item: '', coins: '' };

function conditionOf({ death, stored, happiness }: Pet): string {
  if (death) return death === 'age' ? 'died of old age' : 'died of neglect';
  return `happiness ${Math.round(happiness)}${stored ? ', in the inventory' : ''}`;
}

/** Rename is the first button, so that Enter in the name box renames the pet. */
const petItem = (path: string, pet: Pet, index: number): Html =>
  html`<li>
    <form method="post" action="${path}" class="line">
      <input type="hidden" name="id" value="${encodeURIComponent(JSON.stringify(pet.id))}" />
      <div class="field">
        <label for="pet-${index}">Name of the ${pet.species}</label>
        <p class="hint" id="pet-${index}-notes">${conditionOf(pet)}</p>
        <input id="pet-${index}" name="name" value="${pet.name}" aria-describedby="pet-${index}-notes" autocomplete="off" />
      </div>
      <div class="buttons">
        <button class="plain" name="type" value="renamePet" aria-label="Rename ${pet.name}">Rename</button>
        ${pet.death && html`<button class="plain" name="type" value="revive" aria-label="Revive ${pet.name}">Revive</button>`}
        <button class="danger" name="type" value="removePet" aria-label="Remove ${pet.name}" data-confirm="Remove ${pet.name} for good?">Remove</button>
      </div>
    </form>
  </li>`;

const selectField = (name: string, label: string, entries: { name: string }[], chosen: string): Html =>
  html`<div class="field">
    <label for="${name}">${label}</label>
    <select id="${name}" name="${name}">
      <option value="">None</option>
      ${entries.map((entry) => html`<option value="${entry.name}" ${entry.name === chosen && 'selected'}>${entry.name}</option>`)}
    </select>
  </div>`;

const grantForm = (path: string, { config }: Keeper, { species, name, item, coins }: Grant): Html =>
  html`<form method="post" action="${path}" class="card">
    <h2>Grant</h2>
    <p class="hint">Choose any of these. A granted pet sells for nothing, and coins below 0 are taken away.</p>
    <div class="line">
      ${selectField('species', 'Pet', config.species, species)} ${field({ name: 'name', label: 'Its name', value: name })}
    </div>
    <div class="line">
      ${selectField('item', 'Item', config.items, item)} ${field({ name: 'coins', label: 'Coins', value: coins })}
    </div>
    <p><button name="type" value="grant">Grant</button></p>
  </form>`;

const deleteForm = (path: string): Html =>
  html`<form method="post" action="${path}/delete" class="card">
    <h2>Delete this member</h2>
    ${checkbox({ name: 'sure', label: 'Delete their game for good', hint: 'Pets that are offered to them go home. If your site signs them in again, they start afresh.' }, false)}
    <button class="danger">Delete the member</button>
  </form>`;

const describeOffer = ({ pet, fromName, toName }: WaitingOffer): string =>
  `${pet.name}, a ${pet.species}, is on its way from ${fromName} to ${toName}.`;

async function memberPage(
  c: Context<WithKeeper>,
  { store }: Services,
  error?: string,
  grant = EMPTY_GRANT,
): Promise<Html> {
  const { keeper } = c.var;
  const member = await getMember(store.db, keeper, c.req.param('sub'));
  const { state } = advance(readSave(member.save), keeper.config, Date.now());
  const offers = await offersOf(store.db, member.id);
  const path = memberPath(keeper, member.sub);
  const isHidden = member.hidden === 1;
  const content = html`${error && notice('error', error)}
    ${'changed' in c.req.query() && notice('done', html`Done. The change is in <a href="${keeperPath(keeper, 'log')}">the log</a>.`)}
    <section class="card">
      <h2><bdi>${member.name}</bdi> ${badgesOf(member)}</h2>
      <p class="hint">Id ${member.sub}</p>
      <p>${counted(state.money, 'coin')} and ${counted(state.score, 'point')}. Last played ${timeElement(state.seen)}.</p>
      <form method="post" action="${path}" class="buttons">
        <input type="hidden" name="hidden" value="${String(!isHidden)}" />
        <button class="plain" name="type" value="hide">${isHidden ? 'Show on' : 'Hide from'} the leaderboard</button>
        <a class="button plain" href="/api/keepers/${keeper.name}/members/${encodeURIComponent(member.sub)}/save">Download the save</a>
      </form>
    </section>
    <section class="card">
      <h2>Pets</h2>
      ${state.pets.length === 0 && html`<p class="hint">This member has no pets.</p>`}
      <ul class="rows">
        ${state.pets.map((pet, index) => petItem(path, pet, index))}
      </ul>
      ${offers.length > 0 && list(offers.map(describeOffer))}
    </section>
    ${grantForm(path, keeper, grant)} ${deleteForm(path)}`;
  return keeperPage(keeper, '', content, error !== undefined);
}

/** A pet's id can be any text. It is posted as URL-encoded JSON, since a form would change a line break or a NUL. */
function petIdFrom(posted: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(posted));
  } catch {
    return undefined;
  }
}

/** Converts the posted fields to the action that the members' API takes from staff. */
function actionOf({ type, id, name, species, item, coins, hidden }: PostedAction, member: string): unknown {
  if (type !== 'grant') return { type, member, id: petIdFrom(id), name, hidden: hidden === 'true' };
  const gifts = { species: species || undefined, item: item || undefined, coins: Number(coins) };
  return { type, member, name: name.trim() || undefined, ...gifts };
}

export function memberPages(pages: KeeperPages, services: Services): void {
  const { store } = services;
  pages.get('/members/:sub', async (c) => c.html(await memberPage(c, services)));

  pages.post('/members/:sub', async (c) => {
    const { keeper } = c.var;
    const sub = c.req.param('sub');
    const posted = await postedFields(c, ...ACTION_FIELDS);
    const failure = await failureIn(async () => {
      const action = readStaffAction(actionOf(posted, sub), keeper.config);
      await changeGames(store, keeper, [sub], (change) => takeStaffAction(change, OWNER, action));
    });
    if (!failure) return c.redirect(`${memberPath(keeper, sub)}?changed`, 303);

    const grant = posted.type === 'grant' ? posted : EMPTY_GRANT;
    return c.html(await memberPage(c, services, failure.message, grant), 422);
  });

  pages.post('/members/:sub/delete', async (c) => {
    const { sure } = await postedFields(c, 'sure');
    if (!sure)
      return c.html(
        await memberPage(c, services, 'Tick “Delete their game for good” first. Nothing was deleted.'),
        422,
      );
    const failure = await failureIn(() => deleteMember(store, c.var.keeper, c.req.param('sub')));
    if (failure) return c.html(await memberPage(c, services, failure.message), 422);
    return c.redirect(keeperPath(c.var.keeper, '?deleted'), 303);
  });
}

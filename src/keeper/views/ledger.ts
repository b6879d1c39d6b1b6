import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { changing } from '../changing-text.ts';
import { givingUpScoreOf, salePriceOf } from '../core/ownership.ts';
import type { PastPet, Pet } from '../core/save.ts';
import { capitalised } from '../core/wording.ts';
import { renderFacts } from '../field/facts.ts';
import { localeOf } from '../languages/index.ts';
import { codeBox, confirmDialog, renderForm, nameField } from './form.ts';
import { askWhoGets, renderGifts, renderVisitors } from './gifts.ts';
import type { Panel } from './panel.ts';
import { emptyNote, renderFace, renderFigure } from './pieces.ts';
import { placePet } from './placing.ts';

function askForName(panel: Panel, pet: Pet): void {
  panel.openDialog(
    confirmDialog(panel, {
      title: panel.say('ledger.renameTitle', { name: pet.name }),
      picture: () => renderFace(panel, pet),
      fields: nameField(panel, pet.name),
      confirm: panel.say('rename'),
      async send({ name = '' }) {
        if (await panel.run({ type: 'rename', id: pet.id, name })) panel.back();
      },
    }),
  );
}

function showCode(panel: Panel, name: string, code: string): void {
  const render = () =>
    html`<div class="dialog"><span class="picture">${panel.keeper.gallery.item({ name: 'gift' })}</span>${renderForm(
      codeBox(panel, panel.say('shop.giftCode'), code),
      () => {},
    )}</div>`;
  panel.openDialog({ title: panel.say('ledger.codeTitle', { name }), render });
}

function askToGiveUp(panel: Panel, pet: Pet, how: PastPet['how']): void {
  const { say, keeper } = panel;
  const { id, name } = pet;
  const score = givingUpScoreOf(pet, keeper.config);
  const terms = say(`ledger.${how}`, { name, price: salePriceOf(pet, keeper.config) });
  panel.openDialog(
    confirmDialog(panel, {
      title: say(`ledger.${how}Title`, { name }),
      picture: () => renderFigure(panel, pet.species, how === 'gift' ? 'idle' : 'sad'),
      text: score ? `${terms} ${say('ledger.penalty', { score })}` : terms,
      confirm: say(how),
      destructive: true,
      async send() {
        if (!(await panel.run({ type: 'part', id, how }))) return;
        if (how === 'gift') return showCode(panel, name, panel.state.past.at(-1)!.code!);
        panel.back();
        panel.showMessage(say('ledger.gone', { name }));
      },
    }),
  );
}

async function remove(panel: Panel, { id, name }: Pet): Promise<void> {
  if (await panel.run({ type: 'store', id })) panel.showMessage(panel.say('ledger.removed', { name }));
}

function renderRow(panel: Panel, pet: Pet, locale: string): TemplateResult {
  const { say, keeper } = panel;
  const button = (label: 'move' | 'putBack' | 'remove' | 'rename' | PastPet['how'], act: () => unknown) =>
    html`<button class="button" data-key="${label} ${pet.id}" aria-label="${say(label)} ${pet.name}" @click=${act}>${changing(say(label))}</button>`;
  const giveUpButton = (how: PastPet['how']) => button(how, () => askToGiveUp(panel, pet, how));
  return html`<li class="entry"><span class="picture">${renderFace(panel, pet)}</span>
    <div class="facts"><span><b class="name">${changing(pet.name)}</b> ${pet.stored ? html`<span class="chip">${say('ledger.stored')}</span>` : nothing}</span>
      ${renderFacts(pet, keeper.config, locale)}</div>
    <div class="buttons">${[
      button(pet.stored ? 'putBack' : 'move', () => placePet(panel, pet)),
      pet.stored ? nothing : button('remove', () => remove(panel, pet)),
      button('rename', () => askForName(panel, pet)),
      giveUpButton('sell'),
      keeper.allowsCodes ? giveUpButton('gift') : nothing,
      keeper.community?.mayGive ? button('gift', () => askWhoGets(panel, pet)) : nothing,
      giveUpButton('release'),
    ]}</div></li>`;
}

function renderPastPets(panel: Panel): unknown {
  const { say, state, keeper } = panel;
  const dead = state.pets.flatMap((pet) => (pet.death ? [{ ...pet, how: pet.death, code: undefined }] : []));
  const past = [...dead, ...state.past].reverse();
  const rows = past.map((pet, index) => {
    const { name, species, how, score, code } = pet;
    const picture = 'death' in pet ? keeper.gallery.item({ name: 'grave' }) : renderFigure(panel, species);
    return html`<li class="entry past"><span class="picture">${picture}</span>
      <div class="facts"><b>${name}</b><span class="soft">${capitalised(panel.titleOf('species', species))} · ${say(`past.${how}`)}</span></div>
      ${code && keeper.allowsCodes ? html`<button class="link" data-key="code ${index}" @click=${() => showCode(panel, name, code)}>${say('ledger.showCode')}</button>` : nothing}
      ${keeper.config.scoring ? html`<span class="chip">${say('score')} <b dir="ltr">${score}</b></span>` : nothing}</li>`;
  });
  return rows.length > 0
    ? html`<div><h3>${say('ledger.past')}</h3><ul class="entries">${keyed(past.length, rows)}</ul></div>`
    : nothing;
}

export const ledgerView = (panel: Panel) => (): TemplateResult => {
  const pets = panel.state.pets.filter((pet) => !pet.death);
  const locale = localeOf(panel.keeper.host);
  const rows = repeat(
    pets,
    ({ id }) => id,
    (pet) => renderRow(panel, pet, locale),
  );
  return html`${renderGifts(panel)}${pets.length > 0 ? html`<ul class="entries">${rows}</ul>` : emptyNote(panel, panel.say('empty'))}${renderVisitors(panel)}${renderPastPets(panel)}`;
};

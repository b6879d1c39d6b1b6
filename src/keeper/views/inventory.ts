import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { changing } from '../changing-text.ts';
import type { Item } from '../core/config.ts';
import { isOnField, type Decor } from '../core/save.ts';
import { capitalised } from '../core/wording.ts';
import { newId } from '../game/game.ts';
import { useItem } from './dragging.ts';
import { renderForm } from './form.ts';
import type { Panel } from './panel.ts';
import { emptyNote, renderFace, heldItems, renderItemCards } from './pieces.ts';
import { placeDecor, placePet } from './placing.ts';

/** The way to use an item without dragging it. */
function askWhichPet(panel: Panel, item: Item): void {
  if (!panel.state.pets.some(isOnField)) return panel.showMessage(panel.say('noPets'), true);
  let chosen = '';
  const send = async () => {
    if (!(await useItem(panel, item, chosen))) return;
    const { text } = panel.message;
    panel.back();
    panel.showMessage(text);
  };
  const render = () =>
    renderForm(
      html`<div class="cards large">${panel.state.pets
        .filter(isOnField)
        .map(
          (pet) =>
            html`<button class="card" data-first @click=${() => (chosen = pet.id)}><span class="picture">${renderFace(panel, pet)}</span><b>${changing(pet.name)}</b></button>`,
        )}</div>`,
      send,
    );
  panel.openDialog({ title: panel.say('inventory.useTitle', { name: panel.titleOf('item', item.name) }), render });
}

function renderPlacedDecor(panel: Panel, decor: Decor): TemplateResult {
  const { say, keeper } = panel;
  const { id, item } = decor;
  const name = capitalised(panel.titleOf('item', item));
  return html`<li class="entry past"><span class="picture">${keeper.gallery.itemNamed(item, keeper.config)}</span>
    <b class="facts">${name}</b>
    <button class="button" aria-label="${say('move')} ${name}" @click=${() => placeDecor(panel, decor, decor)}>${say('move')}</button>
    <button class="button" aria-label="${say('remove')} ${name}" @click=${() => panel.run({ type: 'putAway', id })}>${say('remove')}</button></li>`;
}

export const inventoryView = (panel: Panel) => (): unknown => {
  const { say, state } = panel;
  const use = (item: Item) =>
    item.type === 'decor' ? placeDecor(panel, { id: newId(), item: item.name }) : askWhichPet(panel, item);
  const things = heldItems(panel);
  const pets = state.pets
    .filter((pet) => pet.stored && !pet.death)
    .map(
      (pet) =>
        html`<button class="card" @click=${() => placePet(panel, pet)}><span class="picture">${renderFace(panel, pet)}</span>
          <b>${changing(pet.name)}</b> <span class="link">${say('putBack')}</span></button>`,
    );
  const placed = panel.keeper.host.roam ? [] : state.decor;
  const placedRows = repeat(
    placed,
    ({ id }) => id,
    (decor) => renderPlacedDecor(panel, decor),
  );
  if (things.length + pets.length + placed.length === 0) return emptyNote(panel, say('inventory.empty'));
  return html`${things.length > 0 ? html`<div><h3>${say('inventory.items')}</h3><div class="cards">${renderItemCards(panel, things, use)}</div><p class="soft hint">${say('inventory.hint')}</p></div>` : nothing}
    ${pets.length > 0 ? html`<div><h3>${say('inventory.pets')}</h3><div class="cards large">${pets}</div></div>` : nothing}
    ${placed.length > 0 ? html`<div><h3>${say('inventory.placed')}</h3><ul class="entries">${placedRows}</ul></div>` : nothing}`;
};

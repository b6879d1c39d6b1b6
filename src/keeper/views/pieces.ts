// The small pieces that several views are built from.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { changing } from '../changing-text.ts';
import { named, type Config, type Item } from '../core/config.ts';
import { isOnField, type Pet } from '../core/save.ts';
import { BUILT_IN_SPECIES } from '../core/species.ts';
import { moodOf, sizeOf, type Mood } from '../field/look.ts';
import type { Keeper } from '../keeper.ts';
import { itemCard } from './dragging.ts';
import type { Panel } from './panel.ts';

const MAX_FACES = 8;

/** A species in its own proportions, as large as its box allows. */
export function renderFigure({ keeper }: Panel, species: string, mood: Mood = 'idle'): unknown {
  const look = keeper.gallery.look(species, keeper.config);
  if (!look) return nothing;
  const { width, height } = sizeOf(look, { height: 100 }, { width: 100, height: 100 });
  return html`<span class="figure calm" .style=${`width:${width}%;height:${height}%`}>${look[mood]}</span>`;
}

export const renderFace = (panel: Panel, pet: Pet): unknown => renderFigure(panel, pet.species, moodOf(pet));

export const renderPrice = ({ say }: Panel, price: number): TemplateResult =>
  html`<span class="price" role="img" aria-label=${say('price', { price })}><span class="coin"></span>${price}</span>`;

/** Whether there are pictures for a species. A built-in one has them even on a page that does not sell it. */
export const isDrawable = (config: Config, species: string): boolean =>
  named(config.species, species) !== undefined || Object.hasOwn(BUILT_IN_SPECIES, species);

/** Roaming pets have no field to decorate. */
export const isUsable = ({ host }: Keeper, { type }: Item): boolean => !(host.roam && type === 'decor');

/** The items in the inventory that the site still offers. */
export const heldItems = ({ state, keeper }: Panel): [Item, number][] =>
  Object.entries(state.items).flatMap(([name, count]) => {
    const item = named(keeper.config.items, name);
    return item && isUsable(keeper, item) ? [[item, count]] : [];
  });

/** Each card stays with its item, so that the focus does not pass to the next one when the last apple is eaten. */
export const renderItemCards = (panel: Panel, items: [Item, number][], choose: (item: Item) => unknown): unknown =>
  repeat(
    items,
    ([{ name }]) => name,
    ([item, count]) => itemCard(panel, item, count, () => choose(item)),
  );

export const emptyNote = (panel: Panel, text: string): TemplateResult =>
  html`<div class="nothing"><span class="picture">${panel.keeper.gallery.item({ name: 'gift' })}</span><p>${text}</p>
    <button class="button main" @click=${() => panel.open('shop')}>${panel.say('toShop')}</button></div>`;

/** Chooses the pet that Play or Looks is about. */
export function petChooser(panel: Panel): unknown {
  const pets = panel.state.pets.filter(isOnField);
  const chosen = panel.pet;
  const choose = (id: string) => {
    panel.petId = id;
    panel.showMessage('');
  };
  if (pets.length < 2) return nothing;
  if (pets.length > MAX_FACES) {
    return html`<label class="chooser">${panel.say('pet')}<select @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}>${pets.map(
      (pet) => html`<option value=${pet.id} .selected=${pet === chosen} .textContent=${pet.name}></option>`,
    )}</select></label>`;
  }
  return html`<div class="buttons chooser" role="group" aria-label=${panel.say('pet')}>${pets.map(
    (pet) =>
      html`<button class="button" aria-pressed=${pet === chosen} @click=${() => choose(pet.id)}><span class="picture">${renderFace(panel, pet)}</span>${changing(pet.name)}</button>`,
  )}</div>`;
}

import { html, nothing, type TemplateResult } from 'lit';
import { changing } from '../changing-text.ts';
import { isUsedUp } from '../core/care.ts';
import { readCode } from '../core/codes.ts';
import type { Config, Item, Species } from '../core/config.ts';
import type { Pet } from '../core/save.ts';
import { capitalised } from '../core/wording.ts';
import { newId } from '../game/game.ts';
import { confirmDialog, nameField, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { renderFigure, isDrawable, isUsable, renderPrice } from './pieces.ts';
import { placePet } from './placing.ts';

/** A shelf is headed by the label of its first type. */
const SHELVES = [['food'], ['toy'], ['soap', 'brush'], ['decor']] as const;
const SEXES = ['female', 'male', 'none'] as const;

/** Asks where a new pet should stand. It is saved already, so nothing is lost if the visitor never answers. */
function showNewPet(panel: Panel, id: string): void {
  const pet = panel.state.pets.find((each) => each.id === id);
  if (!pet) return;
  panel.back();
  panel.petId = id;
  panel.showMessage(panel.say(pet.stored ? 'petStored' : 'shop.adopted', { name: pet.name }));
  if (!pet.stored) void placePet(panel, pet);
}

function suggestedName({ say, state }: Panel): string {
  const names = say('shop.names').split(/\s*,\s*/);
  return names.find((name) => !state.pets.some((pet) => pet.name === name)) ?? '';
}

function askToAdopt(panel: Panel, { name: species, price }: Species): void {
  const { say, keeper } = panel;
  const id = newId();
  const sexes = SEXES.map(
    (sex) =>
      html`<label><input type="radio" name="sex" value=${sex} ?checked=${sex === 'none'}> ${say(`sex.${sex}`)}</label>`,
  );
  panel.openDialog(
    confirmDialog(panel, {
      title: say('shop.adoptTitle', { name: panel.titleOf('species', species) }),
      picture: () => renderFigure(panel, species, 'happy'),
      text: say('shop.cost', { price, money: keeper.host.money }),
      fields: html`${nameField(panel, suggestedName(panel))}
        <fieldset><legend>${say('sex')}</legend>${sexes}</fieldset>`,
      confirm: say('shop.adopt'),
      async send({ name, sex }) {
        if (await panel.run({ type: 'adopt', id, species, name, sex })) showNewPet(panel, id);
      },
    }),
  );
}

/** A second toy or brush would be of no use, so it is not sold. Gives true if the visitor has been told so. */
function refuseSecond(panel: Panel, item: Item): boolean {
  const hasOne = !isUsedUp(item) && item.type !== 'decor' && Boolean(panel.state.items[item.name]);
  if (hasOne) panel.showMessage(panel.say('shop.haveOne', { name: panel.titleOf('item', item.name) }));
  return hasOne;
}

function askToBuy(panel: Panel, item: Item): void {
  const { say, keeper } = panel;
  const name = panel.titleOf('item', item.name);
  if (refuseSecond(panel, item)) return;
  panel.openDialog(
    confirmDialog(panel, {
      title: say('shop.buyTitle', { name }),
      picture: () => keeper.gallery.item(item),
      text: say('shop.cost', { price: item.price, money: keeper.host.money }),
      confirm: say('shop.buy'),
      async send() {
        // Another tab may have bought one since the dialog opened.
        if (refuseSecond(panel, item) || !(await panel.run({ type: 'buy', item: item.name }))) return;
        panel.back();
        panel.showMessage(say('shop.bought', { name }));
      },
    }),
  );
}

/** The pet in a gift code, if this page cannot draw its species. A bad code is left for the game to refuse. */
function undrawablePetIn(code: string, config: Config): Pet | undefined {
  try {
    return readCode('GIFT', code, config).pets.find(({ species }) => !isDrawable(config, species));
  } catch {
    return undefined;
  }
}

function askForGift(panel: Panel): void {
  const { say, keeper } = panel;
  const id = newId();
  const question = {
    title: say('shop.redeem'),
    picture: () => keeper.gallery.item({ name: 'gift' }),
    confirm: say('shop.redeem'),
  };
  const redeem = async (code: string) => {
    if (await panel.run({ type: 'redeem', id, code })) showNewPet(panel, id);
  };
  const send = async ({ code = '' }: Values) => {
    const undrawable = undrawablePetIn(code, keeper.config);
    if (!undrawable) return redeem(code);
    const text = say('shop.giftLacking', { name: undrawable.name, species: undrawable.species });
    panel.openDialog(confirmDialog(panel, { ...question, text, destructive: true, send: () => redeem(code) }));
  };
  const fields = html`<val-field message=${say('notGiftCode')}><label>${say('shop.giftCode')}
    <textarea name="code" rows="3" dir="ltr" spellcheck="false" required data-first></textarea></label></val-field>`;
  panel.openDialog(confirmDialog(panel, { ...question, fields, send }));
}

function renderCard(
  panel: Panel,
  kind: 'species' | 'item',
  product: Species | Item,
  picture: unknown,
  offer: () => void,
): TemplateResult {
  const { say, state, keeper } = panel;
  const { name, price } = product;
  const count = kind === 'item' ? state.items[name] : undefined;
  const choose = async () => {
    const { signal } = panel;
    // The site may have added or taken coins since the shop opened. A hub is asked only if they seem too few.
    if (!keeper.community || price > keeper.host.money) await keeper.setup.game!.readBalance();
    const { money } = keeper.host;
    if (signal.aborted) return;
    if (price > money) panel.showMessage(say('noMoney', { price, money }), true);
    else offer();
  };
  return html`<button class="card ${price > keeper.host.money ? 'unaffordable' : ''}" data-key="${kind} ${name}" @click=${choose}>
    <span class="picture">${picture}</span><b>${capitalised(panel.titleOf(kind, name))}</b>${renderPrice(panel, price)}
    ${count ? html`<span class="badge" role="img" aria-label=${say('shop.owned', { count })}>${changing(`×${count}`)}</span>` : nothing}</button>`;
}

export const shopView = (panel: Panel) => (): TemplateResult => {
  const { say, keeper } = panel;
  const { config, host, gallery } = keeper;
  const earnings = { allowance: config.allowance, pay: config.carePay, cap: config.dailyCarePay };
  const shelves = SHELVES.map((types) => {
    const items = config.items.filter((item) => types.some((type) => type === item.type) && isUsable(keeper, item));
    const cards = items.map((item) => renderCard(panel, 'item', item, gallery.item(item), () => askToBuy(panel, item)));
    return items.length > 0
      ? html`<div .style=${`--count:${items.length}`}><h3>${say(`type.${types[0]}`)}</h3><div class="cards">${cards}</div></div>`
      : nothing;
  });
  return html`<div class="buttons balance"><span class="chip"><span class="coin"></span>${say('money')} <b>${changing(host.money)}</b></span>
      <p class="soft">${say(keeper.community ? 'shop.earnCapped' : 'shop.earn', earnings)}</p>
      ${keeper.allowsCodes ? html`<button class="button" data-key="gift" @click=${() => askForGift(panel)}>${say('shop.redeem')}</button>` : nothing}</div>
    <div><h3>${say('shop.pets')}</h3><div class="cards large">${config.species.map((species) =>
      renderCard(panel, 'species', species, renderFigure(panel, species.name), () => askToAdopt(panel, species)),
    )}</div></div>
    <div class="shelves">${shelves}</div>`;
};

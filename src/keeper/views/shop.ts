import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Item, Species } from '../core/config.ts';
import { capitalised } from '../core/wording.ts';
import { newId } from '../game/game.ts';
import { dialogOf, nameField, type Values } from './form.ts';
import type { Panel } from './panel.ts';
import { figureOf, isUsable, priceOf } from './pieces.ts';
import { carryPet } from './placing.ts';

/** A shelf is headed by the label of its first type. */
const SHELVES = [['food'], ['toy'], ['soap', 'brush'], ['decor']] as const;
const SEXES = ['female', 'male', 'none'] as const;

/** A new pet is saved first, so that nothing is lost if the visitor never picks its place. */
function welcome(panel: Panel, id: string): void {
  const pet = panel.state.pets.find((each) => each.id === id);
  if (!pet) return;
  panel.back();
  panel.petId = id;
  panel.tell(panel.say(pet.stored ? 'petStored' : 'shop.adopted', { name: pet.name }));
  if (!pet.stored) void carryPet(panel, pet);
}

function suggestedName({ say, state }: Panel): string {
  const names = say('shop.names').split(/\s*,\s*/);
  return names.find((name) => !state.pets.some((pet) => pet.name === name)) ?? '';
}

function offerPet(panel: Panel, { name: species, price }: Species): void {
  const { say, keeper } = panel;
  const id = newId();
  const sexes = SEXES.map(
    (sex) =>
      html`<label><input type="radio" name="sex" value=${sex} ?checked=${sex === 'none'}> ${say(`sex.${sex}`)}</label>`,
  );
  panel.ask(
    dialogOf(panel, {
      title: say('shop.adoptTitle', { name: panel.titleOf('species', species) }),
      picture: () => figureOf(panel, species, 'happy'),
      text: say('shop.cost', { price, money: keeper.host.money }),
      fields: html`${nameField(panel, suggestedName(panel))}
        <fieldset><legend>${say('sex')}</legend>${sexes}</fieldset>`,
      confirm: say('shop.adopt'),
      send: async ({ name, sex }) => (await panel.run({ type: 'adopt', id, species, name, sex })) && welcome(panel, id),
    }),
  );
}

function offerItem(panel: Panel, item: Item): void {
  const { say, keeper } = panel;
  const name = panel.titleOf('item', item.name);
  panel.ask(
    dialogOf(panel, {
      title: say('shop.buyTitle', { name }),
      picture: () => keeper.gallery.item(item),
      text: say('shop.cost', { price: item.price, money: keeper.host.money }),
      confirm: say('shop.buy'),
      async send() {
        if (!(await panel.run({ type: 'buy', item: item.name }))) return;
        panel.back();
        panel.tell(say('shop.bought', { name }));
      },
    }),
  );
}

function askForGift(panel: Panel): void {
  const { say, keeper } = panel;
  const id = newId();
  panel.ask(
    dialogOf(panel, {
      title: say('shop.redeem'),
      picture: () => keeper.gallery.item({ name: 'gift' }),
      fields: html`<val-field message=${say('notGiftCode')}><label>${say('shop.giftCode')}
        <textarea name="code" rows="3" dir="ltr" spellcheck="false" required data-first></textarea></label></val-field>`,
      confirm: say('shop.redeem'),
      send: async ({ code = '' }: Values) => (await panel.run({ type: 'redeem', id, code })) && welcome(panel, id),
    }),
  );
}

function cardOf(
  panel: Panel,
  kind: 'species' | 'item',
  ware: Species | Item,
  picture: unknown,
  offer: () => void,
): TemplateResult {
  const { say, state, keeper } = panel;
  const { name, price } = ware;
  const count = kind === 'item' && state.items[name];
  const choose = async () => {
    const { signal } = panel;
    // A wallet may have been filled or emptied since the shop opened.
    await keeper.setup.game!.purse?.read();
    const { money } = keeper.host;
    if (signal.aborted) return;
    if (price > money) panel.tell(say('noMoney', { price, money }), true);
    else offer();
  };
  return html`<button class="card ${price > keeper.host.money ? 'dear' : ''}" data-key="${kind} ${name}" @click=${choose}>
    <span class="picture">${picture}</span><b>${capitalised(panel.titleOf(kind, name))}</b>${priceOf(panel, price)}
    ${count ? html`<span class="badge" role="img" aria-label=${say('shop.owned', { count })}>×${count}</span>` : nothing}</button>`;
}

export const shopView = (panel: Panel) => (): TemplateResult => {
  const { say, keeper } = panel;
  const { config, host, gallery } = keeper;
  const shelves = SHELVES.map((types) => {
    const items = config.items.filter((item) => types.some((type) => type === item.type) && isUsable(keeper, item));
    const cards = items.map((item) => cardOf(panel, 'item', item, gallery.item(item), () => offerItem(panel, item)));
    return items.length
      ? html`<div .style=${`--count:${items.length}`}><h3>${say(`type.${types[0]}`)}</h3><div class="cards">${cards}</div></div>`
      : nothing;
  });
  return html`<div class="buttons balance"><span class="chip"><span class="coin"></span>${say('money')} <b>${host.money}</b></span>
      <p class="soft">${say('shop.earn', { allowance: config.allowance, pay: config.carePay })}</p>
      ${keeper.allowsCodes ? html`<button class="button" data-key="gift" @click=${() => askForGift(panel)}>${say('shop.redeem')}</button>` : nothing}</div>
    <div><h3>${say('shop.pets')}</h3><div class="cards large">${config.species.map((species) =>
      cardOf(panel, 'species', species, figureOf(panel, species.name), () => offerPet(panel, species)),
    )}</div></div>
    <div class="shelves">${shelves}</div>`;
};

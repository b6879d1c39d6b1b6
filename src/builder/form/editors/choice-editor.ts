import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import {
  addChoice,
  hasLabelledChoices,
  ownChoicesOf,
  pictureOf,
  removeChoice,
  rewordChoice,
  setPicture,
  type Choice,
} from '../design/choices.ts';
import { controlOf } from '../design/field.ts';
import { kindOf } from '../design/kinds.ts';
import { languageAt } from '../design/language.ts';
import { priceCurrencyOf, hasPrices, keepingCurrency, readPrice, setPriced } from '../design/money.ts';
import { setOptionList } from '../design/option-list.ts';
import { has, set, type Tag } from '../../markup/tree.ts';
import { button, menu, removeButton, tickBox, type Options } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { attributeBox } from './attribute-controls.ts';
import { linkButton, linkRows } from './link-editor.ts';
import { settingBox, type Reading } from './setting-box.ts';
import type { Bench } from './work.ts';

const LISTS: Options = [
  ['', 'My own list'],
  ['countries', 'All countries'],
  ['currencies', 'All currencies'],
  ['languages', 'All languages'],
];

function priceBox(bench: Bench, field: Tag, control: Tag, label: string): unknown {
  const read = (text: string): Reading => {
    const { price, problem } = readPrice(text, priceCurrencyOf(bench.work.design, field));
    return problem ? { problem } : price;
  };
  const value = control.attributes['data-price'] ?? '';
  const apply = (price: string) => set(control, { 'data-price': price });
  return settingBox(bench, { owner: control, key: 'price', label, value, read, apply });
}

function priceTicks(bench: Bench, field: Tag, controls: Tag[], label: string): unknown {
  const change = (make: () => void) => bench.edit(({ design }) => keepingCurrency(design, field, make));
  const price = (on: boolean) => change(() => setPriced(field, controls, on));
  const show = (on: boolean) => change(() => set(field, { 'show-prices': on }));
  return html`${tickBox(label, hasPrices(field), price)}
    ${hasPrices(field) ? tickBox(controls.length > 1 ? 'Show the prices' : 'Show the price', has(field, 'show-prices'), show) : nothing}`;
}

function choiceRow(bench: Bench, field: Tag, choices: Choice[], at: number): unknown {
  const choice = choices[at]!;
  const read = (words: string): Reading => {
    if (!words) return { problem: 'Enter the choice’s words' };
    const isRepeated = choices.some((other) => other !== choice && other.words === words);
    return isRepeated ? { problem: 'Another choice says the same' } : words;
  };
  const apply = (words: string) => rewordChoice(bench.work.design, field, choice, words);
  const remove = () => {
    bench.edit(() => removeChoice(field, choice), `Removed ${choice.words}.`);
    void bench.focus(`#choice-${Math.max(at - 1, 0)}`, '#add-choice');
  };
  const id = `choice-${at}`;
  const isNeeded = choices.length < 2 && !has(field, 'options-from');
  const takesLinks = choice.label?.name === 'label' && !has(field, 'appearance');
  const takesPicture = field.attributes.appearance === 'cards' && choice.label;
  const changePicture = (address: string) => bench.edit(() => setPicture(choice, address));
  return html`<div class="line tight">
      ${settingBox(bench, { owner: choice.control, key: 'words', id, label: `Choice ${at + 1}`, value: choice.words, read, apply })}
      ${hasPrices(field) ? priceBox(bench, field, choice.control, `Price ${at + 1}`) : nothing}
      ${takesPicture ? textBox(`Picture ${at + 1}`, pictureOf(choice), changePicture, { placeholder: 'Its address' }) : nothing}
      ${takesLinks ? linkButton(bench, choice.label!, id, `Add a link to choice ${at + 1}`) : nothing}
      ${removeButton(`choice ${at + 1}`, remove, isNeeded || !choice.label)}
    </div>
    ${linkRows(bench, choice.label, id)}`;
}

function tickBoxPrice(bench: Bench, field: Tag): unknown {
  const control = controlOf(field);
  if (control === field) return nothing;
  return html`<div class="ticks">${priceTicks(bench, field, [control], 'Ticking it has a price')}</div>
    ${hasPrices(field) ? priceBox(bench, field, control, 'Price') : nothing}`;
}

export function choiceEditor(bench: Bench, field: Tag): unknown {
  const kind = kindOf(field);
  if (kind === 'checkbox') return tickBoxPrice(bench, field);
  if (!['select', 'radio', 'boxes'].includes(kind)) return nothing;

  const list = field.attributes['options-from'] ?? '';
  const chooseList = (name: string) =>
    bench.edit(({ design }) => setOptionList(field, name, languageAt(design, field)));
  const listMenu = kind === 'select' ? menu('Choices come from', list, LISTS, chooseList) : nothing;
  if (controlOf(field) === field) {
    return html`${listMenu}${attributeBox(bench, field, 'options', 'Choices, with commas between them')}`;
  }

  const choices = ownChoicesOf(field);
  const add = () => {
    bench.edit(({ design }) => addChoice(design, field));
    void bench.focus(`#choice-${choices.length}`);
  };
  const controls = choices.map(({ control }) => control);
  const content = html`${listMenu}
    ${repeat(
      choices,
      ({ control }) => control,
      (_, at) => choiceRow(bench, field, choices, at),
    )}
    <div class="actions">
      ${button('Add a choice', add, { icon: 'add', id: 'add-choice', off: !hasLabelledChoices(field) })}
      ${controls.length > 0 ? priceTicks(bench, field, controls, 'Choices have prices') : nothing}
    </div>`;
  // A rating's choices are seldom changed, and there may be eleven.
  return ['stars', 'scale'].includes(field.attributes.appearance ?? '')
    ? html`<details><summary>Choices (${choices.length})</summary><div class="stack">${content}</div></details>`
    : html`<fieldset class="stack"><legend>Choices</legend>${content}</fieldset>`;
}

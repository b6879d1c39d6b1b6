// How a field looks and helps the visitor. Each kind of field is offered only what suits it.
import { html, nothing } from 'lit';
import { controlOf, isGroup } from '../design/field.ts';
import { kindOf, type Kind } from '../design/kinds.ts';
import { priceCurrencyOf, hasPrices, isMoney, setCurrency } from '../design/money.ts';
import { setMultiple } from '../design/option-list.ts';
import { ownNameOf } from '../design/references.ts';
import { clearRefusals } from '../design/refusals.ts';
import { allRulesOf, isRule } from '../design/rule-list.ts';
import { has, set, setNote, type Tag } from '../../markup/tree.ts';
import { menu, tickBox, type Options } from '../../widgets/controls.ts';
import { attributeBox, attributeMenu, attributeTick } from './attribute-controls.ts';
import { settingBox, type Reading } from './setting-box.ts';
import type { Bench } from './work.ts';

function named(type: 'currency' | 'region', codes: string[]): Options {
  const names = new Intl.DisplayNames('en', { type });
  return codes.map((code) => [code, names.of(code)!] as const).sort((a, b) => a[1].localeCompare(b[1]));
}

// prettier-ignore
const CURRENCIES = named('currency', [
  'USD', 'EUR', 'GBP', 'CAD', 'AUD', 'NZD', 'CHF', 'JPY', 'CNY', 'INR', 'BRL', 'MXN', 'PLN', 'SEK', 'NOK', 'DKK', 'ZAR',
]);
// prettier-ignore
const COUNTRIES = named('region', [
  'US', 'CA', 'GB', 'IE', 'AU', 'NZ', 'DE', 'AT', 'CH', 'FR', 'BE', 'NL', 'IT', 'ES', 'PT', 'PL', 'SE', 'DK', 'BR', 'MX',
  'JP', 'CN', 'IN', 'ZA',
]);

// prettier-ignore
const APPEARANCES: Partial<Record<Kind, Options>> = {
  radio: [['', 'A list'], ['buttons', 'Buttons'], ['cards', 'Cards'], ['stars', 'Stars'], ['scale', 'A scale']],
  boxes: [['', 'A list'], ['buttons', 'Buttons'], ['cards', 'Cards']],
  checkbox: [['', 'A tick box'], ['switch', 'A switch']],
  file: [['', 'A button'], ['drop', 'A drop zone'], ['signature', 'A signature']],
  date: [['', 'The browser’s own picker'], ['calendar', 'A calendar']],
};

const WIDTHS: Options = [
  ['', 'Whole line'],
  ['half', 'Half'],
  ['third', 'A third'],
];

const MASKS: Options = [
  ['(999) 999-9999', '(555) 123-4567'],
  ['99999-9999', '12345-6789'],
  ['9999 9999 9999 9999', '1234 5678 9012 3456'],
  ['AA-9999', 'AB-1234'],
];

const asMask = (text: string): Reading => (/[9A*]/.test(text) ? text : { problem: 'Use at least one 9, A or *' });

const ownMaskBox = (bench: Bench, field: Tag): unknown =>
  settingBox(bench, {
    owner: field,
    key: 'mask',
    label: 'Pattern',
    hint: '9 is a digit, A a letter, and * either.',
    value: field.attributes.mask ?? '',
    read: asMask,
    apply: (pattern) => set(field, { mask: pattern }),
  });

function maskEditor(bench: Bench, field: Tag): unknown {
  const { mask } = field.attributes;
  const isOwn = field.notes?.hasOwnMask !== undefined || (!!mask && !MASKS.some(([known]) => known === mask));
  const followsDatatype: Options = has(field, 'datatype') || mask === '' ? [['', 'As it is usually written']] : [];
  const choose = (choice: string) =>
    bench.edit(() => {
      setNote(field, 'hasOwnMask', choice === 'own' ? '' : undefined);
      clearRefusals(field, 'mask');
      if (choice === 'none') set(field, { mask: false });
      else set(field, { mask: choice === 'own' ? mask || '999-999' : choice || true });
    });
  const options: Options = [['none', 'No'], ...followsDatatype, ...MASKS, ['own', 'My own pattern']];
  return html`${menu('Format while typing', isOwn ? 'own' : (mask ?? 'none'), options, choose)}
    ${isOwn ? ownMaskBox(bench, field) : nothing}`;
}

export function fieldMenus(bench: Bench, field: Tag): unknown {
  const { design } = bench.work;
  const kind = kindOf(field);
  const { datatype = '', rules = '', warn = '', appearance } = field.attributes;
  // The calendar needs the browser's own date input, which a date that is typed as text does not have.
  const appearances = datatype === 'date' ? undefined : APPEARANCES[kind];
  const chooseCurrency = (currency: string) => bench.edit(() => setCurrency(design, field, currency));
  const menus = [
    appearances && attributeMenu(bench, field, 'appearance', 'Shown as', appearances),
    (isMoney(field) || hasPrices(field)) &&
      menu('Currency', priceCurrencyOf(design, field), CURRENCIES, chooseCurrency),
    /\b(phone|postal)\b/.test(`${datatype} ${rules} ${warn}`) &&
      attributeMenu(bench, field, 'country', 'Country', [['', 'As the page’s language says'], ...COUNTRIES]),
    (['text', 'tel', 'postal'].includes(kind) || has(field, 'mask')) && maskEditor(bench, field),
    // A group has a <div> of its own, and so no neighbour to stand beside.
    (!isGroup(field) || has(field, 'width')) && attributeMenu(bench, field, 'width', 'Width', WIDTHS),
  ];
  return html`<div class="line">${menus.map((each) => each || nothing)}</div>
    ${
      appearance === 'scale'
        ? html`<div class="line">
            ${attributeBox(bench, field, 'low-label', 'Words at the low end')}
            ${attributeBox(bench, field, 'high-label', 'Words at the high end')}
          </div>`
        : nothing
    }`;
}

export function fieldTicks(bench: Bench, field: Tag): unknown {
  const kind = kindOf(field);
  const control = controlOf(field);
  const hasMaxLength =
    allRulesOf(field).some((rule) => isRule(rule, 'maxLength', 'length')) || control.attributes.maxlength;
  const takeSeveral = (multiple: boolean) =>
    bench.edit(({ keptNames }) => setMultiple(field, multiple, keptNames.includes(ownNameOf(field))));
  const takesFiles = kind === 'file' && field.attributes.appearance !== 'signature';
  const ticks = [
    takesFiles && tickBox('Takes several files', has(control, 'multiple'), takeSeveral),
    kind === 'select' && attributeTick(bench, field, 'searchable', 'Visitors can type to search'),
    kind === 'select' && tickBox('Several can be chosen', has(control, 'multiple'), takeSeveral),
    kind === 'email' && attributeTick(bench, field, 'suggest', 'Offer to fix a mistyped address'),
    kind === 'password' && attributeTick(bench, field, 'reveal', 'Has a Show button'),
    (hasMaxLength || has(field, 'counter')) && attributeTick(bench, field, 'counter', 'Count the characters left'),
  ];
  return ticks.map((each) => each || nothing);
}

// A field's rarer settings, under “More”.
import { html, nothing, type TemplateResult } from 'lit';
import { choicesOf, ownChoicesOf } from '../design/choices.ts';
import { DATATYPES, datatypesFor, hasDecimals, isNumeric, setDatatype } from '../design/datatypes.ts';
import { controlOf, isGroup, typeOf } from '../design/field.ts';
import { fillsField, helpOf, helpWordsOf, setHelp } from '../design/help.ts';
import * as starting from '../design/starting.ts';
import { has, set, type Tag } from '../../markup/tree.ts';
import { menu, tickBox, type Options } from '../../widgets/controls.ts';
import { textBox } from '../../widgets/text-box.ts';
import { attributeMenu, attributeTick } from './attribute-controls.ts';
import { more } from './more.ts';
import { asCount, optional, settingBox, type Reading } from './setting-box.ts';
import type { Bench } from './work.ts';

const CHARACTERS: Options = [
  ['', 'Anything'],
  ['digits', 'Only digits'],
  ['letters', 'Only letters'],
  ['[A-Za-z0-9]', 'Only A to Z and digits'],
];

const ORDERS: Options = [
  ['', 'As written'],
  ['sort', 'Alphabetical'],
  ['shuffle', 'Random'],
];

const MAX_DECIMALS = 20;

function asDecimals(text: string): Reading {
  const count = asCount(text);
  return Number(count) > MAX_DECIMALS ? { problem: `Enter ${MAX_DECIMALS} or less` } : count;
}

const hasChoices = (field: Tag): boolean =>
  isGroup(field) || typeOf(controlOf(field)) === 'select' || has(field, 'options') || has(field, 'options-from');

const isTyped = (field: Tag): boolean =>
  !hasChoices(field) &&
  !has(field, 'compute') &&
  /^(text|textarea|email|tel|url|search|password|number)$/.test(typeOf(controlOf(field)));

function placeholderBox(bench: Bench, field: Tag): unknown {
  const control = controlOf(field);
  const hasPrompt =
    !has(control, 'multiple') && (control === field ? hasChoices(field) && !isGroup(field) : starting.promptOf(field));
  if (!isTyped(field) && !hasPrompt) return nothing;
  const change = (words: string) => bench.edit(() => starting.setPlaceholder(field, words));
  return textBox('Words shown while it is empty', starting.placeholderOf(field), change);
}

function startingChoices(bench: Bench, field: Tag): unknown {
  const control = controlOf(field);
  if (typeOf(control) === 'checkbox' || has(control, 'multiple')) {
    const ticks = ownChoicesOf(field).map((choice) =>
      tickBox(choice.words, starting.startsChosen(choice.control), (on) =>
        bench.edit(() => starting.setStartsChosen(choice.control, on)),
      ),
    );
    if (ticks.length === 0) return nothing;
    return html`<div class="box whole" role="group" aria-labelledby="starts-title">
      <span id="starts-title">Chosen at the start</span><div class="ticks">${ticks}</div>
    </div>`;
  }
  const choices = choicesOf(field).filter(({ value }) => value !== '');
  const chosen = choices.findLast((choice) => starting.startsChosen(choice.control))?.value ?? '';
  const isAlwaysAnswered = control.name === 'select' && !starting.promptOf(field);
  const options: Options = [
    ['', isAlwaysAnswered ? 'The first choice' : 'Nothing'],
    ...choices.map(({ value, words }) => [value, words] as const),
  ];
  return menu('Chosen at the start', chosen, options, (value) =>
    bench.edit(() => starting.setStartingChoice(field, value)),
  );
}

function startEditor(bench: Bench, field: Tag): unknown {
  const control = controlOf(field);
  const type = typeOf(control);
  const text = starting.startingTextOf(field);
  const change = (next: string) => bench.edit(() => starting.setStartingText(field, next));
  if (hasChoices(field))
    return control === field ? textBox('Starting value', text, change) : startingChoices(bench, field);
  if (type === 'checkbox') return attributeTick(bench, control, 'checked', 'Ticked at the start');
  if (type === 'date') {
    return html`<label class="box"><span>Starting value</span>
      <input type="date" .value=${text} @change=${({ target }: { target: HTMLInputElement }) => change(target.value)}></label>`;
  }
  // A password in the markup would be there for anyone to read.
  if (!isTyped(field) || type === 'password') return nothing;
  return textBox('Starting value', text, change, { rows: type === 'textarea' ? 2 : undefined });
}

function datatypeMenu(bench: Bench, field: Tag): unknown {
  const { datatype = '' } = field.attributes;
  const offered = datatypesFor(field).map((name) => [name, DATATYPES[name]] as const);
  if (offered.length === 0 && !datatype) return nothing;
  const choose = (name: string) => bench.edit(({ design }) => setDatatype(design, field, name));
  return menu('Check and format it as', datatype, [['', 'Leave it as it is'], ...offered], choose);
}

function filterMenu(bench: Bench, field: Tag): unknown {
  const control = controlOf(field);
  // Without its separator, 12.50 would be typed as 1250.
  const takesDecimals = hasDecimals(field.attributes.datatype) || control.attributes.inputmode === 'decimal';
  const suits = isTyped(field) && /^(text|tel|search)$/.test(typeOf(control)) && !takesDecimals;
  return suits || has(field, 'allow') ? attributeMenu(bench, field, 'allow', 'Visitors can type', CHARACTERS) : nothing;
}

function numberSettings(bench: Bench, field: Tag): unknown {
  const { datatype, scale = '' } = field.attributes;
  if (!isNumeric(datatype)) return nothing;
  const decimals = settingBox(bench, {
    owner: field,
    key: 'scale',
    label: 'Decimal places (optional)',
    value: scale,
    read: optional(asDecimals),
    apply: (count) => set(field, { scale: count }),
  });
  return html`${hasDecimals(datatype) ? decimals : nothing}${attributeTick(bench, field, 'signed', 'Can be below zero')}`;
}

function helpBox(bench: Bench, field: Tag): unknown {
  const help = helpOf(bench.work.design, field);
  if (help && fillsField(help)) return html`<p class="hint">It has a help popup that fills it in, which is kept.</p>`;
  const change = (words: string) => bench.edit(({ design }) => setHelp(design, field, words.replace(/\s+/g, ' ')));
  return textBox('Help behind a “?” button', helpWordsOf(help), change, { rows: 2 });
}

export function fieldExtras(bench: Bench, field: Tag): TemplateResult {
  // Choices that are written as tags stay in the order of the markup.
  const canBeOrdered = controlOf(field) === field && has(field, 'options');
  return more(
    'this field',
    html`<div class="line">${placeholderBox(bench, field)}${startEditor(bench, field)}</div>
      <div class="line">
        ${datatypeMenu(bench, field)}
        ${filterMenu(bench, field)}
        ${canBeOrdered ? attributeMenu(bench, field, 'order', 'Order of the choices', ORDERS) : nothing}
      </div>
      ${numberSettings(bench, field)} ${helpBox(bench, field)}`,
  );
}

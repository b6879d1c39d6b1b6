import { has, tag, type Setting, type Tag } from '../../markup/tree.ts';
import { makePrompt, SAMPLE_CHOICES } from './choices.ts';
import { controlOf, isGroup, typeOf } from './field.ts';
import { setOptionList } from './option-list.ts';
import { setRequired } from './required.ts';

/** The kinds of field that can be added, and what the builder calls them. */
export const KINDS = {
  text: 'Short text',
  textarea: 'Long text',
  email: 'Email',
  tel: 'Phone',
  url: 'Web address',
  postal: 'Postal code',
  password: 'Password',
  number: 'Number',
  money: 'Money',
  date: 'Date',
  select: 'Drop-down',
  radio: 'One choice',
  boxes: 'Several choices',
  checkbox: 'Tick box',
  file: 'File',
  total: 'Total',
};

export type Kind = keyof typeof KINDS;
type Settings = Record<string, Setting>;

/** What sets each kind's field and input apart. */
const INPUTS: Partial<Record<Kind, [field: Settings, input: Settings]>> = {
  email: [{}, { type: 'email', autocomplete: 'email' }],
  tel: [{ rules: 'phone' }, { type: 'tel', autocomplete: 'tel' }],
  url: [{ rules: 'url' }, { type: 'url' }],
  postal: [{ datatype: 'postal' }, { autocomplete: 'postal-code' }],
  password: [{}, { type: 'password', autocomplete: 'new-password' }],
  number: [{ rules: 'number' }, { inputmode: 'decimal' }],
  money: [{ datatype: 'currency' }, {}],
  date: [{}, { type: 'date' }],
  file: [{}, { type: 'file' }],
  total: [{ datatype: 'currency', compute: '0' }, { readonly: true }],
};

export function kindOf(field: Tag): Kind {
  const type = typeOf(controlOf(field));
  const { datatype = '', rules = '' } = field.attributes;
  if (has(field, 'compute')) return 'total';
  if (type === 'checkbox' && isGroup(field)) return 'boxes';
  if (datatype === 'currency') return 'money';
  if (datatype === 'postal' || datatype === 'date') return datatype;
  if (type === 'text' && /^(decimal|numeric)$/.test(controlOf(field).attributes.inputmode ?? '')) return 'number';
  if (/\b(integer|number|decimal|percent)\b/.test(`${datatype} ${rules}`)) return 'number';
  return Object.hasOwn(KINDS, type) ? (type as Kind) : 'text';
}

interface ChoicePlan {
  words: string;
  value?: string;
  price?: string;
}

export interface FieldPlan {
  kind: Kind;
  name: string;
  label: string;
  required?: boolean;
  choices?: (string | ChoicePlan)[];
  /** Further attributes of the `<val-field>`, and of its control. */
  field?: Settings;
  control?: Settings;
}

function contentOf({ kind, name, label, control, choices = SAMPLE_CHOICES }: FieldPlan): Tag {
  const plans = choices.map((choice): ChoicePlan => (typeof choice === 'string' ? { words: choice } : choice));
  const settingsOf = ({ words, value = words, price }: ChoicePlan) => ({ value, 'data-price': price });
  if (kind === 'radio' || kind === 'boxes') {
    const box = kind === 'radio' ? { type: 'radio', name } : { type: 'checkbox', name: `${name}[]` };
    const rows = plans.map((plan) =>
      tag('div', {}, tag('label', {}, tag('input', { ...box, ...settingsOf(plan) }), ` ${plan.words}`)),
    );
    return tag('fieldset', {}, tag('legend', {}, label), ...rows);
  }
  if (kind === 'checkbox') {
    return tag('label', {}, tag('input', { type: kind, name, value: 'yes', ...control }), ` ${label}`);
  }
  const options = plans.map((plan) => tag('option', settingsOf(plan), plan.words));
  const controls: Partial<Record<Kind, Tag>> = {
    select: tag('select', { name, ...control }, makePrompt(), ...options),
    textarea: tag('textarea', { name, rows: 4, ...control }),
  };
  return tag(
    'label',
    {},
    `${label} `,
    controls[kind] ?? tag('input', { name: control?.multiple ? `${name}[]` : name, ...INPUTS[kind]?.[1], ...control }),
  );
}

/** A field, ready to go in a form. WordPress would close a `<val-field>` before a fieldset, so a group gets a `<div>` around it. */
export function makeField(plan: FieldPlan): Tag {
  const field = tag('val-field', { ...INPUTS[plan.kind]?.[0], ...plan.field }, contentOf(plan));
  if (has(field, 'options-from')) setOptionList(field, field.attributes['options-from']!);
  if (plan.required) setRequired(field, true);
  return isGroup(field) ? tag('div', {}, field) : field;
}

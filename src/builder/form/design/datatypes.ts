import { has, set, type Tag } from '../../markup/tree.ts';
import { controlOf, isGroup, typeOf } from './field.ts';
import { keepingCurrency } from './money.ts';
import { clearRefusals } from './refusals.ts';

/** The built-in datatypes, and what the builder calls them. */
export const DATATYPES = {
  integer: 'A whole number',
  decimal: 'A number with decimals',
  currency: 'An amount of money',
  percent: 'A percentage',
  date: 'A date',
  phone: 'A phone number',
  postal: 'A postal code',
  email: 'An email address',
  iban: 'A bank account (IBAN)',
  card: 'A payment card number',
  ssn: 'A US Social Security number',
  cpf: 'A Brazilian CPF',
  cnpj: 'A Brazilian CNPJ',
};

type Datatype = keyof typeof DATATYPES;

const NUMBERS: Datatype[] = ['integer', 'decimal', 'currency', 'percent'];

export const isNumeric = (datatype = ''): boolean => NUMBERS.some((each) => each === datatype);
export const hasDecimals = (datatype = ''): boolean => isNumeric(datatype) && datatype !== 'integer';

/** The datatypes whose formatted text the field's control can hold. */
export function datatypesFor(field: Tag): Datatype[] {
  const control = controlOf(field);
  const type = typeOf(control);
  if (isGroup(field) || has(field, 'options') || has(field, 'options-from')) return [];
  if (type === 'tel') return ['phone'];
  if (type === 'email') return ['email'];
  if (type !== 'text') return [];
  return has(field, 'compute') || control.attributes.inputmode === 'decimal'
    ? NUMBERS
    : (Object.keys(DATATYPES) as Datatype[]);
}

/** Also removes the settings that do not apply to the new datatype. */
export function setDatatype(design: Tag, field: Tag, datatype: string): void {
  keepingCurrency(design, field, () => set(field, { datatype }));
  if (!isNumeric(datatype)) set(field, { signed: false });
  if (!hasDecimals(datatype)) {
    set(field, { scale: false });
    clearRefusals(field, 'scale');
  }
  if (!datatype && field.attributes.mask === '') set(field, { mask: false });
}

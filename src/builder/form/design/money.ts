import { has, set, setNote, tagsIn, type Tag } from '../../markup/tree.ts';
import { fieldsIn } from './field.ts';
import { clearRefusals } from './refusals.ts';
import { hostOf } from './sending.ts';

const GROUPED_BY_COMMAS = /^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/;
const GROUPED_BY_DOTS = /^[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})$/;

/** Reads `1.5`, `1,5`, `1,250.50` or `1.250,50`, and gives it as markup spells numbers. */
export function readNumber(text: string): string | undefined {
  const [, minus, digits = ''] = /^([-−])?(.*)$/.exec(text.replace(/[\s'’]/g, '')) ?? [];
  let plain = digits.replace(',', '.');
  if (GROUPED_BY_COMMAS.test(digits)) plain = digits.replaceAll(',', '');
  if (GROUPED_BY_DOTS.test(digits)) plain = digits.replaceAll('.', '').replace(',', '.');
  if (!/^(\d{1,15}\.?\d*|\.\d+)$/.test(plain)) return undefined;
  return (minus ? '-' : '') + plain.replace(/^\./, '0.').replace(/\.$/, '');
}

function signsOf(currency: string): string[] {
  if (!/^[A-Z]{3}$/i.test(currency)) return [];
  const signs = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
    const parts = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }).formatToParts(0);
    return parts.find(({ type }) => type === 'currency')!.value;
  });
  return [currency.toUpperCase(), ...signs];
}

/** Reads a price, which may have its currency's sign or code. */
export function readPrice(text: string, currency: string): { price: string; problem?: string } {
  const sign = signsOf(currency).find((each) => text.toUpperCase().includes(each.toUpperCase()));
  const bare = sign ? text.toUpperCase().replace(sign.toUpperCase(), '').trim() : text;
  const price = readNumber(bare) ?? '';
  if (/\p{Sc}/u.test(bare))
    return { price, problem: `This form’s prices are in ${currency}. Change its currency first` };
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(bare))
    return { price, problem: `Write ${bare.replace('.', '')}, or ${bare}0 if these are decimals` };
  return price ? { price } : { price, problem: 'Enter a price, such as 12.50' };
}

const pricedIn = (field: Tag): Tag[] => tagsIn(field).filter((each) => has(each, 'data-price'));

export const hasPrices = (field: Tag): boolean => pricedIn(field).length > 0;

/** Prices that are turned off are remembered, and come back when they are turned on. */
export function setPriced(field: Tag, controls: Tag[], priced: boolean): void {
  for (const control of controls) {
    const price = control.attributes['data-price'] ?? control.notes?.price ?? '0';
    set(control, { 'data-price': priced && price });
    setNote(control, 'price', priced ? undefined : price);
    clearRefusals(control, 'price');
  }
  const showsPrices = has(field, 'show-prices') || field.notes?.showedPrices !== undefined;
  set(field, { 'show-prices': priced && showsPrices });
  setNote(field, 'showedPrices', !priced && showsPrices ? '' : undefined);
}

export const isMoney = (field: Tag): boolean => field.attributes.datatype === 'currency';

export const currencyOf = (design: Tag, field: Tag): string =>
  field.attributes.currency ?? hostOf(design).attributes.currency ?? 'USD';

const amountsIn = (design: Tag): Tag[] =>
  fieldsIn(design).filter((field) => isMoney(field) || has(field, 'show-prices'));

/** The one currency of all the form's amounts, or nothing if a pasted form has several. */
function formCurrencyOf(design: Tag): string | undefined {
  const currencies = new Set(amountsIn(design).map((field) => currencyOf(design, field)));
  if (currencies.size > 1) return undefined;
  return [...currencies][0] ?? hostOf(design).attributes.currency ?? 'USD';
}

/** Prices that are not shown have no currency of their own, and count in that of the totals. */
export function priceCurrencyOf(design: Tag, field: Tag): string {
  const shared = amountsIn(design).includes(field) ? undefined : formCurrencyOf(design);
  return shared ?? currencyOf(design, field);
}

/** If the form has one currency, changes it for all the fields, so that their amounts can still be added up. */
export function setCurrency(design: Tag, field: Tag, currency: string): void {
  if (formCurrencyOf(design) === undefined) {
    set(field, { currency });
    return;
  }
  set(hostOf(design), { currency });
  for (const each of fieldsIn(design)) if (has(each, 'currency')) set(each, { currency });
}

/** Runs a change that makes a field show an amount, and gives the field the currency of the others. */
export function keepingCurrency(design: Tag, field: Tag, change: () => void): void {
  const currency = formCurrencyOf(design);
  change();
  const showsAmount = isMoney(field) || has(field, 'show-prices');
  if (showsAmount && currency && currency !== currencyOf(design, field)) set(field, { currency });
}

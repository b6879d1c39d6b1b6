// Drops the 1 that people type before a North American number, for which a split phone field has no room.
import { datatypeOptions } from '../../../core/datatype.ts';
import { countryOf } from '../../../core/datatypes/shared/country.ts';
import { plainDigits } from '../../../core/numbers.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setNativeValue, dispatchEditEvents } from '../../controls.ts';
import { SEPARATORS, sizeOf } from './segments.ts';

const PREFIX = /^\+?1$/;

function isSplitNorthAmericanPhone(field: FieldController): boolean {
  const { definition, controls, model } = field;
  if (controls.map((control) => sizeOf(field, control)).join() !== '3,3,4') return false;
  const rule = definition.rules.find(({ key }) => key === 'phone');
  const isPhone = rule !== undefined || definition.datatype?.toLowerCase() === 'phone' || controls[0]!.type === 'tel';
  const options = datatypeOptions(definition, model);
  const country = countryOf({ ...options, country: rule?.written[0] ?? options.country });
  return isPhone && (country === 'US' || country === 'CA');
}

/** No area code starts with 1. The prefix stays until the next key, so that the visitor sees each key arrive. */
export function dropTrunkPrefix(form: FormController, event: InputEvent): void {
  const field = form.fieldAt(event.target);
  const first = field?.controls[0];
  if (!field || !first || first !== event.target || event.defaultPrevented || event.isComposing) return;
  if (event.data?.length !== 1 || first.selectionStart !== first.value.length) return;
  if (!PREFIX.test(plainDigits(first.value)) || !isSplitNorthAmericanPhone(field)) return;

  const isSeparator = SEPARATORS.test(event.data);
  if (!isSeparator && !/[2-9]/.test(plainDigits(event.data))) return;
  // WebKit drops the key if the value changes under it, so the key is put in here.
  event.preventDefault();
  setNativeValue(first, isSeparator || !event.cancelable ? '' : event.data);
  dispatchEditEvents([first]);
}

import { MAX_FIELDS } from './limits.ts';

/** Stops the reading or drawing of a form that is too large, before the work has been done. */
export function checkFieldCount(count: number): void {
  if (count > MAX_FIELDS)
    throw new RangeError(`The form has more than ${MAX_FIELDS.toLocaleString('en')} fields, which is the limit.`);
}

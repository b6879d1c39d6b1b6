import { datatypeOptions } from '../../datatype.ts';
import { date as datatype } from '../../datatypes/dates/date.ts';
import type { Rule } from '../../rule.ts';
import { asRule } from '../../datatypes/as-rule.ts';

/** The field's value becomes the ISO date, so that `min`, `max` and expressions can compare it. */
export const date: Rule<{ country?: string }> = {
  ...asRule(datatype),
  refine(reading, spec, scope) {
    const parsed = reading.text && datatype.parse(reading.text, datatypeOptions(spec, scope));
    return parsed && parsed.ok ? { ...reading, text: parsed.canonical, value: parsed.value } : reading;
  },
};

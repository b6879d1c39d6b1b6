import { download } from '../check-failed.ts';
import { datatypeOptions, type Datatype } from '../datatype.ts';
import type { Rule, RuleAnswer } from '../rule.ts';

/** A rule that passes what `datatype` can read, and leaves the text and the value as they are. */
export const asRule = (datatype: Datatype): Rule<{ country?: string }> => ({
  read([country, surplus]) {
    if (!datatype.mistake) return country ? 'takes nothing' : {};
    if (surplus || datatype.mistake({ locale: 'en', country })) return 'takes a country code like GB';
    return country ? { country } : {};
  },
  validate(text, { params, spec, scope }) {
    const options = { ...datatypeOptions(spec, scope), ...params };
    const answer = (): RuleAnswer => {
      const parsed = datatype.parse(text, options);
      return parsed.ok || (typeof parsed.error === 'string' ? parsed.error : { valid: false, ...parsed.error });
    };
    const preparing = datatype.prepare?.(text, options);
    return preparing ? download(preparing.then(answer)) : answer();
  },
});

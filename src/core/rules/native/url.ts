import type { Rule } from '../../rule.ts';

/** An http or https address. For `type="url"` it is any absolute URL, as in HTML. */
export const url: Rule = {
  validate: (text, { native }) => (native || /^https?:\/\/[^\s/\\]\S*$/i.test(text)) && URL.canParse(text),
};

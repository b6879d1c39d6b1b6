import type { Rule } from '../../rule.ts';

/** No host has such a name, and reading it as an international one would take engines quadratic time. */
const hasEndlessHost = (text: string): boolean =>
  /^(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{2000}/i.test(text.replace(/\p{Cc}| /gu, ''));

/** An http or https address. For `type="url"` it is any absolute URL, as in HTML. */
export const url: Rule = {
  validate: (text, { native }) =>
    (native || /^https?:\/\/[^\s/\\]\S*$/i.test(text)) && !hasEndlessHost(text) && URL.canParse(text),
};

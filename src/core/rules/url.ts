import { asVisibleText } from '../reading.ts';
import type { Rule } from '../rule.ts';

const WEB_ADDRESS = /^https?:\/\/[^\s/\\]\S*$/i;

/** No real host is this long, and engines would take quadratic time to read it as an international name. */
const hasOverlongHost = (text: string): boolean =>
  text.length > 2000 && /^(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{2000}/i.test(text.replace(/\p{Cc}| /gu, ''));

/** As when an address is pasted after the `https://` that was already there. */
const SECOND_SCHEME = /^https?:\/\/(?:https?[:/]\/|[^/?#]*:\/\/)/i;

/** A name in its ASCII form, or an IP address. The URL Standard also lets commas and empty labels through. */
const HOST = /^(?:[\w-]+(?:\.[\w-]+)*\.?|\[.+\])$/;

/** Node 20's `URL.canParse` comes to refuse a host such as `bücher.example` once it has been called often. */
function hasPossibleHost(text: string): boolean {
  try {
    const { protocol, hostname } = new URL(text);
    if (protocol !== 'http:' && protocol !== 'https:') return true;
    return HOST.test(hostname) && !SECOND_SCHEME.test(text);
  } catch {
    return false;
  }
}

/** An http or https address. For `type="url"` it is any absolute URL, as in HTML. */
export const url: Rule = {
  messages: { url: 'Enter a web address, like https://example.com' },
  refine: asVisibleText,
  validate(text, { native }) {
    if (!native && !WEB_ADDRESS.test(text)) return false;
    return !hasOverlongHost(text) && hasPossibleHost(text);
  },
};

// Works out what a server's reply says of a send. Status 200 alone proves nothing.
import type { FormController } from '../../../controllers/form-controller.ts';
import type { SendOutcome } from '../../../events.ts';
import { readJson } from './json.ts';

export interface Verdict {
  outcome: SendOutcome;
  /** In a shape that `serverErrors` takes. */
  errors?: unknown;
  /** What the server said of the whole post. */
  quote?: string;
  /** The page that asks the visitor to sign in. */
  signInUrl?: string;
  /** Why the send could not be confirmed, for the page's author. */
  explanation?: string;
}

/** No more of a page is read. */
const MAX_PAGE_LENGTH = 2_000_000;
/** Longer text is a stack trace or the like, and not meant for a visitor. */
const MAX_QUOTE_LENGTH = 300;
const GATEWAY_TIMEOUT = 504;
const UNAVAILABLE = 503;

/** A page without these is no form, sign-in or app's shell, so the parser need not be fetched for it. */
const WORTH_PARSING =
  /<(?:input|select|textarea|val-form|script[^>]{0,500}\ssrc)\b|>\s*(?:please )?(?:sign|log) ?(?:in|on)[^<]{0,80}<\/h1>/i;

/** PHP prints this with status 200, as HTML or as text. */
const PHP_CRASH = /<b>(?:Fatal|Parse) error<\/b>:|^(?:PHP )?(?:Fatal|Parse) error: /m;
/** What a small script prints in place of a page. */
const BARE_ERROR = /^(?:error|fail(?:ed|ure)?|invalid)\b[^<]*$/i;
/** As in `/error.html` or `?status=failed`, but not `?error=0`. */
const ERROR_IN_ADDRESS = /\b(?:error|failed|failure)\b(?!=(?:0|false)?(?:&|$))/i;

function wasRedirectedToError({ redirected, url }: Response): boolean {
  if (!redirected) return false;
  const { pathname, search } = new URL(url);
  return ERROR_IN_ADDRESS.test(pathname === location.pathname ? search : pathname + search);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A server may print warnings before its JSON, and a host may add a comment after it. A page's own data is no reply. */
function embeddedJsonIn(text: string): unknown {
  const start = text.search(/\{\s*"/);
  if (start < 0 || /<(?:html|body|script|pre|textarea)\b/i.test(text.slice(0, start))) return undefined;
  return parseJson(text.slice(start, text.lastIndexOf('}') + 1));
}

const isText = (type: string): boolean => /^$|^text\/|json|html/i.test(type);

async function interpretBody(form: FormController, response: Response, sent: FormData): Promise<Verdict> {
  const type = response.headers.get('Content-Type') ?? '';
  const outcome = response.ok ? 'delivered' : 'refused';
  if (!isText(type)) return { outcome };

  // The reply is cloned, so that a listener can still read it.
  const text = await response.clone().text();
  // PHP labels its JSON as HTML unless it is told otherwise.
  const json = parseJson(text);
  if (json !== undefined) return readJson(form.model, json, response);
  if (response.ok && PHP_CRASH.test(text)) return { outcome: 'unconfirmed' };
  const embeddedJson = embeddedJsonIn(text);
  if (embeddedJson !== undefined) return readJson(form.model, embeddedJson, response);
  if (response.ok && /json/i.test(type) && text.includes('{')) return { outcome: 'unconfirmed' };
  if (BARE_ERROR.test(text.trim())) return { outcome: 'refused', quote: text.trim() };
  if (/^text\/plain/i.test(type)) return response.ok ? { outcome } : { outcome, quote: text.trim() };
  if (!WORTH_PARSING.test(text)) return { outcome };
  const { readPage } = await import('./page.ts');
  return readPage(form, text.slice(0, MAX_PAGE_LENGTH), response, sent);
}

export async function interpretReply(form: FormController, response: Response, sent: FormData): Promise<Verdict> {
  const { ok, status } = response;
  // The server behind the gateway may have taken the answers, and only been slow.
  if (status === GATEWAY_TIMEOUT) return { outcome: 'unconfirmed' };
  const isRefusal = status >= 400 && status < 500;
  if (!ok && !isRefusal && status !== UNAVAILABLE) return { outcome: 'failed' };

  const unread: Verdict = { outcome: ok ? 'unconfirmed' : 'refused' };
  const verdict = await interpretBody(form, response, sent).catch(() => unread);
  if (verdict.outcome === 'delivered' && wasRedirectedToError(response)) return { outcome: 'unconfirmed' };
  const quote = verdict.quote && verdict.quote.length <= MAX_QUOTE_LENGTH ? verdict.quote : undefined;
  return status === UNAVAILABLE ? { outcome: 'failed', quote } : { ...verdict, quote };
}

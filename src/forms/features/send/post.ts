// `send="fetch"` and `send="json"`.
import { writtenTypeOf } from '../../../core/definition/definition.ts';
import { NOTE_NAME } from '../../../core/post-note.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { emit } from '../../dom.ts';
import type { SendOutcome, SubmitDetail } from '../../events.ts';
import type { Phrase } from '../shared/notice.ts';
import { rowCountsEntry } from '../shared/row-counts.ts';
import { interpretReply, type Verdict } from './replies/reply.ts';
import { credentialsOf, headersOf } from './request-settings.ts';
import { SendError, settingFor, type Receipt } from './transport.ts';

type Encoding = 'form' | 'json';

/** An upload may rightly take longer, and has no limit. */
const TIMEOUT_MS = 60_000;
const PROBE_TIMEOUT_MS = 5000;

const OUTCOMES: SendOutcome[] = ['delivered', 'refused', 'failed', 'unconfirmed'];
const UNCONFIRMED = { key: 'ui.send.unconfirmed' };

const withCrLf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

/** What the browser would have posted. */
export function urlEncoded(data: FormData): URLSearchParams {
  const pairs = [...data].map(([name, value]) => [name, typeof value === 'string' ? withCrLf(value) : value.name]);
  return new URLSearchParams(pairs);
}

/** `values` leaves out what the server also needs: the pressed button, a filled trap, a changed language, empty rows. */
function asJson({ fields, language, model }: FormController, { values, submitter }: SubmitDetail): string {
  const others: { name: string; value: string }[] = fields
    .filter(({ definition }) => writtenTypeOf(definition) === 'trap')
    .map(({ controls }) => controls[0]!)
    .filter(({ value }) => value);
  if (submitter instanceof HTMLButtonElement || submitter instanceof HTMLInputElement) others.push(submitter);
  const { words } = language;
  if (words.length > 0) others.push({ name: NOTE_NAME, value: words.join(' ') });
  const entries = others.filter(({ name }) => name).map(({ name, value }) => [name, value]);
  const valuedNames = model.fields.filter((field) => model.hasValue(field)).map(({ name }) => name);
  const rowCounts = rowCountsEntry(model, valuedNames);
  if (rowCounts) entries.push(rowCounts);
  return JSON.stringify({ ...Object.fromEntries(entries), ...values });
}

function requestFor(
  form: FormController,
  answers: SubmitDetail,
  encoding: Encoding,
  headers: Headers,
): [URL, RequestInit] {
  const { formData, submitter } = answers;
  const url = new URL(settingFor(form, 'action', submitter) || location.href, document.baseURI);
  if (!headers.has('Accept')) headers.set('Accept', 'application/json');
  const hasFiles = [...formData.values()].some((value) => typeof value !== 'string' && value.name);
  // A send goes on when the form leaves the page, since the form may only be moving.
  const signal = hasFiles ? null : AbortSignal.timeout(TIMEOUT_MS);
  const common = { headers, signal, credentials: credentialsOf(form) };
  const post = { ...common, method: 'POST' };
  if (hasFiles) {
    // Only a multipart post can carry files, and only the browser knows its boundary.
    headers.delete('Content-Type');
    return [url, { ...post, body: formData }];
  }
  if (encoding === 'json') {
    if (!headers.has('Content-Type')) headers.set('Content-Type', 'application/json');
    return [url, { ...post, body: asJson(form, answers) }];
  }
  if (settingFor(form, 'method', submitter).toLowerCase() === 'get') {
    url.search = urlEncoded(formData).toString();
    return [url, { ...common, cache: 'no-store' }];
  }
  return [url, { ...post, body: urlEncoded(formData) }];
}

/**
 * Sends a HEAD request to the site's root. If the server answers, it may have taken the post although no reply could be
 * read.
 */
async function isReachable({ origin }: URL): Promise<boolean> {
  if (!navigator.onLine) return false;
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  return fetch(origin, { method: 'HEAD', mode: 'no-cors', cache: 'no-store', credentials: 'omit', signal }).then(
    () => true,
    () => signal.aborted,
  );
}

export const isTimeout = (error: unknown): boolean => error instanceof DOMException && error.name === 'TimeoutError';

/** `fetch` rejects alike whether the post never left, or its reply was lost or may not be read. */
export async function errorWithoutReply(form: FormController, url: URL, cause: unknown): Promise<SendError> {
  const hasTimedOut = isTimeout(cause);
  if (!hasTimedOut && !(await isReachable(url))) return new SendError(form, { key: 'ui.send.network' }, { cause });

  const error = new SendError(form, UNCONFIRMED, { cause });
  error.outcome = 'unconfirmed';
  if (!hasTimedOut && url.origin !== location.origin) {
    error.explanation = `The reply from ${url.origin} could not be read. That server must allow ${location.origin} by CORS, with the header Access-Control-Allow-Origin.`;
  }
  return error;
}

/** Fires `val-reply`, whose listeners may change the outcome. */
export function emitReplyEvent({ host }: FormController, response: Response, verdict: Verdict): Verdict {
  const detail = { response: response.clone(), outcome: verdict.outcome };
  emit(host!, 'val-reply', detail);
  const { outcome } = detail;
  if (outcome === verdict.outcome) return verdict;
  if (OUTCOMES.includes(outcome)) return { outcome };
  reportError(new TypeError(`The outcome of val-reply must be one of ${OUTCOMES.join(', ')}, but is “${outcome}”.`));
  return verdict;
}

export function phraseFor({ outcome, quote, signInUrl }: Verdict, { ok, status }: Response): Phrase {
  if (signInUrl) return { key: 'ui.send.signIn', link: { key: 'ui.send.signIn.link', href: signInUrl } };
  if (outcome === 'unconfirmed') return UNCONFIRMED;
  return ok ? { key: 'ui.send.refused', quote } : { key: 'ui.send.status', params: { status }, quote };
}

export async function post(form: FormController, answers: SubmitDetail, encoding: Encoding): Promise<Receipt> {
  const [url, request] = requestFor(form, answers, encoding, await headersOf(form));
  const response = await fetch(url, request).catch(async (cause: unknown) => {
    throw await errorWithoutReply(form, url, cause);
  });
  const verdict = emitReplyEvent(form, response, await interpretReply(form, response, answers.formData));
  const { outcome, errors, explanation } = verdict;
  if (outcome === 'delivered') return { outcome: 'sent', phrase: { key: 'ui.send.done' }, response };
  throw Object.assign(new SendError(form, phraseFor(verdict, response)), { outcome, response, errors, explanation });
}

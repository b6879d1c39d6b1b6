// Answers a visitor, as JSON for a script and as a page for a browser.
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { originOf } from '../client.ts';
import { reasonOf } from '../reason.ts';
import { messagePage } from './pages.ts';
import type { Receipt } from './receive.ts';
import { Refusal } from './refusal.ts';
import type { Visit } from './visit.ts';
import { say } from './words/say.ts';

const OUTAGE_RETRY_SECONDS = 30;
/** After these statuses a retry can succeed, so the reply shows the form with the answers filled in. */
const TEMPORARY_STATUSES = new Set([429, 503]);

/** Any site may read a reply, so that one which is not in `origins` can show why it was refused. */
export const CORS_HEADERS = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Expose-Headers': 'Retry-After' };

export function jsonReply(status: ContentfulStatusCode, body: object, headers = {}): Response {
  const type = { 'Content-Type': 'application/json', 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
  return new Response(JSON.stringify(body), { status, headers: { ...type, ...CORS_HEADERS, ...headers } });
}

/** The owner's markup is on the admin pages' origin, so none of its scripts may run. */
function policyFor({ c, services, form }: Visit): string {
  const { host } = new URL(originOf(c, services.options));
  const origins = form?.settings.origins ?? [];
  return [
    "default-src 'none'",
    // A policy cannot name an IPv6 address. The hub's other addresses give no script that a page could use.
    `script-src ${/^[\w.:-]+$/.test(host) ? `${host}/fieldkeeper/` : "'self'"}`,
    "style-src 'self' 'unsafe-inline' https:",
    "img-src 'self' https: data: blob:",
    "font-src 'self' https:",
    "connect-src 'self' https:",
    "base-uri 'none'",
    ...(origins.length > 0 ? [`frame-ancestors 'self' ${origins.join(' ')}`] : []),
  ].join('; ');
}

export function pageReply(visit: Visit, status: ContentfulStatusCode, html: string, headers = {}): Response {
  return visit.c.html(html, status, {
    'Content-Security-Policy': policyFor(visit),
    'Cache-Control': 'private, no-cache',
    'X-Content-Type-Options': 'nosniff',
    ...CORS_HEADERS,
    ...headers,
  });
}

export async function replyWithReceipt(visit: Visit, receipt: Receipt): Promise<Response> {
  const { name, settings } = visit.form!;
  const { serverForm, version } = visit.compiled!;
  if ('errors' in receipt) {
    const errors = receipt.errors.map(({ field, rule, message }) => ({ field, rule, message }));
    if (visit.wantsJson) return jsonReply(422, { errors });
    return pageReply(visit, 422, serverForm.render({ data: (await visit.readPost()).data, errors: receipt.errors }));
  }
  const { redirect } = settings;
  if (visit.wantsJson) return jsonReply(receipt.isRepeat ? 200 : 201, { id: receipt.id, redirect });
  const thanks = redirect ? new URL(redirect).href : `/forms/${name}/thanks?v=${version}`;
  return visit.c.body(null, 303, { Location: thanks, ...CORS_HEADERS });
}

/** Anything unforeseen is an outage to the visitor, such as a database that is down or a disk that is full. */
function outageFor(visit: Visit, error: unknown): Refusal {
  const { options, forms } = visit.services;
  options.log(`A request to the form ${JSON.stringify(visit.name)} failed: ${reasonOf(error)}`);
  const remembered = forms.recall(visit.name, visit.version);
  visit.form ??= remembered?.form;
  visit.compiled ??= remembered?.compiled;
  return new Refusal(503, 'unavailable', { retryAfter: OUTAGE_RETRY_SECONDS });
}

async function refilledPage(visit: Visit, message: string): Promise<string | undefined> {
  const { compiled, c } = visit;
  if (!compiled || c.req.method !== 'POST') return undefined;
  const post = await visit.readPost().catch(() => undefined);
  return post && compiled.serverForm.render({ data: post.data, errors: [{ message }] });
}

export async function replyWithRefusal(visit: Visit, error: unknown): Promise<Response> {
  const { status, key, details } = error instanceof Refusal ? error : outageFor(visit, error);
  const lang = visit.compiled?.lang ?? 'en';
  const headers = details.retryAfter ? { 'Retry-After': String(details.retryAfter) } : {};
  const message = say(key, lang, details.params);
  if (visit.wantsJson) {
    const challenge = key === 'needsProof' ? await visit.services.proofs.challenge(visit.form!.name) : undefined;
    return jsonReply(status, { message, challenge }, headers);
  }
  // A rate-limited post with files is not shown again, since reading its files is the work that the limit should
  // prevent.
  const isLarge = status === 429 && visit.c.req.header('Content-Type')?.includes('multipart');
  const refilled = TEMPORARY_STATUSES.has(status) && !isLarge ? await refilledPage(visit, message) : undefined;
  const advice = visit.c.req.method === 'POST' ? say('goBack', lang) : undefined;
  return pageReply(visit, status, refilled ?? messagePage(lang, message, advice), headers);
}

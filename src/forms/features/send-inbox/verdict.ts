// Works out what an inbox's reply says of a send, and what to tell the visitor.
import type { FormController } from '../../controllers/form-controller.ts';
import { emitReplyEvent, phraseFor } from '../send/post.ts';
import { interpretReply, type Verdict } from '../send/replies/reply.ts';
import { webAddressOf } from '../send/settings.ts';
import { SendError, type Receipt } from '../send/transport.ts';
import type { Phrase } from '../shared/notice.ts';
import type { Reply } from './request.ts';

/** With these, an inbox gives a `message` that is a whole sentence for the visitor. */
const STATUSES_WITH_MESSAGE = [403, 404, 410, 413, 429, 503];
/** The form is closed, or the post is too large. */
const FINAL_STATUSES = [410, 413];
const UNAVAILABLE = 503;

export const SAFE_TO_REPEAT: Phrase = { key: 'ui.send.inbox.unconfirmed' };

/** A gateway could not reach the inbox, or gave up waiting for it. */
export const isGatewayFailure = ({ response }: Reply): boolean => [502, 504].includes(response.status);

export function refusalIn({ response, json: { message } }: Reply): string | undefined {
  if (!STATUSES_WITH_MESSAGE.includes(response.status) || typeof message !== 'string') return undefined;
  return message.trim() || undefined;
}

function hasEntryId({ response, json: { id } }: Reply): boolean {
  return [200, 201].includes(response.status) && (typeof id === 'number' || (typeof id === 'string' && id !== ''));
}

async function verdictOn(form: FormController, reply: Reply, sent: FormData, isInDoubt: boolean): Promise<Verdict> {
  const { response } = reply;
  if (isGatewayFailure(reply)) return { outcome: isInDoubt ? 'unconfirmed' : 'failed' };
  if (refusalIn(reply)) return { outcome: response.status === UNAVAILABLE ? 'failed' : 'refused' };
  const verdict = await interpretReply(form, response, sent);
  if (!response.ok) return verdict;

  const isRefused = verdict.outcome === 'refused';
  if (hasEntryId(reply) && !isRefused) return { outcome: 'delivered' };
  const explanation = `Its action is not an inbox: it answered with status ${response.status}, where an inbox gives 200 or 201 and JSON with an id. Check the address, or use send="fetch".`;
  return isRefused ? { ...verdict, explanation } : { outcome: 'unconfirmed', explanation };
}

function phraseOf(verdict: Verdict, reply: Reply): Phrase {
  // Only an inbox can promise that a repeat is harmless, and a 2xx that is unconfirmed came from something else.
  if (verdict.outcome === 'unconfirmed' && !reply.response.ok) return SAFE_TO_REPEAT;
  const quote = refusalIn(reply);
  const phrase = phraseFor(verdict, reply.response);
  return quote ? { ...phrase, quote, isQuoteAlone: true } : phrase;
}

/** Ends a send with its last reply. It throws unless the answers were delivered. */
export async function receiptFor(
  form: FormController,
  reply: Reply,
  sent: FormData,
  isInDoubt: boolean,
): Promise<Receipt> {
  const { response, json } = reply;
  const verdict = emitReplyEvent(form, response, await verdictOn(form, reply, sent, isInDoubt));
  const { outcome, errors, explanation } = verdict;
  if (outcome === 'delivered') {
    const redirect = webAddressOf(json.redirect, response.url);
    return { outcome: 'sent', phrase: { key: 'ui.send.done' }, response, redirect };
  }
  const isFinal = FINAL_STATUSES.includes(response.status);
  const error = new SendError(form, phraseOf(verdict, reply));
  throw Object.assign(error, { outcome, response, errors, explanation, isFinal });
}

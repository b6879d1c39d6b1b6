// One send to an inbox, from the press of the button to its outcome. It may take several requests.
import type { Challenge } from 'altcha-lib/types';
import type { FormController } from '../../controllers/form-controller.ts';
import type { SubmitDetail } from '../../events.ts';
import { errorWithoutReply, isTimeout, urlEncoded } from '../send/post.ts';
import { credentialsOf } from '../send/request-settings.ts';
import { SendError, type Receipt, type ReportStatus } from '../send/transport.ts';
import { KeyHolder } from './idempotency-key.ts';
import { errorsOverLimits, filesIn, type ChosenFile } from './limits.ts';
import { challengeIn, proofFor } from './proof.ts';
import { fetchReply, upload, type InboxRequest, type Reply } from './request.ts';
import { StatusReporter } from './status-reporter.ts';
import { isGatewayFailure, receiptFor, refusalIn, SAFE_TO_REPEAT } from './verdict.ts';

/** The pause before each new try, after a lost connection. */
const RETRY_DELAYS_MS = [1000, 2000, 4000];
const LIMITS_TIMEOUT_MS = 10_000;
/** How many challenges are solved in answer to posts. A second is needed if the first has expired on the way. */
const MAX_CHALLENGES = 2;

const FORBIDDEN = 403;
const CONFLICT = 409;
const GATEWAY_TIMEOUT = 504;

export class Delivery {
  /** It may have left the page by now, since a send goes on when its form is moved. */
  readonly #form: FormController;
  readonly #data: FormData;
  readonly #files: ChosenFile[];
  readonly #url: URL;
  readonly #keys: KeyHolder;
  readonly #status: StatusReporter;
  readonly #cancelling = new AbortController();
  readonly #retryDelays = [...RETRY_DELAYS_MS];
  #headers = new Headers();
  /** All of the present post has left the browser, or may have. */
  #mayHaveLeft = false;
  /** A post of this send has failed without a sign of how far it got. */
  #hasLostPost = false;

  constructor(form: FormController, answers: SubmitDetail, url: URL, report: ReportStatus) {
    this.#form = form;
    this.#data = answers.formData;
    this.#files = filesIn(answers.formData);
    this.#url = url;
    this.#keys = new KeyHolder(form, answers, url);
    this.#status = new StatusReporter(report, () => this.#cancelling.abort());
  }

  get #request(): InboxRequest {
    const credentials = credentialsOf(this.#form);
    return { url: this.#url, headers: this.#headers, credentials, signal: this.#cancelling.signal };
  }

  /** `headers` are the author's. It throws a `SendError` unless the answers are delivered. */
  async run(headers: Headers): Promise<Receipt> {
    this.#headers = headers;
    if (!headers.has('Accept')) headers.set('Accept', 'application/json');
    // Only the browser knows the boundary of a multipart post.
    if (this.#files.length > 0) headers.delete('Content-Type');

    let reply: Reply;
    try {
      reply = (await this.#prepareUpload()) ?? (await this.#postUntilAnswered());
    } catch (error) {
      throw this.#cancelling.signal.aborted ? this.#cancelledError() : error;
    }
    const receipt = await receiptFor(this.#form, reply, this.#data, this.#keys.key.isInDoubt);
    this.#keys.forgetAll();
    return receipt;
  }

  /** Asks the inbox what it takes, so that no upload is wasted. Gives its reply if that is a refusal. */
  async #prepareUpload(): Promise<Reply | undefined> {
    if (this.#files.length === 0) return undefined;
    const form = this.#form;
    this.#status.working();
    const reply = await fetchReply(this.#request, undefined, LIMITS_TIMEOUT_MS).catch(() => undefined);
    if (!reply) return undefined;

    const challenge = challengeIn(reply);
    // After an earlier post the entry may be stored already. Only posting again can confirm that, so do not refuse
    // here.
    if (!this.#keys.key.wasPosted) {
      if (!challenge && refusalIn(reply)) return reply;
      const errors = errorsOverLimits(this.#files, reply.json.limits, form.locale);
      if (errors.length > 0) {
        throw Object.assign(new SendError(form, { key: 'ui.send.refused' }), { outcome: 'refused', errors });
      }
    }
    if (challenge) await this.#solveChallenge(challenge);
    return undefined;
  }

  /** Posts, and posts again if the inbox asks for a new key or a proof of work. */
  async #postUntilAnswered(): Promise<Reply> {
    let hasRenewedKey = false;
    let challenges = 0;
    for (;;) {
      const reply = await this.#postWithRetries();
      const { status } = reply.response;
      const challenge = status === FORBIDDEN ? challengeIn(reply) : undefined;
      if (status === CONFLICT && !hasRenewedKey) {
        hasRenewedKey = true;
        this.#keys.renew();
      } else if (challenge && challenges < MAX_CHALLENGES) {
        challenges++;
        await this.#solveChallenge(challenge);
      } else {
        return reply;
      }
    }
  }

  async #postWithRetries(): Promise<Reply> {
    for (;;) {
      let reply: Reply;
      try {
        reply = await this.#post();
      } catch (cause) {
        if (await this.#waitToRetry()) continue;
        throw await this.#lostConnectionError(cause);
      }
      if (!isGatewayFailure(reply) || !(await this.#waitToRetry())) return reply;
    }
  }

  async #post(): Promise<Reply> {
    const { signal } = this.#cancelling;
    signal.throwIfAborted();
    const { key } = this.#keys;
    const isUpload = this.#files.length > 0;
    this.#headers.set('Idempotency-Key', key.text);
    key.wasPosted = true;
    this.#mayHaveLeft = !isUpload && navigator.onLine;
    try {
      const reply = await (isUpload ? this.#upload() : fetchReply(this.#request, urlEncoded(this.#data)));
      if (reply.response.status === GATEWAY_TIMEOUT) key.isInDoubt = true;
      return reply;
    } catch (error) {
      // A small post fails alike whether it has left or not. `#lostConnectionError` finds out which.
      const wasAwaitingReply = isUpload || signal.aborted || isTimeout(error);
      if (this.#mayHaveLeft && wasAwaitingReply) key.isInDoubt = true;
      else if (this.#mayHaveLeft) this.#hasLostPost = true;
      throw error;
    }
  }

  #upload(): Promise<Reply> {
    return upload(this.#request, this.#data, (fraction) => {
      this.#mayHaveLeft = fraction === undefined || fraction === 1;
      this.#status.uploading(fraction);
    });
  }

  async #solveChallenge(challenge: Challenge): Promise<void> {
    this.#status.working();
    const proof = await this.#unlessCancelled(proofFor(this.#form, challenge, this.#cancelling));
    this.#headers.set('Fieldkeeper-Proof', proof);
  }

  /** Tells whether there is to be another try. A form that has left the page makes none. */
  async #waitToRetry(): Promise<boolean> {
    this.#cancelling.signal.throwIfAborted();
    const host = this.#form.host!;
    const delay = this.#retryDelays.shift();
    if (delay === undefined || !host.isConnected) return false;
    this.#status.retrying();
    await this.#unlessCancelled(new Promise((resolve) => setTimeout(resolve, delay)));
    return host.isConnected;
  }

  /** Cancel takes effect at once, without waiting for `work` to end. */
  #unlessCancelled<Result>(work: Promise<Result>): Promise<Result> {
    const { signal } = this.#cancelling;
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      signal.throwIfAborted();
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  }

  async #lostConnectionError(cause: unknown): Promise<SendError> {
    const form = this.#form;
    const { key } = this.#keys;
    // After a timeout, `#post` has already noted whether the whole post had left.
    const probed = isTimeout(cause)
      ? undefined
      : await this.#unlessCancelled(errorWithoutReply(form, this.#url, cause));
    if (probed?.outcome === 'unconfirmed') key.isInDoubt = true;
    if (!key.isInDoubt) return new SendError(form, { key: 'ui.send.network' }, { cause });

    const explanation =
      probed?.explanation &&
      `${probed.explanation} It must also allow the headers Idempotency-Key and Fieldkeeper-Proof.`;
    return Object.assign(new SendError(form, SAFE_TO_REPEAT, { cause }), { outcome: 'unconfirmed', explanation });
  }

  #cancelledError(): SendError {
    const mayHaveArrived = this.#keys.key.isInDoubt || this.#hasLostPost;
    const phrase = { key: mayHaveArrived ? 'ui.send.inbox.cancelledLate' : 'ui.send.inbox.cancelled' };
    const error = new SendError(this.#form, phrase, { cause: this.#cancelling.signal.reason });
    return Object.assign(error, { outcome: mayHaveArrived ? 'unconfirmed' : 'failed' });
  }
}

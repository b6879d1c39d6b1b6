// Works through the outbox. A delivery is claimed while it is being sent, so that several hubs send it once.
import { setTimeout } from 'node:timers/promises';
import { repeatTask } from '../repeat.ts';
import type { Settings } from '../forms/settings.ts';
import { reasonOf } from '../reason.ts';
import {
  claimDelivery,
  extendClaim,
  postponeDelivery,
  reachedBy,
  removeDelivery,
  type Delivery,
} from '../store/outbox.ts';
import type { DeliveryKind } from '../store/tables.ts';
import { HOUR_MS } from '../time.ts';
import { deliver, type DeliveryServices } from './deliver.ts';
import { PartlyRefused } from './mailer.ts';

const POLL_MS = 1000;
/**
 * How long a claim lasts. If a hub dies, another takes the delivery over after this time. A live hub renews its claim.
 */
const CLAIM_MS = 20_000;
/** The limit is per kind of delivery, so that a webhook that hangs holds up no mail. */
const MAX_AT_ONCE = 4;
/** This many attempts take about three days. */
const MAX_ATTEMPTS = 84;
const MAX_ERROR_LENGTH = 300;

/** Two seconds, then twice as long each time, up to an hour. */
const nextTry = ({ attempts }: Delivery): number | null =>
  attempts < MAX_ATTEMPTS ? Date.now() + Math.min(1000 * 2 ** attempts, HOUR_MS) : null;

export class Courier {
  readonly #services: DeliveryServices;
  /** The loops that are sending just now. */
  readonly #workers = new Map<DeliveryKind, Set<Promise<void>>>();
  #signal = AbortSignal.abort();

  constructor(services: DeliveryServices) {
    this.#services = services;
    const kinds: DeliveryKind[] = services.mailer ? ['notify', 'confirm', 'webhook'] : ['webhook'];
    for (const kind of kinds) this.#workers.set(kind, new Set());
  }

  /** Sends deliveries until `signal` aborts, and resolves once those under way have finished. */
  async run(signal: AbortSignal): Promise<void> {
    this.#signal = signal;
    await repeatTask(async () => this.wake(), POLL_MS, this.#services.options.log, signal);
    await Promise.all([...this.#workers.values()].flatMap((workers) => [...workers]));
  }

  wake(): void {
    for (const kind of this.#workers.keys()) this.#startWorker(kind);
  }

  /** Starts sending the kinds of delivery that a new entry causes under these settings. */
  wakeFor({ notify, confirm, webhook }: Settings): void {
    if (notify?.length) this.#startWorker('notify');
    if (confirm) this.#startWorker('confirm');
    if (webhook) this.#startWorker('webhook');
  }

  #startWorker(kind: DeliveryKind): void {
    const workers = this.#workers.get(kind);
    if (!workers || workers.size >= MAX_AT_ONCE || this.#signal.aborted) return;
    const worker = this.#sendAllDue(kind)
      // The database is down, which posts and /health report. The next poll tries again.
      .catch(() => {})
      .finally(() => workers.delete(worker));
    workers.add(worker);
  }

  async #sendAllDue(kind: DeliveryKind): Promise<void> {
    while (!this.#signal.aborted) {
      const delivery = await claimDelivery(this.#services.store, kind, Date.now() + CLAIM_MS);
      if (!delivery) return;
      this.#startWorker(kind);
      await this.#send(delivery);
    }
  }

  async #send(delivery: Delivery): Promise<void> {
    const { db } = this.#services.store;
    const renew = (): Promise<void> => extendClaim(db, delivery, Date.now() + CLAIM_MS).catch(() => {});
    const renewal = setInterval(renew, CLAIM_MS / 4);
    try {
      await deliver(this.#services, delivery);
      await this.#retryUntilWritten(() => removeDelivery(db, delivery.id));
    } catch (error) {
      await this.#postpone(delivery, error);
    } finally {
      clearInterval(renewal);
    }
  }

  async #postpone(delivery: Delivery, cause: unknown): Promise<void> {
    const { store, options } = this.#services;
    const error = reasonOf(cause)
      .replace(/\p{Cc}+/gu, ' ')
      .slice(0, MAX_ERROR_LENGTH);
    if (error !== delivery.error) options.log(`A ${delivery.kind === 'webhook' ? 'webhook' : 'mail'} failed: ${error}`);
    const reached = JSON.stringify([...reachedBy(delivery), ...(cause instanceof PartlyRefused ? cause.reached : [])]);
    await this.#retryUntilWritten(() =>
      postponeDelivery(store.db, { ...delivery, error, reached, due: nextTry(delivery) }),
    );
  }

  /** Retries a write until the database is back. If a delivery's outcome were not recorded, it would be sent again. */
  async #retryUntilWritten(write: () => Promise<void>): Promise<void> {
    for (;;) {
      try {
        return await write();
      } catch {
        if (this.#signal.aborted) return;
        await setTimeout(POLL_MS / 4);
      }
    }
  }
}

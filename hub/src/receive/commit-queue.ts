// Commits the posts that arrive together in one transaction. Waiting for the disk is most of what a post costs, and
// they then wait once. Nobody is answered before their own entry is on the disk.
import { setImmediate } from 'node:timers/promises';
import type { Database } from '../store/tables.ts';
import { commit, type Arrival } from './commit.ts';

interface Batch {
  arrivals: Arrival[];
  committed: Promise<void>;
}

const MAX_BATCH = 64;

export class CommitQueue {
  readonly #db: Database;
  /** The batches that still take arrivals, by their form's id. */
  readonly #open = new Map<number, Batch>();

  constructor(db: Database) {
    this.#db = db;
  }

  async add(arrival: Arrival): Promise<void> {
    const { form, verdict } = arrival;
    // A file would keep the others waiting, and spam goes to another folder.
    if (verdict.uploads.length > 0 || verdict.isSpam) return commit(this.#db, [arrival]);

    const batch = this.#open.get(form.id) ?? this.#start(form.id);
    if (batch.arrivals.push(arrival) === MAX_BATCH) this.#open.delete(form.id);
    try {
      await batch.committed;
    } catch (error) {
      if (batch.arrivals.length === 1) throw error;
      // Try this post alone: another may have caused the failure, or the form may have room for only some. Its unique
      // id keeps it from being stored twice.
      await commit(this.#db, [arrival]);
    }
  }

  #start(form: number): Batch {
    const arrivals: Arrival[] = [];
    const committed = setImmediate().then(() => {
      if (this.#open.get(form)?.arrivals === arrivals) this.#open.delete(form);
      return commit(this.#db, arrivals);
    });
    const batch = { arrivals, committed };
    this.#open.set(form, batch);
    return batch;
  }
}

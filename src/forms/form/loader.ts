import type { LiveForm } from './live-form.ts';

/** Behaviour that loads on demand. `attach` runs once for each form: it sets up the fields that are there, and hooks the rest. */
export type Part = () => Promise<{ attach(live: LiveForm): void }>;

/** Loads the parts that a form asks for, and keeps track of what a submit must wait for. */
export class Loader {
  /** How many downloads are under way. */
  busy = 0;
  /** The work that the next submit starts again. */
  readonly failed: (() => Promise<unknown>)[] = [];
  readonly #live: LiveForm;
  readonly #used = new Set<Part>();
  readonly #after: (() => void)[] = [];

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** Holds submits and `updateComplete` until `work` is done. */
  hold(work: () => Promise<unknown>): void {
    this.busy++;
    void work()
      .catch((error: unknown) => {
        this.failed.push(work);
        reportError(error);
      })
      .then(() => {
        this.#live.settle();
        this.busy--;
        for (const next of this.#after.splice(0)) this.afterLoading(next);
      });
  }

  use(part: Part): void {
    if (this.#used.has(part)) return;
    this.#used.add(part);
    this.hold(() => part().then(({ attach }) => this.#live.signal.aborted || attach(this.#live)));
  }

  /** Runs `work` when all that is loading has arrived. */
  afterLoading(work: () => void): void {
    if (this.busy) this.#after.push(work);
    else work();
  }
}

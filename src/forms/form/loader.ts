import { PARTS, type Part } from '../parts.ts';
import type { LiveForm } from './live-form.ts';

/** Loads the parts that a form asks for, and keeps track of what a submit must wait for. */
export class Loader {
  readonly #live: LiveForm;
  readonly #used = new Set<Part>();
  readonly #running = new Set<Promise<unknown>>();
  readonly #failed: (() => Promise<unknown>)[] = [];

  readonly #after: (() => void)[] = [];

  constructor(live: LiveForm) {
    this.#live = live;
  }

  get busy(): boolean {
    return this.#running.size > 0;
  }

  get failed(): boolean {
    return this.#failed.length > 0;
  }

  /** Holds submits and `updateComplete` until `work` is done. If it fails, the next submit starts it again. */
  hold(work: () => Promise<unknown>): void {
    const running = work()
      .catch((error: unknown) => {
        this.#failed.push(work);
        reportError(error);
      })
      .finally(() => {
        this.#running.delete(running);
        for (const next of this.#after.splice(0)) this.afterLoading(next);
      });
    this.#running.add(running);
  }

  use(part: Part): void {
    const live = this.#live;
    if (this.#used.has(part)) return;
    this.#used.add(part);
    this.hold(async () => {
      const { attach } = await part.load();
      if (live.signal.aborted) return;
      attach(live);
      live.settle();
    });
  }

  /** `attributes` are all those that the form and its newly read fields carry. */
  useAskedFor(attributes: Set<string>, scanned: boolean): void {
    for (const part of PARTS) {
      if (this.#used.has(part)) continue;
      if (part.attributes?.split(' ').some((name) => attributes.has(name)) || (scanned && part.when?.(this.#live)))
        this.use(part);
    }
  }

  /** Runs `work` when all that is loading has arrived, and before anything that waits for that goes on. */
  afterLoading(work: () => void): void {
    if (this.busy) this.#after.push(work);
    else work();
  }

  retry(): void {
    for (const work of this.#failed.splice(0)) this.hold(work);
  }

  async loaded(): Promise<void> {
    while (this.busy) await Promise.all(this.#running);
  }
}

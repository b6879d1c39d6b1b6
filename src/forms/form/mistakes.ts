import type { Mistake } from '../../core/mistake.ts';
import { diagnostics } from '../parts.ts';
import type { LiveForm } from './live-form.ts';

/** An author's mistakes, by the element that they are explained at and by who found them. */
export class Mistakes {
  readonly #live: LiveForm;
  readonly #found = new Map<Element, Map<unknown, Mistake[]>>();

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** Replaces what `source` had found at `element`. */
  set(element: Element, source: unknown, mistakes: Mistake[]): void {
    if (!mistakes.length && !this.#found.get(element)?.has(source)) return;
    const here = this.#found.get(element) ?? new Map<unknown, Mistake[]>();
    if (mistakes.length) here.set(source, mistakes);
    else here.delete(source);
    if (here.size) this.#found.set(element, here);
    else this.#found.delete(element);
    this.#live.loader.use(diagnostics);
    this.#live.hooks.mistakes.run(element);
  }

  at(element: Element): Mistake[] {
    return [...(this.#found.get(element)?.values() ?? [])].flat();
  }

  places(): Element[] {
    return [...this.#found.keys()];
  }
}

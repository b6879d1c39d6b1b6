import { fieldOf } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** Turns changes of a form's markup into a new scan, with the fields that must be read again. */
export class MarkupWatch {
  readonly #live: LiveForm;
  readonly #markup = new MutationObserver((records) => this.#note(records));
  readonly #language = new MutationObserver((records) => this.#note(records));
  readonly #watched = new Set<Node>();
  #quiet = false;

  constructor(live: LiveForm) {
    this.#live = live;
    live.signal.addEventListener('abort', () => {
      this.#watched.clear();
      this.#markup.disconnect();
      this.#language.disconnect();
    });
    for (let root: Node | undefined = live.root; root; root = (root as ShadowRoot).host?.getRootNode()) {
      this.#language.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
  }

  /** Call it within `quietly`. */
  watch(node: Node): void {
    this.#watched.add(node);
  }

  /** Takes in the changes so far, and then runs `write` without taking its changes for the author's. */
  quietly(write?: () => void): void {
    if (this.#quiet) return write?.();
    this.#note(this.#markup.takeRecords());
    if (!write) return this.#note(this.#language.takeRecords());
    this.#quiet = true;
    // To look away costs less than to have a record made of each write.
    this.#markup.disconnect();
    try {
      write();
    } finally {
      for (const node of this.#watched)
        this.#markup.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
      this.#quiet = false;
    }
  }

  #note(records: MutationRecord[]): void {
    const live = this.#live;
    for (const { target, attributeName: name } of records) {
      const element = target instanceof Element ? target : target.parentElement;
      const field = element && (fieldOf.get(element) ?? fieldOf.get(element.closest('select,val-field')!));
      if (!element || name === 'class' || name === 'style') continue;
      const reachesAll =
        name === 'lang' ||
        (!field && (name ? /val-form|fieldset/.test(element.localName) : element.closest('label,legend')));
      live.rescan(reachesAll ? live.fields : field ? [field] : []);
    }
  }
}

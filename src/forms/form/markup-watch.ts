import { fieldOf } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** Turns changes of a form's markup into a new scan, with the fields that must be read again. */
export class MarkupWatch {
  readonly #live: LiveForm;
  readonly #observer = new MutationObserver((records) => this.#note(records));
  #quiet = false;

  constructor(live: LiveForm) {
    this.#live = live;
    live.signal.addEventListener('abort', () => this.#observer.disconnect());
    for (let root: Node | undefined = live.root; root; root = (root as ShadowRoot).host?.getRootNode()) {
      this.#observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
  }

  watch(node: Node): void {
    this.#observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  /** Takes in the changes so far, and then runs `write` without taking its changes for the author's. */
  quietly(write?: () => void): void {
    if (this.#quiet) return write?.();
    this.#note(this.#observer.takeRecords());
    this.#quiet = true;
    try {
      write?.();
    } finally {
      this.#observer.takeRecords();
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

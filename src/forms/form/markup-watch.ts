import { fieldOf } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** Turns changes of a form's markup into work: fields to read again, or a new scan. */
export class MarkupWatch {
  readonly #live: LiveForm;
  readonly #observer = new MutationObserver((records) => {
    this.#note(records);
    this.#live.later();
  });
  #quiet = false;

  constructor(live: LiveForm) {
    this.#live = live;
    live.signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Watches everything in `nodes`, and `lang` wherever it may be set above them. */
  watch(nodes: Node[]): void {
    this.catchUp();
    this.#observer.disconnect();
    for (let root: Node | undefined = this.#live.root; root; root = (root as ShadowRoot).host?.getRootNode()) {
      this.#observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    for (const node of nodes)
      this.#observer.observe(node, {
        subtree: true,
        childList: true,
        attributes: true,
        attributeOldValue: true,
        characterData: true,
      });
  }

  catchUp(): void {
    if (!this.#quiet && this.#note(this.#observer.takeRecords())) this.#live.later();
  }

  /** Runs `write` without taking its changes for the author's. */
  quietly(write: () => void): void {
    if (this.#quiet) return write();
    this.catchUp();
    this.#quiet = true;
    try {
      write();
    } finally {
      this.#observer.takeRecords();
      this.#quiet = false;
    }
  }

  #note(records: MutationRecord[]): number {
    const live = this.#live;
    for (const { target, attributeName: name, oldValue, addedNodes, removedNodes } of records) {
      const element = target instanceof Element ? target : target.parentElement;
      if (!element || name === 'class' || name === 'style' || (name && element.getAttribute(name) === oldValue))
        continue;
      const field = fieldOf.get(element) ?? fieldOf.get(element.closest('val-field')!);
      const movesElements = [...addedNodes, ...removedNodes].some((node) => node instanceof Element);
      const reachesAll =
        name === 'lang' ||
        (!field && (name === 'disabled' || element === live.host) && name && !/^(?:data|aria)-/.test(name));
      if (reachesAll) live.rescan(live.fields);
      else if (field?.live === live) live.reread(field);
      else if (element.closest('label,legend')) live.rescan(live.fields.filter(({ host }) => !host));
      if (movesElements || name === 'form' || (!field && name && !/^(?:data|aria)-(?!show-if)/.test(name)))
        live.rescan();
    }
    return records.length;
  }
}

// Marks the joined buttons that stand at the edges of their block. CSS cannot tell which do once the row has wrapped.
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setAttribute } from '../../dom.ts';

const EDGES = 'data-val-edges';

/** Each label that is on show, with the edges that it has. */
function edgesOf(labels: readonly Element[]): [Element, string][] {
  const shown = labels.filter((label) => label.getClientRects().length > 0);
  const tops = shown.map((label) => label.getBoundingClientRect().top);
  return shown.map((label, index) => {
    const isInLineWith = (other: number): boolean => Math.abs((tops[other] ?? Infinity) - tops[index]!) < 1;
    const edges = [
      isInLineWith(0) && 'top',
      isInLineWith(shown.length - 1) && 'bottom',
      !isInLineWith(index - 1) && 'start',
      !isInLineWith(index + 1) && 'end',
    ];
    return [label, edges.filter(Boolean).join(' ')];
  });
}

export class Edges {
  readonly #form: FormController;
  readonly #observer = new ResizeObserver((entries) => this.#mark(entries));
  readonly #labelsByField = new WeakMap<FieldController, readonly Element[]>();
  readonly #groupByLabel = new WeakMap<Element, readonly Element[]>();

  constructor(form: FormController) {
    this.#form = form;
    form.signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Observes `labels` for the field, in place of its earlier ones. */
  follow(field: FieldController, labels: readonly Element[]): void {
    for (const label of this.#labelsByField.get(field) ?? []) {
      this.#observer.unobserve(label);
      label.removeAttribute(EDGES);
    }
    this.#labelsByField.set(field, labels);
    for (const label of labels) {
      this.#groupByLabel.set(label, labels);
      this.#observer.observe(label);
    }
  }

  #mark(entries: ResizeObserverEntry[]): void {
    const groups = new Set(entries.map(({ target }) => this.#groupByLabel.get(target)!));
    // All is measured before anything is written, so that the page is laid out once.
    const measured = [...groups].flatMap(edgesOf);
    this.#form.quietly(() => {
      for (const [label, edges] of measured) setAttribute(label, EDGES, edges);
    });
  }
}

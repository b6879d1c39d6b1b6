// `appearance` on radio buttons and checkboxes, and `show-prices`. The controls stay native: this marks them for CSS.
import type { Page } from '../../../core/definition/markup.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { pageOf } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';
import type { FormFeature } from '../feature.ts';
import { markAppearance } from './appearance.ts';
import { Edges } from './edges.ts';
import { showEndLabels } from './end-labels.ts';
import { looks } from './looks.ts';
import { showPrices } from './prices.ts';

export default class ChoicesFeature implements FormFeature {
  readonly #form: FormController;
  readonly #edges: Edges;
  /** The fields that have been read in this scan. They share one search for labels. */
  readonly #read = new Set<FieldController>();
  /** The form's currency when prices were last drawn. */
  #currency: string | undefined;

  constructor(form: FormController) {
    this.#form = form;
    this.#edges = new Edges(form);
    adoptLooks(form.root, looks);
  }

  fieldRead(field: FieldController): void {
    this.#read.add(field);
  }

  markupChanged(): void {
    const form = this.#form;
    const { currency } = form.attributes;
    const stale = currency === this.#currency ? [...this.#read] : form.fields;
    this.#currency = currency;
    this.#read.clear();
    const page = pageOf(form.root);
    form.quietly(() => stale.forEach((field) => this.#draw(field, page)));
  }

  fieldRemoved(field: FieldController): void {
    this.#read.delete(field);
    this.#form.quietly(() => this.#edges.follow(field, []));
  }

  #draw(field: FieldController, page: Page): void {
    if (!field.host) return;
    const group = markAppearance(field, page);
    const isJoined = group?.appearance === 'buttons' || group?.appearance === 'scale';
    this.#edges.follow(field, isJoined ? group.choices.map(({ label }) => label) : []);
    showEndLabels(field, group);
    const hasNewOptionLabels = showPrices(field, page);
    // A combobox has already read the options' labels, so have it read them again.
    if (hasNewOptionLabels) this.#form.requestScan([field]);
  }
}

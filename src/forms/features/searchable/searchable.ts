// `searchable`: gives a select a combobox, in which typing filters its options.
import { isConcealed, SEARCHED, widgetAfter } from '../../../core/definition/widgets.ts';
import { supplyMessages } from '../../../core/registry.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { adoptLooks } from '../../looks.ts';
import type { FormFeature } from '../feature.ts';
import { COMBOBOX_CLASS } from './combobox-view.ts';
import { Combobox } from './combobox.ts';
import { reveal } from './concealment.ts';
import english from './english.ts';
import { looks } from './looks.ts';

supplyMessages('en', english);

function hasOtherWidget(select: HTMLSelectElement): boolean {
  const widget = widgetAfter(select)?.widget;
  return widget !== undefined && widget.getAttribute('class') !== COMBOBOX_CLASS;
}

/** A select that is hidden, or that another library has taken over, is left alone. */
function searchableSelectOf({ host, controls }: FieldController): HTMLSelectElement | undefined {
  const select: Element | undefined = controls[0];
  if (!host?.hasAttribute('searchable') || controls.length > 1 || !(select instanceof HTMLSelectElement))
    return undefined;
  return isConcealed(select) || hasOtherWidget(select) ? undefined : select;
}

/** Shows the select again, unless another library's widget has taken over hiding it. */
function release(select: HTMLSelectElement): void {
  if (hasOtherWidget(select)) select.removeAttribute(SEARCHED);
  else reveal(select);
}

export default class SearchableFeature implements FormFeature {
  readonly #form: FormController;
  readonly #comboboxes = new Map<FieldController, Combobox>();

  constructor(form: FormController) {
    this.#form = form;
    adoptLooks(form.root, looks);
  }

  fieldRead(field: FieldController): void {
    this.#removeCopies(field);
    this.#sync(field);
  }

  fieldPainted(field: FieldController): void {
    this.#sync(field);
  }

  fieldRemoved(field: FieldController): void {
    this.#remove(field);
  }

  fieldWritten(field: FieldController): void {
    this.#comboboxes.get(field)?.cancel();
  }

  formReset(): void {
    for (const combobox of this.#comboboxes.values()) combobox.cancel();
  }

  wordsChanged(): void {
    for (const combobox of this.#comboboxes.values()) combobox.update();
  }

  willCheck(): void {
    for (const combobox of this.#comboboxes.values()) combobox.commit();
  }

  focusField(field: FieldController): boolean {
    const combobox = this.#comboboxes.get(field);
    if (!combobox) return false;
    combobox.focus();
    field.element.scrollIntoView({ block: 'center' });
    return true;
  }

  /** Gives the field a combobox, brings that up to date, or takes it away. */
  #sync(field: FieldController): void {
    const select = this.#form.includes(field) ? searchableSelectOf(field) : undefined;
    const before = this.#comboboxes.get(field);
    if (before && before.select !== select) {
      const { hasFocus } = before;
      this.#remove(field);
      if (hasFocus) queueMicrotask(() => field.host?.focus({ preventScroll: true }));
      // Another library's widget needs its own feature.
      this.#form.requestScan([field]);
    }
    if (select && !this.#comboboxes.has(field)) {
      this.#comboboxes.set(field, new Combobox(field, select, () => this.#sync(field)));
    }
    this.#comboboxes.get(field)?.update();
  }

  #remove(field: FieldController): void {
    const combobox = this.#comboboxes.get(field);
    if (!combobox) return;
    this.#comboboxes.delete(field);
    this.#form.quietly(() => {
      combobox.remove();
      release(combobox.select);
    });
  }

  /** A cloned field, or a page restored from a cache of its markup, holds a combobox that does nothing. */
  #removeCopies(field: FieldController): void {
    const select: Element | undefined = field.controls[0];
    if (!(select instanceof HTMLSelectElement) || !select.hasAttribute(SEARCHED)) return;
    const own = this.#comboboxes.get(field);
    this.#form.quietly(() => {
      for (const element of field.element.querySelectorAll(`.${COMBOBOX_CLASS}`)) {
        if (element !== own?.element) element.remove();
      }
      if (own?.select !== select) release(select);
    });
  }
}

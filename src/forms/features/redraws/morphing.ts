// Carries a form through a morph, which makes the page match the server's markup. That has neither the visitor's typing
// nor our elements.
import { ROWS } from '../../../core/definition/rows.ts';
import { GENERATED } from '../../controllers/draw.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { formControllerOf } from '../../controllers/placement.ts';
import { isOurId } from '../../dom.ts';
import { onAlpineMorph } from './alpine.ts';
import { onRedraw, type RedrawEvent } from './events.ts';
import { snapshotOf, restoreFeedback, restoreValue, type FieldSnapshot } from './field-note.ts';

/** Turbo and htmx leave an element with one of these as it is. */
const SKIP_ATTRIBUTES = ['data-turbo-permanent', 'hx-morph-skip'];

/** Gives a function that returns the focus and the caret to the control of the same name, in the form then at `region`. */
function saveFocus(form: FormController): (region: Node) => void {
  const { activeElement } = form.root;
  const field = form.fieldAt(activeElement);
  const name = field?.name;
  // A combobox is none of the controls. Its select passes the focus on to it.
  const index = Math.max(0, field?.controls.findIndex((control) => control === activeElement) ?? 0);
  const { selectionStart, selectionEnd = null } = field?.controls[index] ?? {};
  const wasInSummary = form.summary.element?.contains(activeElement);
  return (region) => {
    const formNow = formControllerOf.get(region);
    formNow?.update();
    const control = formNow?.fields.find((each) => each.name === name)?.controls[index];
    (wasInSummary ? formNow?.summary.element : control)?.focus({ preventScroll: true });
    if (selectionStart != null && control?.selectionStart != null) {
      control.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}

/** Takes away what would make a morph mistake our elements for others. Gives a function that puts it back. */
function prepareMarkup(form: FormController): () => void {
  const { region, summary } = form;
  const hadSummary = summary.element !== undefined;
  const givenIds = [...region.querySelectorAll('[id^=val-]')]
    .filter((element) => isOurId(element.id) && !element.closest(`[${GENERATED}],.val-message,.val-summary`))
    .map((element) => ({ element, id: element.id }));
  // The rows that the visitor added are in no markup of the server's.
  const skips = [...region.querySelectorAll('val-repeat')].flatMap((repeat) =>
    SKIP_ATTRIBUTES.filter((name) => !repeat.hasAttribute(name)).map((name) => ({ repeat, name })),
  );
  form.quietly(() => {
    summary.element?.remove();
    for (const { element } of givenIds) element.removeAttribute('id');
    for (const { repeat, name } of skips) repeat.setAttribute(name, '');
  });
  return () => {
    for (const { element, id } of givenIds) element.id ||= id;
    for (const { repeat, name } of skips) repeat.removeAttribute(name);
    if (hadSummary) summary.attach();
  };
}

interface Morph {
  /** By the name of their field. */
  snapshots: Map<string, FieldSnapshot>;
  restoreMarkup(): void;
  restoreFocus(region: Node): void;
}

export class Morphing {
  readonly #form: FormController;
  /** The morph that is under way. */
  #morph: Morph | undefined;
  /** The control with the caret, which an email or number input cannot be told to put back. */
  #typedIn: Element | undefined;
  /** The answers have left, so the next morph is the server's reply. Its fields take the place of ours. */
  #expectsReply = false;

  constructor(form: FormController) {
    this.#form = form;
    const { signal } = form;
    onRedraw('turbo:before-morph-element', (event) => this.#beforeTurboMorphs(event), signal);
    onRedraw('turbo:before-morph-attribute', (event) => this.#keepTyping(event), signal);
    onRedraw('htmx:before:swap', (event) => this.#beforeHtmxSwaps(event), signal);
    onRedraw('htmx:finally:swap', () => this.#finish(), signal);
    onAlpineMorph((from) => this.#beforeAlpineMorphs(from), signal);
  }

  /** Call it before the field's rules run, so that nothing learns that the value was gone. */
  restoreValue(field: FieldController): void {
    if (this.#morph) restoreValue(field, this.#morph.snapshots.get(field.name));
  }

  noteEdit(field: FieldController): void {
    this.#expectsReply = false;
    this.#morph?.snapshots.set(field.name, snapshotOf(field));
  }

  noteState(): void {
    const { state, isEdited } = this.#form.model.submission;
    if (state === 'sending' && !isEdited) this.#expectsReply = true;
  }

  #beforeTurboMorphs(event: RedrawEvent<'turbo:before-morph-element'>): void {
    const { region } = this.#form;
    const old = event.target as Element;
    const { newElement } = event.detail;
    const isInside = region.contains(old);
    if (!isInside && !old.contains(region)) return;

    if (!this.#expectsReply) {
      const keepsDefault = newElement?.getAttribute('value') === old.getAttribute('value');
      if (keepsDefault && old.matches('input:focus')) this.#typedIn = old;
      // Turbo morphs in one go, and tells of no end.
      if (!this.#morph) queueMicrotask(() => this.#finish());
      this.#begin();
    } else if (isInside && newElement && (old.matches('val-field') || old.querySelector('val-field'))) {
      event.preventDefault();
      this.#replace(old, newElement);
    }
  }

  #keepTyping(event: RedrawEvent<'turbo:before-morph-attribute'>): void {
    if (event.target === this.#typedIn && event.detail.attributeName === 'value') event.preventDefault();
  }

  #beforeHtmxSwaps({ detail }: RedrawEvent<'htmx:before:swap'>): void {
    if (detail.tasks?.some(({ swapSpec }) => /morph/i.test(swapSpec?.style ?? ''))) this.#begin();
  }

  /** Alpine pairs children by their position, so any element of ours would shift those after it. */
  #beforeAlpineMorphs(from: Node): (() => void) | undefined {
    const form = this.#form;
    const { region } = form;
    if (this.#morph || !(from.contains(region) || region.contains(from))) return undefined;
    this.#begin();
    // It has no attribute that spares an element, and would replace the rows that the visitor added.
    const rows = [...region.querySelectorAll('val-repeat')]
      .filter((repeat) => !repeat.parentElement?.closest('val-repeat'))
      .map((repeat) => ({ repeat, children: [...repeat.childNodes] }));
    form.quietly(() => {
      for (const { feedback } of form.fields) feedback.ownMessage?.remove();
      for (const { repeat } of rows) repeat.replaceChildren();
    });
    return () => {
      for (const { repeat, children } of rows) {
        repeat.replaceChildren(...children);
        repeat.setAttribute(ROWS, '');
      }
      this.#finish();
    };
  }

  #replace(old: Element, newElement: Element): void {
    const form = this.#form;
    const restoreFocus = saveFocus(form);
    queueMicrotask(() => {
      this.#expectsReply = false;
      old.replaceWith(newElement);
      restoreFocus(old === form.region ? newElement : form.region);
    });
  }

  #begin(): void {
    if (this.#morph) return;
    const form = this.#form;
    form.refresh();
    this.#morph = {
      snapshots: new Map(form.fields.map((field) => [field.name, snapshotOf(field)])),
      restoreFocus: saveFocus(form),
      restoreMarkup: prepareMarkup(form),
    };
  }

  #finish(): void {
    const form = this.#form;
    const morph = this.#morph;
    if (!morph) return;
    this.#typedIn = undefined;
    morph.restoreMarkup();
    form.requestScan(form.fields);
    form.update();
    this.#morph = undefined;
    for (const field of form.fields) restoreFeedback(field, morph.snapshots.get(field.name));
    if (form.summary.element) form.summary.show();
    morph.restoreFocus(form.region);
  }
}

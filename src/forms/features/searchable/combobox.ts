// One select's combobox: what the visitor's keys and clicks do, and what a change of the select does.
// It follows the WAI-ARIA pattern "list autocomplete with automatic selection".
import { say } from '../../../core/messages.ts';
import { announce } from '../../announce.ts';
import { fieldOf, type FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { leave } from '../../controllers/visitor.ts';
import { Answer } from './answer.ts';
import { ComboboxView } from './combobox-view.ts';
import { matchesFor } from './matching.ts';
import { labelOf, exactMatchIn, type Offer } from './offers.ts';

const STEPS_BY_KEY = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
]);

/** A click on one of these in a label is not meant for the label's control. */
const INTERACTIVE = 'a[href],button,input,select,textarea,val-help';

export class Combobox {
  readonly select: HTMLSelectElement;
  readonly #field: FieldController;
  readonly #form: FormController;
  readonly #answer: Answer;
  readonly #view: ComboboxView;
  readonly #abort = new AbortController();
  /** The form does not tell of what its own features do to the options. */
  readonly #observer: MutationObserver;
  #haveOptionsChanged = false;

  /** `onChange` is called when the select's markup has changed. It must update the combobox, or remove it. */
  constructor(field: FieldController, select: HTMLSelectElement, onChange: () => void) {
    this.select = select;
    this.#field = field;
    this.#form = field.form;
    this.#answer = new Answer(field, select);
    this.#view = new ComboboxView(field, select, (option) => this.#removeChip(option));
    // To the form, typing in the box is then an edit of the field, and leaving the box is leaving the field.
    fieldOf.set(this.#view.input, field);
    this.#observer = new MutationObserver((records) => {
      this.#noteChanges(records);
      onChange();
    });
    this.#observer.observe(select, { subtree: true, childList: true, attributes: true, characterData: true });
    this.#listenToAll();
    // The visitor may have reached the select before our script did.
    if (this.#form.root.activeElement === select) queueMicrotask(() => this.focus());
  }

  get element(): HTMLElement {
    return this.#view.element;
  }

  get hasFocus(): boolean {
    return this.element.contains(this.#form.root.activeElement);
  }

  get #isOpen(): boolean {
    return this.#view.popup.isOpen;
  }

  /** Shows what the select now holds and offers. */
  update(): void {
    if (this.#abort.signal.aborted || !this.#form.includes(this.#field)) return;
    const { select } = this;
    const answer = this.#answer;
    this.#noteChanges(this.#observer.takeRecords());
    const haveOptionsChanged = this.#haveOptionsChanged;
    this.#haveOptionsChanged = false;
    if (haveOptionsChanged) answer.forgetOffers();
    const isNewAnswer = answer.read();
    const isDisabled = select.matches(':disabled');
    if (isDisabled) answer.endSearch();
    if (isDisabled || !this.#view.isInPlace) this.#close();
    if (this.#isOpen && (haveOptionsChanged || isNewAnswer)) this.#showMatches(this.#view.listbox.active?.option);
    this.#form.quietly(() => this.#view.draw(answer));
  }

  focus(): void {
    this.#view.input.focus({ preventScroll: true });
    this.#view.input.select();
  }

  /** Turns the typed text into the select's value. */
  commit(): void {
    this.#close();
    this.#answer.commit();
    this.update();
  }

  /** Drops what has been typed, and shows the answer again. */
  cancel(): void {
    this.#close();
    this.#answer.endSearch();
    this.update();
    this.#view.showText(this.#answer.text);
  }

  remove(): void {
    this.#abort.abort();
    this.#observer.disconnect();
    this.#view.popup.close();
    this.#answer.endSearch();
    fieldOf.delete(this.#view.input);
    this.element.remove();
  }

  #noteChanges(records: MutationRecord[]): void {
    this.#haveOptionsChanged ||= records.some(({ target, type }) => target !== this.select || type !== 'attributes');
  }

  #listen<Type extends keyof HTMLElementEventMap>(
    target: HTMLElement,
    type: Type,
    react: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    target.addEventListener(type, react, { signal: this.#abort.signal });
  }

  #listenToAll(): void {
    const { input, popup, listbox, chips } = this.#view;
    const { signal } = this.#abort;
    this.#listen(input, 'input', () => this.#onInput());
    // The page hears only the select's events, as it would without us.
    for (const type of ['input', 'change'] as const) this.#listen(input, type, (event) => event.stopPropagation());
    this.#listen(input, 'keydown', (event) => this.#onKey(event));
    // After a click on selected text, the browser would undo the selection that the click makes.
    this.#listen(input, 'mousedown', ({ button }) => {
      if (button === 0 && this.#answer.search === undefined) input.setSelectionRange(0, 0);
    });
    this.#listen(input, 'click', () => this.#onBoxClick());
    // No event fires when a script sets `selected` on an option, so read the select again.
    this.#listen(input, 'focus', () => this.update());
    // This comes before the `focusout` on which the form validates the field. Switching to another window does not
    // commit.
    this.#listen(input, 'blur', () => this.#form.root.activeElement !== input && this.commit());
    // Autofill fires this event without moving the focus.
    this.#listen(this.select, 'focus', () => this.#form.root.activeElement === this.select && this.focus());
    // The focus stays in the box.
    this.#listen(popup.element, 'mousedown', (event) => event.preventDefault());
    this.#listen(popup.element, 'click', (event) => this.#onListClick(event));
    this.#listen(listbox.element, 'scroll', () => this.#drawList(() => listbox.drawInSight()));
    this.#listen(chips.element, 'focusout', (event) => this.#onChipLeft(event));
    this.#form.root.addEventListener('click', (event) => this.#onLabelClick(event), { signal });
  }

  #onInput(): void {
    const { input } = this.#view;
    const answer = this.#answer;
    if (this.#form.root.activeElement === input) {
      answer.type(input.value);
      this.#view.showText(input.value);
      this.#open();
      return;
    }
    // Autofill has taken the box for a field of its own. It may have filled the select as well.
    const offer = exactMatchIn(answer.offers, input.value);
    if (offer) answer.choose(offer.option);
    this.cancel();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, isComposing, keyCode } = event;
    // Safari ends a composition before the keydown that confirms it, which still has the code 229.
    if (isComposing || keyCode === 229 || ctrlKey || metaKey) return;
    if (key === 'Tab') this.#onTab();
    if (!this.#takeKey(key, altKey)) return;
    // Neither the form nor a dialog around it may act on the key too.
    event.preventDefault();
    event.stopPropagation();
  }

  /** Tells whether the key was ours. */
  #takeKey(key: string, hasAlt: boolean): boolean {
    const { listbox } = this.#view;
    const steps = STEPS_BY_KEY.get(key);
    if (key === 'Escape' && (this.#isOpen || this.#answer.search)) {
      this.cancel();
    } else if (!this.#isOpen) {
      if (!steps || !key.startsWith('Arrow')) return false;
      this.#open();
      if (!hasAlt && !listbox.active) this.#drawList(() => listbox.move(steps));
    } else if (key === 'Enter') {
      this.#onEnter();
    } else if (hasAlt && key === 'ArrowUp') {
      this.#close();
    } else if (steps) {
      this.#drawList(() => listbox.move(steps));
    } else {
      return false;
    }
    return true;
  }

  #onEnter(): void {
    const { active } = this.#view.listbox;
    if (active) {
      this.#pick(active);
      return;
    }
    this.commit();
    // Say at once what is wrong with the text.
    if (this.#answer.search !== undefined) leave(this.#field);
  }

  /**
   * Tab picks the active option. In a multiple select it does so only after a search, and not after arrow keys alone.
   */
  #onTab(): void {
    const { active } = this.#view.listbox;
    if (active && (!this.select.multiple || this.#answer.search)) this.#pick(active);
  }

  #onBoxClick(): void {
    const isSearching = this.#answer.search !== undefined;
    if (!this.#isOpen) this.#open();
    else if (!isSearching) this.#close();
    // Typing then replaces the answer.
    if (!isSearching) this.#view.input.select();
  }

  #onListClick(event: MouseEvent): void {
    // A label around the list would pass the click on to the select.
    event.preventDefault();
    const offer = this.#view.listbox.offerAt(event.target);
    if (offer && !offer.isDisabled) this.#pick(offer);
  }

  /** A phone would open the select's own picker. */
  #onLabelClick(event: Event): void {
    const { target, defaultPrevented } = event;
    const clicked = target instanceof Element ? target.closest(`label,${INTERACTIVE}`) : null;
    if (defaultPrevented || !(clicked instanceof HTMLLabelElement) || clicked.control !== this.select) return;
    event.preventDefault();
    this.focus();
  }

  #onChipLeft({ target, relatedTarget }: FocusEvent): void {
    const staysInField = relatedTarget instanceof Node && this.element.contains(relatedTarget);
    if (staysInField || this.#form.root.activeElement === target) return;
    // The chip may be going in the middle of a paint.
    queueMicrotask(() => this.#form.includes(this.#field) && leave(this.#field));
  }

  /**
   * In a multiple select, picking toggles the option and leaves the list open. After a search it only adds, and closes
   * the list.
   */
  #pick(offer: Offer): void {
    const { option, label } = offer;
    const { listbox } = this.#view;
    const { multiple } = this.select;
    const isTicking = multiple && !this.#answer.search;
    // A phone's keyboard is still composing the word when an option is tapped, and may never say that it has ended.
    this.#field.isComposing = false;
    if (isTicking) listbox.activate(offer);
    else this.#close();
    if (isTicking && option.selected) {
      this.#deselect(option);
    } else {
      this.#answer.choose(option);
      if (multiple) this.#announce('ui.search.chosen', { choices: label });
    }
    this.update();
    this.#drawList(() => listbox.drawInSight());
  }

  #removeChip(option: HTMLOptionElement): void {
    const { chips, input } = this.#view;
    (chips.neighbourOf(option) ?? input).focus();
    this.#deselect(option);
    this.update();
  }

  #deselect(option: HTMLOptionElement): void {
    this.#answer.remove(option);
    this.#announce('ui.search.removed', { choice: labelOf(option) });
  }

  #announce(key: string, params: Record<string, string>): void {
    announce(this.#field.element, () => say(key, this.#field.definition.locale, params));
  }

  #open(): void {
    const { popup, listbox } = this.#view;
    let height: number | undefined;
    const keepActiveInSight = (): void => {
      if (height !== listbox.element.clientHeight) this.#drawList(() => listbox.showActive());
      height = listbox.element.clientHeight;
    };
    popup.open(keepActiveInSight);
    this.#showMatches();
    announce(this.#field.element, this.#countInWords);
  }

  readonly #countInWords = (): string => {
    const { count } = this.#view.listbox;
    const key = count > 0 ? 'ui.search.count' : 'ui.search.none';
    return this.#isOpen ? say(key, this.#field.definition.locale, { count }) : '';
  };

  /** Unless `active` is given, a search starts at its best match, and the whole list at the answer. */
  #showMatches(active?: HTMLOptionElement): void {
    const { search, offers, chosen } = this.#answer;
    const matches = matchesFor(offers, search ?? '');
    if (search?.trim()) active ??= matches.find(({ isDisabled }) => !isDisabled)?.option;
    else if (search === undefined && !this.select.multiple) active ??= chosen[0];
    this.#drawList(() => this.#view.listbox.show(matches, active));
  }

  #drawList(draw: () => void): void {
    if (!this.#isOpen) return;
    this.#form.quietly(() => {
      draw();
      this.#view.drawListState();
    });
  }

  #close(): void {
    if (!this.#isOpen) return;
    const view = this.#view;
    view.popup.close();
    this.#form.quietly(() => {
      view.listbox.clear();
      view.drawListState();
    });
  }
}

// Keeps the select's value in step with what the visitor has typed and chosen in the combobox.
import { say } from '../../../core/messages.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { dispatchEditEvents } from '../../controls.ts';
import { chosenIn, labelOf, exactMatchIn, offersIn, promptOf, type Offer } from './offers.ts';

export class Answer {
  /** What the visitor has typed, until it has led to a choice. */
  search: string | undefined;
  chosen: readonly HTMLOptionElement[] = [];
  readonly #field: FieldController;
  readonly #select: HTMLSelectElement;
  #offers: Offer[] | undefined;
  /** The visitor has left a search that names no option. */
  #isUnmatched = false;
  /** The custom validity that we have given the select. */
  #message = '';

  constructor(field: FieldController, select: HTMLSelectElement) {
    this.#field = field;
    this.#select = select;
  }

  /** They are read when first needed, so a list that is never opened costs nothing. */
  get offers(): readonly Offer[] {
    const list = this.#field.definition.attributes['options-from'];
    return (this.#offers ??= offersIn(this.#select, list?.trim().toLowerCase() === 'countries'));
  }

  /** What the text box shows. */
  get text(): string {
    const [first] = this.chosen;
    return this.search ?? (first && !this.#select.multiple ? labelOf(first) : '');
  }

  forgetOffers(): void {
    this.#offers = undefined;
  }

  /** Reads the select, and tells whether a script or autofill has changed its choice. That ends the search. */
  read(): boolean {
    const before = this.chosen;
    const chosen = chosenIn(this.#select);
    const isNew = chosen.length !== before.length || chosen.some((option, index) => option !== before[index]);
    this.chosen = chosen;
    if (isNew) this.endSearch();
    else this.#reportValidity();
    return isNew;
  }

  type(text: string): void {
    this.search = text;
    this.#isUnmatched &&= text.trim() !== '';
    this.#reportValidity();
  }

  endSearch(): void {
    this.search = undefined;
    this.#isUnmatched = false;
    this.#reportValidity();
  }

  choose(option: HTMLOptionElement): void {
    this.endSearch();
    this.#setSelected(option, true);
  }

  remove(option: HTMLOptionElement): void {
    this.#setSelected(option, false);
  }

  /**
   * Turns the typed text into the select's value. Text that matches no option stays in the box, makes the field invalid
   * and
   * clears a single choice. So nothing is ever sent that the box does not show.
   */
  commit(): void {
    const { search, chosen } = this;
    if (search === undefined) return;
    const { multiple } = this.#select;
    const prompt = promptOf(this.#select);
    const isBlank = search.trim() === '';
    const exactMatch = chosen.find((option) => labelOf(option) === search) ?? exactMatchIn(this.offers, search)?.option;
    if (exactMatch) {
      this.choose(exactMatch);
      return;
    }
    // A select without a prompt has no way to be left empty.
    if (isBlank && (multiple || prompt)) this.endSearch();
    else this.#isUnmatched = true;
    this.#reportValidity();
    if (multiple || chosen.length === 0) return;
    this.#change(() => {
      this.#select.selectedIndex = prompt ? prompt.index : -1;
    });
  }

  #setSelected(option: HTMLOptionElement, isSelected: boolean): void {
    if (option.selected === isSelected) return;
    this.#change(() => {
      option.selected = isSelected;
    });
  }

  #change(write: () => void): void {
    const field = this.#field;
    field.withoutNoticing(write);
    this.chosen = chosenIn(this.#select);
    dispatchEditEvents(field.controls);
  }

  /** A message that the page's own script has set is left alone. */
  #reportValidity(): void {
    const select = this.#select;
    const field = this.#field;
    const message = this.#isUnmatched ? say('ui.search.unmatched', field.definition.locale) : '';
    if (!message && !this.#message) return;
    const current = select.validity.customError ? select.validationMessage : '';
    const isSetByPage = current !== '' && current !== this.#message;
    const isUpToDate = message === this.#message && message === current;
    this.#message = message;
    if (isSetByPage || isUpToDate) return;
    select.setCustomValidity(message);
    field.form.noteWrite(field);
  }
}

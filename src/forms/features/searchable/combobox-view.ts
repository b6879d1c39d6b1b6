// The elements of a combobox. They are made by hand, because they stand among the author's children.
import { say } from '../../../core/messages.ts';
import { GENERATED } from '../../controllers/draw.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { make, setAttribute, setText, tokensOf } from '../../dom.ts';
import type { Answer } from './answer.ts';
import { Chips } from './chips.ts';
import { authorsTabIndexOf, conceal } from './concealment.ts';
import { Listbox } from './listbox.ts';
import { labelOf, promptOf } from './offers.ts';
import { Popup } from './popup.ts';

export const COMBOBOX_CLASS = 'val-combobox';

/** The text box takes these from the select. Its classes make it look as the site's selects do. */
const COPIED_ATTRIBUTES = ['class', 'title', 'dir', 'disabled', 'aria-invalid'];

export class ComboboxView {
  /** It has no name, so it is neither posted nor taken for a control of the field. */
  readonly input = make('input', {
    type: 'text',
    role: 'combobox',
    'aria-autocomplete': 'list',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  }) as HTMLInputElement;
  readonly popup = new Popup(this.input);
  readonly listbox = new Listbox();
  readonly chips: Chips;
  readonly element: HTMLElement;
  readonly #note = make('span', { class: 'val-combobox-note' });
  readonly #field: FieldController;
  readonly #select: HTMLSelectElement;
  #text = '';

  constructor(field: FieldController, select: HTMLSelectElement, onRemove: (option: HTMLOptionElement) => void) {
    this.#field = field;
    this.#select = select;
    this.chips = new Chips(onRemove);
    this.popup.element.append(this.listbox.element, this.#note);
    this.element = make(
      'span',
      { class: COMBOBOX_CLASS, [GENERATED]: '' },
      make('span', { class: 'val-combobox-box' }, this.input),
      this.popup.element,
      this.chips.element,
      this.chips.description,
    );
  }

  /** A re-render of the page may have moved the select, or taken our elements away. */
  get isInPlace(): boolean {
    return this.#select.nextSibling === this.element;
  }

  draw({ text, chosen }: Answer): void {
    const select = this.#select;
    const { form, definition } = this.#field;
    conceal(select);
    if (!this.isInPlace) select.after(this.element);
    this.#describeInput();
    // A new line of chips would move the button that is being pressed.
    form.painter.afterPress(() =>
      form.quietly(() => this.chips.draw(select.multiple ? chosen : [], select.disabled, definition.locale)),
    );
    this.drawListState();
    // The form repaints the field on a key before the box has heard of it, so new text must not be written over.
    if (text !== this.#text) this.showText(text);
  }

  showText(text: string): void {
    this.#text = text;
    if (this.input.value !== text) this.input.value = text;
  }

  drawListState(): void {
    const select = this.#select;
    const { input, listbox, popup } = this;
    const { label, locale } = this.#field.definition;
    const hasOffers = listbox.count > 0;
    setAttribute(input, 'aria-controls', listbox.element.id);
    setAttribute(input, 'aria-expanded', String(popup.isOpen && hasOffers));
    setAttribute(input, 'aria-activedescendant', listbox.activeId);
    // While the list is open, the box is in no form, or a page-wide one would take Enter for a submit before we hear it.
    // `form` names an element that is no form. An empty value would also do, but then Firefox never finds the form
    // again.
    setAttribute(input, 'form', popup.isOpen ? listbox.element.id : select.getAttribute('form'));
    setAttribute(listbox.element, 'aria-label', label || null);
    setAttribute(listbox.element, 'aria-multiselectable', select.multiple ? 'true' : null);
    setText(this.#note, popup.isOpen && !hasOffers ? say('ui.search.none', locale) : '');
  }

  /** The label stays the select's, so the text box is named by its words. */
  #describeInput(): void {
    const select = this.#select;
    const { input, chips } = this;
    const { label, attributes } = this.#field.definition;
    const prompt = promptOf(select);
    const descriptionIds = tokensOf(select, 'aria-describedby');
    if (select.multiple) descriptionIds.unshift(chips.description.id);
    for (const name of COPIED_ATTRIBUTES) setAttribute(input, name, select.getAttribute(name));
    setAttribute(input, 'tabindex', authorsTabIndexOf(select));
    setAttribute(input, 'aria-label', label || null);
    setAttribute(input, 'aria-describedby', descriptionIds.join(' ') || null);
    setAttribute(input, 'aria-required', select.required ? 'true' : select.getAttribute('aria-required'));
    setAttribute(input, 'placeholder', (prompt && labelOf(prompt)) || attributes.placeholder);
  }
}

// The list of what is wrong, at the top of a form after a failed submit. It is in the light DOM, for a site to style.
import { say } from '../../core/messages.ts';
import { afterNextFrame, idOf, make, newId, setText } from '../dom.ts';
import type { FieldController } from './field-controller.ts';
import type { FormController } from './form-controller.ts';

/** A long summary is several lists, so that the browser can skip the layout of those out of sight. */
const LINES_IN_A_LIST = 50;

export class Summary {
  element: HTMLElement | undefined;
  readonly #form: FormController;
  readonly #links = new Map<FieldController, HTMLElement>();
  /** The lines that are waiting to be written, by their link. */
  readonly #newLines = new Map<HTMLElement, string>();
  /** The messages that belong to no field. */
  #formErrors: string[] = [];
  /** A field shows an error that has no line yet. */
  #lacksLines = false;
  #isHeightKept = false;

  constructor(form: FormController) {
    this.#form = form;
  }

  /** The box in the shadow root that the summary is slotted into. */
  get #box(): HTMLElement {
    return this.#form.host!.shadowRoot!.firstElementChild as HTMLElement;
  }

  /** Lists the messages that are showing, after the `formErrors` that belong to no field. */
  show(formErrors = this.#formErrors): void {
    const form = this.#form;
    this.hide();
    this.#formErrors = formErrors;
    const lines = formErrors.map((message) => make('li', {}, message));
    // A control may be given its id here.
    form.quietly(() => {
      for (const field of form.fields)
        if (field.feedback.shown.length > 0) lines.push(make('li', {}, this.#makeLink(field)));
    });
    if (lines.length === 0) return;

    const id = newId();
    const attributes = { class: 'val-summary', slot: 'summary', tabindex: '-1', role: 'group', 'aria-labelledby': id };
    this.element = make('div', attributes, make('div', { id, role: 'heading', 'aria-level': '2' }));
    while (lines.length > 0) this.element.append(make('ul', {}, ...lines.splice(0, LINES_IN_A_LIST)));
    this.element.addEventListener('click', (event) => this.#followLink(event));
    this.attach();
  }

  /** Puts the summary on the page, or back on it after a re-render, with its lines in the order of their fields. */
  attach(): void {
    if (!this.element) return;
    const form = this.#form;
    const listed = this.#links.keys();
    if (form.fields.some((field) => this.#links.has(field) && field !== listed.next().value)) {
      const hadFocus = this.element.matches(':focus-within');
      this.show();
      if (hadFocus) this.element?.focus();
    }
    form.quietly(() => {
      this.#countLines();
      if (this.element?.parentNode === null) form.host!.prepend(this.element);
    });
  }

  /** Takes the focus, and comes into sight. The top of the window may be under a fixed header, so it aims for the middle. */
  focus(): void {
    const { element } = this;
    if (!element) return;
    element.focus({ preventScroll: true });
    if (!this.#isInSight(element)) element.firstElementChild!.scrollIntoView({ block: 'center' });
  }

  /** It ends within the window, and nothing covers its top. */
  #isInSight(element: HTMLElement): boolean {
    if (element.getBoundingClientRect().bottom > innerHeight) return false;
    const { left, top, width } = element.firstElementChild!.getBoundingClientRect();
    return element.contains(this.#form.root.elementFromPoint(left + width / 2, top + 1));
  }

  hide(): void {
    const { element } = this;
    if (element) this.#form.quietly(() => element.remove());
    this.element = undefined;
    this.#links.clear();
    this.#formErrors = [];
    this.#lacksLines = false;
    this.releaseHeight();
  }

  /** Keeps the summary's height while the visitor types, so that the field does not jump. Call it before painting. */
  keepHeightWhileIn(field: FieldController): void {
    if (this.#isHeightKept || !this.#links.has(field)) return;
    const { activeElement } = this.#form.root;
    this.#isHeightKept = field.controls.some((control) => control === activeElement) || field.isStandInFocused;
    if (this.#isHeightKept) this.#box.style.minHeight = `${this.#box.getBoundingClientRect().height}px`;
  }

  /** The visitor has left a field, so the summary may take the height that it needs. */
  releaseHeight(): void {
    if (this.#newLines.size > 0) this.#writeNewLines();
    if (this.#isHeightKept) this.#box.style.minHeight = '';
    this.#isHeightKept = false;
    if (this.#lacksLines && !this.element?.contains(this.#form.root.activeElement)) this.show();
  }

  /** Changes one field's line. A new line waits for `releaseHeight`, since it would push the field down. */
  updateLine(field: FieldController): void {
    if (!this.element || field.model.pending) return;
    const link = this.#links.get(field);
    const [error] = field.feedback.shown;
    if (!link) this.#lacksLines ||= error !== undefined;
    else if (error) this.#reword(link, field.model.summaryLine(error.message));
    else this.remove(field);
  }

  remove(field: FieldController): void {
    const link = this.#links.get(field);
    if (!link) return;
    const list = link.closest('ul')!;
    link.parentElement!.remove();
    if (!list.firstChild) list.remove();
    this.#links.delete(field);
    this.#countLines();
  }

  /** While the visitor types, they are looking at the field's own message, so the summary follows a frame later. */
  #reword(link: HTMLElement, line: string): void {
    if (this.#isHeightKept && this.#newLines.size === 0) void afterNextFrame().then(() => this.#writeNewLines());
    this.#newLines.set(link, line);
    if (!this.#isHeightKept) this.#writeNewLines();
  }

  #writeNewLines(): void {
    this.#form.quietly(() => this.#newLines.forEach((line, link) => setText(link, line)));
    this.#newLines.clear();
  }

  #makeLink(field: FieldController): HTMLElement {
    const line = field.model.summaryLine(field.feedback.shown[0]!.message);
    const link = make('a', { href: `#${idOf(field.controls[0]!)}` }, line);
    this.#links.set(field, link);
    return link;
  }

  #followLink(event: Event): void {
    const [field] = [...this.#links].find(([, link]) => link === event.target) ?? [];
    if (!field) return;
    event.preventDefault();
    field.focus();
  }

  /** Counts the lines in the title. With none left, the summary goes. */
  #countLines(): void {
    if (!this.element) return;
    const count = this.#links.size + this.#formErrors.length;
    if (count > 0) {
      this.element.firstChild!.textContent = say('ui.summary', this.#form.locale, { count });
    } else {
      this.element.remove();
      this.element = undefined;
    }
  }
}

import { say } from '../../core/messages.ts';
import { idOf, make, newId } from '../dom.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

/** A long summary is several lists, so the browser can skip the layout of those out of sight. */
const LINES_A_LIST = 50;

/** The list of what is wrong, at the top of a form after a failed submit. */
export class Summary {
  element?: HTMLElement;
  readonly #live: LiveForm;
  readonly #links = new Map<Field, HTMLElement>();
  #loose: string[] = [];
  #outdated = false;
  /** Its room keeps its height while the visitor is in a field. */
  #held = false;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** The box in the shadow root that the summary is slotted into. */
  get #room(): HTMLElement {
    return this.#live.host!.shadowRoot!.firstElementChild as HTMLElement;
  }

  /** Lists the messages on show, after `loose` ones that belong to no field. */
  show(loose = this.#loose): void {
    const live = this.#live;
    this.hide();
    this.#loose = loose;
    const lines = loose.map((message) => make('li', {}, message));
    // A control may be given its id here.
    live.quietly(() => {
      for (const field of live.fields) {
        const error = field.feedback.shown[0];
        if (!error) continue;
        const link = make('a', { href: `#${idOf(field.controls[0]!)}` }, field.lineFor(error.message));
        this.#links.set(field, link);
        lines.push(make('li', {}, link));
      }
    });
    if (!lines.length) return;

    const id = newId();
    const title = make('div', { id, role: 'heading', 'aria-level': '2' });
    const element = make(
      'div',
      { class: 'val-summary', slot: 'summary', tabindex: '-1', role: 'group', 'aria-labelledby': id },
      title,
    );
    while (lines.length) element.append(make('ul', {}, ...lines.splice(0, LINES_A_LIST)));
    element.addEventListener('click', (event) => {
      const [field] = [...this.#links].find(([, link]) => link === event.target) ?? [];
      if (!field) return;
      event.preventDefault();
      live.focus(field);
    });
    this.element = element;
    this.attach();
  }

  /** Puts the summary on the page, or back on it after a re-render, with its lines in the order of their fields. */
  attach(): void {
    const { element } = this;
    const live = this.#live;
    if (!element) return;
    const order = this.#links.keys();
    const focused = element.matches(':focus-within');
    if (live.fields.some((field) => this.#links.has(field) && field !== order.next().value)) {
      this.show();
      if (focused) this.element?.focus();
    }
    live.quietly(() => {
      this.retitle();
      if (this.element?.parentNode === null) live.host!.prepend(this.element);
    });
  }

  hide(): void {
    this.#live.quietly(() => this.element?.remove());
    this.element = undefined;
    this.#links.clear();
    this.#loose = [];
    this.#outdated = false;
    this.loosen();
  }

  /** Paints a field and changes its line alone. A new line waits for `loosen`, since it would push the field down. */
  update(field: Field, paint?: () => void): void {
    const link = this.#links.get(field);
    const error = paint && field.errors[0];
    // Measured before anything is painted, while the layout is still clean.
    if (link && !this.#held && (this.#held = field.controls.includes(this.#live.root.activeElement as never)))
      this.#room.style.minHeight = `${this.#room.getBoundingClientRect().height}px`;
    paint?.();
    if (!this.element || field.pending) return;
    if (!link) this.#outdated ||= field.feedback.shown.length > 0;
    else if (error && field.feedback.shown.length) (link.firstChild as Text).data = field.lineFor(error.message);
    else {
      const list = link.closest('ul')!;
      link.parentElement!.remove();
      if (!list.firstChild) list.remove();
      this.#links.delete(field);
      this.retitle();
    }
  }

  /** The visitor has left a field, so the summary may take the room that it needs. */
  loosen(): void {
    if (this.#held) this.#room.style.minHeight = '';
    this.#held = false;
    if (this.#outdated && !this.element?.contains(this.#live.root.activeElement)) this.show();
  }

  /** Counts the lines in the title, and goes when there are none. */
  retitle(): void {
    const count = this.#links.size + this.#loose.length;
    if (!this.element) return;
    if (count) this.element.firstChild!.textContent = say('ui.summary', this.#live.locale, { count });
    else {
      this.element.remove();
      this.element = undefined;
    }
  }
}

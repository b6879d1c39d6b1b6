// One field's calendar: a button, and the WAI-ARIA date picker dialog that it opens. Both are in a shadow root, where
// the form does not take their lists and buttons for its own.
import { html, nothing, render } from 'lit';
import { say } from '../../../core/messages.ts';
import { relativeDay } from '../../../core/rules/shared/today.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import { leave } from '../../controllers/visitor.ts';
import { setNativeValue, dispatchEditEvents, type Control } from '../../controls.ts';
import { make, setAttribute } from '../../dom.ts';
import { adoptLooks } from '../../looks.ts';
import { opensPicker } from '../picker-limits/date-limits.ts';
import { dayAt, isoOf, monthOf, namesIn, sameDayIn, startOfWeek, type Day } from './days.ts';
import { clampToRange, dayIn, dayRangeOf, freeDayNear, isFree, otherEndOf } from './free-days.ts';
import { pickerLooks } from './looks.ts';
import { monthTemplate, type MonthView } from './month-view.ts';
import { isRightToLeft, placeButton, placeDialog } from './placing.ts';

/** Marks the box of an `unstyled` field, whose button is a plain one that follows the control. */
const PLAIN = 'data-val-plain';

const today = (): Day => dayAt(Date.parse(relativeDay('today')));

/** Where a key takes the focus from `day`. `forwards` is the step of the right arrow. */
function dayAfterKey({ key, shiftKey }: KeyboardEvent, day: Day, locale: string, forwards: number): Day | undefined {
  const months = shiftKey ? 12 : 1;
  const targets: Record<string, Day> = {
    ArrowRight: day + forwards,
    ArrowLeft: day - forwards,
    ArrowDown: day + 7,
    ArrowUp: day - 7,
    Home: startOfWeek(day, locale),
    End: startOfWeek(day, locale) + 6,
    PageDown: sameDayIn(monthOf(day) + months, day),
    PageUp: sameDayIn(monthOf(day) - months, day),
  };
  return targets[key];
}

export class DatePicker {
  readonly control: Control;
  readonly #field: FieldController;
  /** It is made by hand, because it stands among the author's children. */
  readonly #box = make('span', { class: 'val-calendar' });
  readonly #root = this.#box.attachShadow({ mode: 'open' });
  readonly #abort = new AbortController();
  readonly #resizeObserver = new ResizeObserver(() => this.#place());
  /** The day that the arrow keys move. There is one only while the dialog is open. */
  #active: Day | undefined;
  #locale = '';
  #isTapped = false;

  constructor(field: FieldController) {
    this.#field = field;
    this.control = field.controls[0]!;
    adoptLooks(this.#root, pickerLooks);
    const { signal } = this.#abort;
    this.control.addEventListener('pointerdown', (event) => this.#notePointer(event), { signal });
    this.control.addEventListener('click', (event) => this.#onControlClick(event), { signal });
    this.control.addEventListener('keydown', (event) => this.#onControlKey(event), { signal });
    for (const type of ['scroll', 'resize']) {
      window.addEventListener(type, () => this.#dialog.open && this.#place(), { capture: true, signal });
    }
    // The page must not take a change of month for a change of the field, or our Escape for one that closes its own dialog.
    for (const type of ['input', 'keydown']) {
      this.#root.addEventListener(type, (event) => this.#active !== undefined && event.stopPropagation());
    }
    this.#resizeObserver.observe(this.control);
    this.#resizeObserver.observe(field.element);
  }

  get #button(): HTMLButtonElement {
    return this.#root.querySelector('button')!;
  }

  get #dialog(): HTMLDialogElement {
    return this.#root.querySelector('dialog')!;
  }

  get #isLocked(): boolean {
    return this.control.readOnly || this.control.matches(':disabled');
  }

  /** Safe to call repeatedly. It also restores whatever a framework's re-render has removed. */
  update(): void {
    const before = this.control.closest('label') ?? this.control;
    const isMisplaced = this.#box.previousElementSibling !== before;
    if (this.#active !== undefined && (isMisplaced || this.#isLocked)) this.#close();
    if (isMisplaced) before.after(this.#box);
    setAttribute(this.#box, 'slot', before.getAttribute('slot'));
    this.#box.toggleAttribute(PLAIN, this.control.closest('[unstyled]') !== null);
    this.#render();
    // A new language may change the text direction, which the ResizeObserver does not report.
    const { locale } = this.#field.definition;
    if (isMisplaced || locale !== this.#locale) requestAnimationFrame(() => this.#place());
    this.#locale = locale;
  }

  remove(): void {
    this.#abort.abort();
    this.#resizeObserver.disconnect();
    this.#box.remove();
  }

  #render(): void {
    const { model, definition } = this.#field;
    const { locale, label: field } = definition;
    const chosen = dayIn(model);
    const title = say('ui.calendar.choose', locale, { field });
    const date = chosen === undefined ? undefined : namesIn(locale).date(chosen);
    const template = html`<button
        part="button"
        aria-haspopup="dialog"
        aria-label=${date ? say('ui.calendar.change', locale, { field, date }) : title}
        ?disabled=${this.#isLocked}
        @click=${() => this.#open()}
      >
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <rect x="2.75" y="4" width="14.5" height="13" rx="2" />
          <path d="M3 8.5h14M6.5 2v3.5m7-3.5v3.5" />
        </svg>
      </button>
      <dialog
        part="dialog"
        aria-label=${title}
        @click=${(event: MouseEvent) => this.#onDialogClick(event)}
        @keydown=${(event: KeyboardEvent) => this.#onDialogKey(event)}
        @close=${() => this.#dialog.open || this.#close()}
      >
        ${this.#active === undefined ? nothing : monthTemplate(this.#viewOf(this.#active))}
      </dialog>`;
    render(template, this.#root);
  }

  #viewOf(active: Day): MonthView {
    const { model } = this.#field;
    return {
      locale: model.locale,
      label: model.definition.label,
      active,
      chosen: dayIn(model),
      today: today(),
      otherEnd: otherEndOf(model),
      range: dayRangeOf(model),
      isFree: (day) => isFree(model, day),
      onDayClick: (day) => this.#choose(day),
      onGridKey: (event) => this.#onGridKey(event, active),
      showMonth: (month) => this.#show(sameDayIn(month, active)),
      clear: () => this.#setValue(''),
      close: () => this.#close(),
    };
  }

  #place(): void {
    const isOutOfSight = this.control.offsetWidth === 0;
    // `hidden` would resize the field while its size is being reported.
    this.#button.style.visibility = isOutOfSight ? 'hidden' : '';
    if (isOutOfSight) this.#close();
    else if (this.#box.hasAttribute(PLAIN)) this.#button.removeAttribute('style');
    else placeButton(this.#button, this.control);
    if (this.#dialog.open) placeDialog(this.#dialog, this.control);
  }

  #open(): void {
    if (this.#isLocked || this.#dialog.open) return;
    const { form, model } = this.#field;
    form.refresh();
    this.#active = freeDayNear(model, dayIn(model) ?? today());
    this.#render();
    this.#dialog.showModal();
    this.#place();
    this.#focusActiveDay();
  }

  #close(): void {
    if (this.#active === undefined) return;
    this.#active = undefined;
    this.#dialog.close();
    this.#render();
    this.#button.focus({ preventScroll: true });
  }

  #show(day: Day): void {
    this.#active = clampToRange(this.#field.model, day);
    this.#render();
  }

  #focusActiveDay(): void {
    this.#root.querySelector<HTMLElement>('td[tabindex="0"]')!.focus();
  }

  #choose(day: Day): void {
    if (isFree(this.#field.model, day)) {
      this.#setValue(isoOf(day));
      return;
    }
    this.#show(day);
    this.#focusActiveDay();
  }

  /** Sets the value before closing, so that the button has its new name when it takes the focus. */
  #setValue(text: string): void {
    const field = this.#field;
    if (text !== this.control.value) {
      setNativeValue(this.control, text);
      dispatchEditEvents([this.control]);
    }
    this.#close();
    if (field.isListed) leave(field);
  }

  #notePointer({ pointerType }: PointerEvent): void {
    this.#isTapped = pointerType === 'touch';
  }

  /**
   * Blocks the browser's picker, which would offer closed days. A tap opens ours. A mouse click does not, since the
   * visitor may want to type.
   */
  #onControlClick(event: MouseEvent): void {
    event.preventDefault();
    if (this.#isTapped) this.#open();
    this.#isTapped = false;
  }

  #onControlKey(event: KeyboardEvent): void {
    if (!opensPicker(event)) return;
    event.preventDefault();
    this.#open();
  }

  /**
   * Closes on a backdrop click, which targets the dialog itself. The second click of the double click that opened it is
   * ignored.
   */
  #onDialogClick({ target, detail }: MouseEvent): void {
    if (target === this.#dialog && detail < 2) this.#close();
  }

  /** A modal dialog would let Tab go on to the browser's toolbar. */
  #onDialogKey(event: KeyboardEvent): void {
    const stops = [...this.#dialog.querySelectorAll('button')];
    if (event.shiftKey) stops.reverse();
    // WebKitGTK gives Shift+Tab no `key`.
    if (event.code !== 'Tab' || event.target !== stops.at(-1)) return;
    event.preventDefault();
    stops[0]!.focus();
  }

  #onGridKey(event: KeyboardEvent, active: Day): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      event.stopPropagation();
      // The key that opened the dialog may still be held down.
      if (!event.repeat) this.#choose(active);
      return;
    }
    const day = dayAfterKey(event, active, this.#field.model.locale, isRightToLeft(this.#dialog) ? -1 : 1);
    if (day === undefined) return;
    event.preventDefault();
    this.#show(day);
    this.#focusActiveDay();
  }
}

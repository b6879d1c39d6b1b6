// Ties one field on a page to its model. The field is a `<val-field>`, or controls that none wraps.
import type { FieldDefinition } from '../../core/definition/definition.ts';
import { LOCKED } from '../../core/definition/disabled.ts';
import type { Page } from '../../core/definition/markup.ts';
import { readField, type FieldSurroundings } from '../../core/definition/read-field.ts';
import type { FieldModel } from '../../core/model/field-model.ts';
import { haveSameEntries, type Input } from '../../core/reading.ts';
import { Secrecy } from '../../core/records/secrecy.ts';
import { inputOf, setLocked, watchWrites, writeValue, type Control } from '../controls.ts';
import { emit, localeAt, newId } from '../dom.ts';
import type { ValField } from '../elements/val-field.ts';
import { removeCopiedMessage } from './copies.ts';
import { withCustomRules } from './custom-rules.ts';
import { Feedback } from './feedback.ts';
import { showFixedText } from './fixed-text.ts';
import type { FormController } from './form-controller.ts';
import { GeneratedControls } from './generated.ts';
import { withCountryKept } from './language.ts';
import { openPanelsAround } from './panels.ts';
import { withPasswordKept } from './secrets.ts';
import { ValidityReporter } from './validity.ts';

/** The field of each host and each control. */
export const fieldOf = new WeakMap<EventTarget, FieldController>();

/** A script may set a value inside a framework's render, where our events and DOM changes do not belong. So it is only noted. */
function noticeWrite(control: Control, isEmptied: boolean): void {
  const field = fieldOf.get(control);
  if (!field?.isListed) return;
  // Apps empty a form that they have sent, and conditions withdraw a choice. The visitor has then done nothing wrong.
  if (isEmptied && field.feedback.shown.length === 0) field.feedback.reset();
  if (!field.isWriting) field.form.noteWrite(field);
}

export function openDetailsAround({ element }: FieldController): void {
  for (let details = element.closest('details'); details; details = details.parentElement?.closest('details') ?? null) {
    details.open = true;
  }
}

export class FieldController {
  // These four are set by the time that the field is among a form's `fields`.
  form!: FormController;
  model!: FieldModel;
  definition!: FieldDefinition;
  /** What the controls held at the start, or at the last reset. */
  start!: Input;

  readonly host: ValField | undefined;
  readonly feedback = new Feedback(this);
  readonly secrecy = new Secrecy();
  controls: readonly Control[] = [];
  /** It is among the `fields` of `form`. */
  isListed = false;
  /** It has joined its form from elsewhere on the page, by the `form` attribute. */
  isOutside = false;
  /** The visitor is in the middle of composing a character. */
  isComposing = false;
  /** We are writing to its controls, so what they tell of is not the visitor's doing. */
  isWriting = false;
  /** A value that was set before there was a control to take it. */
  earlyValue: { value: unknown } | undefined;

  readonly #id = newId();
  readonly #generated: GeneratedControls | undefined;
  readonly #validity: ValidityReporter | undefined;
  #isLocked = false;
  /** The input of its first verdict, which fires no `val-check`. It is `null` once that verdict is in. */
  #firstInput: Input | null | undefined;

  constructor(host?: ValField, internals?: ElementInternals) {
    this.host = host;
    if (!host || !internals) return;
    this.#generated = new GeneratedControls(host, internals);
    this.#validity = new ValidityReporter(this, internals);
    fieldOf.set(host, this);
  }

  /** The host, or the first bare control. */
  get element(): HTMLElement {
    return this.host ?? this.controls[0]!;
  }

  get name(): string {
    return this.definition.name;
  }

  /** The field was written as attributes alone, so we made its controls. */
  get ownsControls(): boolean {
    return this.#generated?.ownsControls ?? false;
  }

  /** Only what the visitor enters makes a field differ from its start. */
  get isDirty(): boolean {
    return this.model.computedText === undefined && !haveSameEntries(this.start, this.model.input);
  }

  /** The focus is in something that a feature shows in place of the control, and has entered in `fieldOf`. */
  get isStandInFocused(): boolean {
    const { activeElement } = this.form.root;
    return this.form.fieldAt(activeElement) === this && !this.controls.some((control) => control === activeElement);
  }

  /** An attribute of the field, or else of the `<val-form>`. */
  setting(name: string): string | undefined {
    return this.definition.attributes[name] ?? this.form.attributes[name];
  }

  /** Hands what the controls hold to the model, and returns whether that is new. The form's next update validates it. */
  readControls(): boolean {
    return !this.isComposing && this.model.setInput(inputOf(this.controls, this.definition));
  }

  /** Puts a typed value in the controls. */
  write(value: unknown): void {
    writeValue(this.controls, this.definition, value);
    this.form.callFeatures((feature) => feature.fieldWritten?.(this));
    this.form.noteWrite(this);
  }

  /** Runs `write` without taking the writes and events that it causes for a change. */
  withoutNoticing(write: () => void): void {
    const wasWriting = this.isWriting;
    this.isWriting = true;
    try {
      write();
    } finally {
      this.isWriting = wasWriting;
    }
  }

  /** Brings the field into sight, label and all, and focuses its control. */
  focus(): void {
    const hasOpenedPanel = this.bringIntoSight();
    this.#focusControl();
    // A framework draws the panel that it has opened a moment later.
    if (hasOpenedPanel) requestAnimationFrame(() => this.#focusControl());
  }

  #focusControl(): void {
    const { controls, form } = this;
    if (form.loader.features.some((feature) => feature.focusField?.(this))) return;
    const chosenOrEmpty = controls.find(({ checked, value }) => checked || !value);
    (chosenOrEmpty ?? controls.find(({ disabled }) => !disabled))?.focus({ preventScroll: true });
    this.element.scrollIntoView({ block: 'center' });
  }

  /** Opens whatever it is hidden in, such as a step. Returns whether that took a press on a tab or an accordion. */
  bringIntoSight(): boolean {
    openDetailsAround(this);
    this.form.callFeatures((feature) => feature.showField?.(this));
    return openPanelsAround(this.controls[0]!, this.form.root);
  }

  /** Resolves when no check of this field is running. */
  async settled(): Promise<void> {
    while (this.isListed && this.model.waitingFor) await this.form.model.pendingResults([this.model]);
  }

  /** Hands the model's verdict to the controls, to ElementInternals and to the page. */
  report(): void {
    this.#lock();
    showFixedText(this);
    this.#validity?.reportValidity();
    this.show();
  }

  /** Brings the custom states and the messages up to date. `afresh` also repairs what a page's re-render undid. */
  show(afresh = false): void {
    this.#validity?.reportStates();
    this.form.painter.paint(this, afresh);
  }

  emitCheck(): void {
    const { input, pending, skipped, valid, errors, meta } = this.model;
    const isFirst = this.#firstInput !== null && (this.#firstInput ??= input) === input;
    if (pending) return;
    this.#firstInput = null;
    if (!isFirst && !skipped)
      emit(this.element, 'val-check', { name: this.name, valid, errors: [...errors], meta: { ...meta } });
  }

  takeReset(): void {
    this.start = inputOf(this.controls, this.definition);
    this.feedback.reset();
    this.model.setInput(this.start);
    this.model.startOver();
  }

  // The rest is called by the form's Discovery, in this order.

  /** The controls of a `<val-field>`, after making what its attributes ask for. */
  findControls(page: Page): Control[] {
    return this.#generated!.findControls(page);
  }

  hasControls(controls: readonly Control[]): boolean {
    return (
      controls.length === this.controls.length && controls.every((control, index) => control === this.controls[index])
    );
  }

  /** Reads the markup, at first and whenever it has changed. */
  read(form: FormController, controls: Control[], surroundings: Omit<FieldSurroundings, 'id' | 'locale'>): void {
    const first = controls[0]!;
    const before: FieldDefinition | undefined = this.definition;
    const written = readField(
      { host: this.host, controls },
      { ...surroundings, id: this.#id, locale: localeAt(first) },
    );
    const definition = withCountryKept(withCustomRules(withPasswordKept(written, first), first), this);
    if (this.isListed && this.form !== form) this.form.requestScan();
    this.form = form;
    this.isListed = true;
    this.isOutside = !form.region.contains(first);
    // A copy keeps no spare room, as a list that was pushed to does.
    this.controls = [...controls];
    // The model validates a field again only if it is given another definition.
    if (!before || JSON.stringify(before) !== JSON.stringify(definition)) this.definition = definition;

    this.#generated?.restoreAnswer(controls, definition);
    if (!before) removeCopiedMessage(this);
    if (definition.kind !== before?.kind) this.start = inputOf(controls, definition);
    this.secrecy.note(definition, controls);
    for (const control of controls) this.#watch(control);
  }

  finishReading(): void {
    if (this.earlyValue) writeValue(this.controls, this.definition, this.earlyValue.value);
    this.earlyValue = undefined;
    // A re-render may have undone our marks, and a copy of the markup may have brought some.
    this.#isLocked ||= this.controls[0]!.hasAttribute(LOCKED);
    this.#lock();
    showFixedText(this);
    if (this.feedback.shown.length === 0) return;
    this.#validity?.reportValidity();
    this.show(true);
  }

  leaveForm(form: FormController): void {
    // Another form may have taken it over already.
    if (this.form === form) this.isListed = false;
    form.summary.remove(this);
    form.diagnostics.set(this.element, 'field', []);
    form.callFeatures((feature) => feature.fieldRemoved?.(this));
    if (!this.host) this.feedback.ownMessage?.remove();
  }

  /** Neither `disabled` on the host nor a condition disables a slotted control by itself. */
  #lock(): void {
    const isLocked = this.model.hidden || (this.host?.hasAttribute('disabled') === true && !this.ownsControls);
    if (!isLocked && !this.#isLocked) return;
    this.#isLocked = isLocked;
    this.form.quietly(() => this.controls.forEach((control) => setLocked(control, isLocked)));
  }

  #watch(control: Control): void {
    const isNew = !fieldOf.has(control);
    fieldOf.set(control, this);
    if (!isNew) return;
    const watch = (): void => watchWrites(control, this.definition.type, noticeWrite);
    if (this.definition.kind !== 'element' || customElements.get(control.localName)) {
      watch();
      return;
    }
    // A custom element has a setter to watch, and a value to read, only once it is defined.
    void customElements.whenDefined(control.localName).then(() => {
      watch();
      if (this.isListed) this.form.requestScan([this]);
    });
  }
}

import { judge, type Verdict } from '../../core/judge.ts';
import { readField, type FieldSpec } from '../../core/markup/field-spec.ts';
import type { Page } from '../../core/markup/markup.ts';
import { summaryLine, word } from '../../core/messages.ts';
import type { Input } from '../../core/reading.ts';
import type { Failure, FieldError } from '../../core/rule.ts';
import type { Peer } from '../../core/scope.ts';
import { emit, localeAt } from '../dom.ts';
import type { LiveForm } from '../form/live-form.ts';
import type { ValField } from '../val-field.ts';
import { inputOf, sameInput, watchWrites, writeValue, type Control } from './controls.ts';
import { Feedback } from './feedback.ts';
import { FieldScope } from './field-scope.ts';
import type { Generated } from './generated.ts';
import { linkLabels } from './labelling.ts';
import type { Reporter } from './reporter.ts';

/** The field of each host and each control. */
export const fieldOf = new WeakMap<EventTarget, Field>();

const watched = new WeakSet<Control>();
const NONE: never[] = [];

function noticeWrite(control: Control): void {
  const field = fieldOf.get(control);
  // A script may set a value inside a framework's render, where our events and DOM changes do not belong.
  if (field?.live.has(field)) field.live.enqueue(field);
}

const outlineOf = (spec: FieldSpec): string =>
  JSON.stringify([spec, [...spec.attributes].filter(([name]) => !/^(?:class|style)$/.test(name))]);

/** One field while it is in a form: a `<val-field>`, or controls that none wraps. */
export class Field implements Peer {
  // These are set by the time that the field is in `live.fields`.
  declare live: LiveForm;
  declare spec: FieldSpec;
  declare verdict: Verdict;
  declare locale: string;
  controls: Control[] = NONE;
  errors: FieldError[] = NONE;
  warnings: FieldError[] = NONE;
  /** What the controls held at the start or at the last reset. */
  start?: Input;
  /** Failures that no rule of this field found, such as the server's, by their source. */
  outside?: Map<string, Failure[]>;
  /** Read-only because it is computed, and so still checked. */
  computed = false;
  composing = false;
  skipped = false;
  readonly feedback = new Feedback(this);
  readonly host?: ValField;
  readonly #reporter?: Reporter;
  readonly #generated?: Generated;
  #scope?: FieldScope;
  #outdated = true;
  #hiders?: Set<unknown>;
  #locked: Control[] = NONE;

  constructor(host?: ValField, reporter?: Reporter, generated?: Generated) {
    this.host = host;
    this.#reporter = reporter;
    this.#generated = generated;
  }

  /** The host, or the first bare control. */
  get element(): HTMLElement {
    return this.host ?? this.controls[0]!;
  }

  get pending(): boolean {
    return !this.skipped && !!this.verdict.pending;
  }

  get valid(): boolean {
    return !this.pending && !this.errors.length;
  }

  get dirty(): boolean {
    return !sameInput(this.start!, { ...this.verdict.reading.input, failure: this.start!.failure });
  }

  get hidden(): boolean {
    return !!this.#hiders?.size;
  }

  get disabled(): boolean {
    return this.controls.every((control) => !control.willValidate && control.matches(':disabled'));
  }

  /** An attribute of the field, or else of the form. */
  setting(name: string): string | undefined {
    return this.spec.attributes.get(name) ?? this.live.attributes.get(name);
  }

  /** `message`, with the field's label before it. */
  lineFor(message: string): string {
    return summaryLine(this.spec.label || this.spec.name, message, this.locale);
  }

  /** The controls of a `<val-field>`, made if need be. */
  findControls(page: Page): Control[] {
    return this.#generated!.update(this.host!, page);
  }

  /** Reads the markup, at first and whenever it has changed. */
  read(controls: Control[], page: Page): void {
    const { host } = this;
    if (host) linkLabels(host, this.#reporter!.internals, controls, page);
    const spec = readField(host, controls, page);
    const locale = localeAt(host ?? controls[0]);
    this.#outdated ||=
      locale !== this.locale ||
      controls.some((control, at) => control !== this.controls[at]) ||
      outlineOf(spec) !== outlineOf(this.spec);
    this.spec = spec;
    this.locale = locale;
    this.controls = controls;
    for (const control of controls) {
      fieldOf.set(control, this);
      if (!watched.has(control))
        watchWrites(control, control.localName === 'select' ? 'select' : control.type, noticeWrite);
      watched.add(control);
    }
    this.#lock();
    if (!this.verdict) {
      this.start = inputOf(controls, spec);
      this.verdict = {
        reading: { input: this.start, text: '', value: null },
        failures: NONE,
        warnings: NONE,
        meta: {},
        mistakes: NONE,
      };
    }
  }

  /** Hides the field while any `reason` holds. It is then neither checked nor sent, and keeps what was typed. */
  setHidden(reason: unknown, hidden: boolean): void {
    const was = this.hidden;
    (this.#hiders ??= new Set())[hidden ? 'add' : 'delete'](reason);
    if (was === this.hidden) return;
    this.live.quietly(() => this.#lock());
    this.live.enqueue(this);
  }

  /** `disabled` on a host does nothing to the controls in it. */
  #lock(): void {
    if (this.hidden || (this.host && !this.#generated!.ownsControls && this.spec.attributes.has('disabled'))) {
      const open = this.controls.filter((control) => !control.hasAttribute('disabled'));
      for (const control of open) control.toggleAttribute('disabled', true);
      this.#locked = [...this.#locked, ...open];
    } else {
      for (const control of this.#locked) control.removeAttribute('disabled');
      this.#locked = NONE;
    }
  }

  write(value: unknown): void {
    writeValue(this.controls, this.spec, value, this.locale);
    this.live.enqueue(this);
  }

  /** Has the next `check` run the rules whether or not the input changed. */
  outdate(): void {
    this.#outdated = true;
  }

  hasNewInput(): boolean {
    return !sameInput(inputOf(this.controls, this.spec), this.verdict.reading.input);
  }

  /** Runs the rules if what the controls hold, or whether they count, has changed. */
  check(): void {
    if (this.composing) return;
    const { live, spec, verdict: before } = this;
    const input = inputOf(this.controls, spec);
    const changed = !sameInput(input, before.reading.input);
    const skipped = this.#isSkipped();
    if (!changed && !this.#outdated && skipped === this.skipped) return;

    const first = !this.#scope;
    if (changed) this.outside?.delete('server');
    this.#outdated = false;
    this.#scope?.abort();
    live.graph.forget(this);
    const scope = (this.#scope = new FieldScope(this));
    const verdict = (this.verdict = judge(spec, input, scope, skipped));
    const differs = first || changed || skipped !== this.skipped;
    this.skipped = skipped;
    if (this.#generated?.ownsControls && changed)
      this.#reporter!.internals.setFormValue(
        null,
        spec.type === 'password' || input.files ? null : JSON.stringify(input.entries),
      );
    this.#conclude(differs || verdict.reading.text !== before.reading.text, first);

    void verdict.pending?.then(() => {
      if (scope.signal.aborted) return;
      this.#conclude(true, first);
      live.drain();
    });
  }

  #isSkipped(): boolean {
    const { live, host, controls } = this;
    if (this.hidden || this.setting('novalidate') !== undefined || !(host ?? live.host)) return true;
    const isOff = (control: Control) =>
      !control.willValidate && (control.matches(':disabled') || (!this.computed && control.readOnly));
    return controls.every(isOff) || (!host && this.spec.type === 'hidden');
  }

  #conclude(differs: boolean, first: boolean): void {
    const { live, spec, verdict } = this;
    live.mistakes.set(
      this.element,
      'field',
      verdict.mistakes.length ? [...spec.mistakes, ...verdict.mistakes] : spec.mistakes,
    );
    this.report();
    if (differs) live.changed(this);
    if (!first && !verdict.pending && !this.skipped) {
      emit(this.element, 'val-check', { name: spec.name, valid: this.valid, errors: this.errors, meta: verdict.meta });
    }
  }

  /** Puts the verdict into words, and hands it to ElementInternals and the page. */
  report(afresh?: boolean): void {
    const { spec, verdict, live, outside } = this;
    const worded = (failures: Failure[]) =>
      this.skipped || verdict.pending || !failures.length
        ? NONE
        : failures.map((failure) =>
            word(failure, spec, verdict.reading.input.entries.join(' ').trim(), this, live.messages),
          );
    this.errors = worded(outside?.size && !verdict.failures.length ? [...outside.values()].flat() : verdict.failures);
    this.warnings = worded(verdict.warnings);
    this.#reporter?.validity(this);
    this.show(afresh);
  }

  /** Brings the custom states and the page up to date. */
  show(afresh?: boolean): void {
    this.#reporter?.states(this);
    this.live.painter.request(this, afresh);
  }

  /** Resolves when no check of this field is running. */
  async settled(): Promise<void> {
    while (this.verdict.pending && !this.#scope!.signal.aborted) {
      this.#scope!.hurry();
      await this.verdict.pending;
    }
  }

  /** Takes what the controls now hold as the start, and forgets what the visitor did. */
  reset(): void {
    this.start = inputOf(this.controls, this.spec);
    this.feedback.reset();
    this.#outdated = true;
  }

  /** Stops its checks when the field leaves its form. */
  stop(): void {
    this.#scope?.abort();
    this.#outdated = true;
    this.#hiders?.clear();
  }
}

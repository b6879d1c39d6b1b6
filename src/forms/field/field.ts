import { judge, type Verdict } from '../../core/judge.ts';
import { controlsIn } from '../../core/markup/controls.ts';
import { readField, type FieldSpec } from '../../core/markup/field-spec.ts';
import { attributesOf, type Page } from '../../core/markup/markup.ts';
import { sketchField } from '../../core/markup/sketch.ts';
import { summaryLine, word } from '../../core/messages.ts';
import type { Values } from '../../core/names.ts';
import type { Input } from '../../core/reading.ts';
import type { Failure, FieldError } from '../../core/rule.ts';
import type { Peer, Scope } from '../../core/scope.ts';
import { emit, localeAt, newId } from '../dom.ts';
import type { LiveForm } from '../form/live-form.ts';
import type { ValField } from '../val-field.ts';
import { inputOf, sameEntries, sameInput, watchWrites, writeValue, type Control } from './controls.ts';
import { Feedback, NONE } from './feedback.ts';
import { draw, GENERATED, isDrawn } from './generated.ts';
import { reportStates, reportValidity } from './internals.ts';

/** The field of each host and each control. */
export const fieldOf = new WeakMap<EventTarget, Field>();

/** A script may set a value inside a framework's render, where our events and DOM changes do not belong. */
function noticeWrite(control: Control, emptied: unknown): void {
  const field = fieldOf.get(control)!;
  // Apps empty a form that they have sent, and the visitor has then done nothing wrong.
  if (emptied && !field.feedback.shown[0]) field.feedback.reset();
  field.live.enqueue(field);
}

const outlineOf = (spec: FieldSpec): string => JSON.stringify([spec, [...spec.attributes]]);

/** One field of a form: a `<val-field>`, or controls that none wraps. Whatever its rules look up, it comes to depend on. */
export class Field implements Peer, Scope {
  // These are set by the time that the field is in `live.fields`.
  declare live: LiveForm;
  declare spec: FieldSpec;
  declare verdict: Verdict;
  declare locale: string;
  /** What the controls held at the start or at the last reset. */
  declare start: Input;
  /** Failures that no rule of this field found, such as the server's, by their source. */
  declare outside?: Map<string, Failure[]>;
  /** Read-only because it is computed, and so still checked. */
  declare computed?: boolean;
  /** Its name when it was last a password. A "Show password" button may have made it text since. */
  declare passwordName?: string;
  declare composing?: boolean;
  declare ownsControls?: boolean;
  declare readonly host?: ValField;
  declare readonly internals?: ElementInternals;
  controls: Control[] = [];
  errors: FieldError[] = NONE;
  warnings: FieldError[] = NONE;
  /** Set by `setHidden` in parts/disabling.ts. */
  hidden = false;
  /** The custom states that the host has, as bits. */
  states = 0;
  skipped = false;
  /** Set it to have the next `check` run the rules, whether or not the input changed. */
  outdated = true;
  readonly debounceMs = 300;
  readonly feedback = new Feedback(this);
  #drawn: ChildNode[] = NONE;
  #id?: string;
  #judged = false;

  constructor(host?: ValField, internals?: ElementInternals) {
    this.host = host;
    this.internals = internals;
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
    return !sameEntries(this.start, this.verdict.reading.input);
  }

  get formRules(): Scope['formRules'] {
    return this.live.rules;
  }

  get values(): Values {
    return this.live.graph.values(this.live.entriesOf, this);
  }

  find(name: string): readonly Field[] {
    return this.live.graph.find(name, this.spec.name, this);
  }

  setting(name: string): string | undefined {
    return this.spec.attributes.get(name) ?? this.live.attributes.get(name);
  }

  /** `message`, with the field's label before it. */
  lineFor(message: string): string {
    return summaryLine(this.spec.label || this.spec.name, message, this.locale);
  }

  /** The controls of a `<val-field>`, after making what its attributes ask for and its author has not written. */
  findControls(live: LiveForm, page: Page): Control[] {
    const host = this.host!;
    const name = host.getAttribute('name');
    // With the name on both host and control, `form.elements[name]` would be a list.
    if (name !== null) host.dataset.name = name;
    host.removeAttribute('name');

    let controls = controlsIn(host, isDrawn) as Control[];
    this.ownsControls = !controls[0] && host.matches('[data-name],[label]');
    const sketches = this.ownsControls
      ? sketchField(attributesOf(host), (this.#id ??= newId()))
      : (controls[0] && live.sketchMissing?.(host, controls, page)) || [];
    for (const { attributes } of sketches) attributes[GENERATED] = '';
    if (sketches[0] || this.#drawn[0]) this.#drawn = draw(host, sketches, this.#drawn);
    if (this.ownsControls) controls = controlsIn(host) as Control[];
    else if (name && controls.length === 1) controls[0]!.name ||= name;
    if (controls[0]) live.hooks.controls.run(this, controls, page);
    return controls;
  }

  /** Reads the markup, at first and whenever it has changed. */
  read(controls: Control[], page: Page): void {
    const spec = readField(this.host, controls, page);
    const locale = localeAt(controls[0]);
    this.outdated ||=
      locale !== this.locale || controls[0] !== this.controls[0] || outlineOf(spec) !== outlineOf(this.spec);
    for (const control of controls) {
      if (!fieldOf.has(control)) watchWrites(control, spec.type, noticeWrite);
      fieldOf.set(control, this);
    }
    if (spec.type === 'password') this.passwordName = spec.name;
    if (spec.kind !== this.spec?.kind) this.start = inputOf(controls, spec);
    this.spec = spec;
    this.locale = locale;
    // A copy keeps no spare room, as a list that was pushed to does.
    this.controls = [...controls];
    this.verdict ??= { reading: { input: this.start, text: '', value: null }, failures: [], warnings: [], meta: {} };
  }

  write(value: unknown): void {
    writeValue(this.controls, this.spec, value, this.locale);
    this.live.enqueue(this);
  }

  /** Runs the rules if what the controls hold, or whether they count, has changed. Tells whether they hold something new. */
  check(): boolean {
    const { live, spec, host, controls, verdict: before } = this;
    if (this.composing || !live.has(this)) return false;
    const input = inputOf(controls, spec);
    const changed = !sameInput(input, before.reading.input);
    const skipped =
      this.setting('novalidate') !== undefined ||
      (!host && (!live.host || spec.type === 'hidden')) ||
      controls.every(
        (control) => !control.willValidate && (control.matches(':disabled') || (!this.computed && control.readOnly)),
      );
    const differs = changed || skipped !== this.skipped || !this.#judged;
    if (!differs && !this.outdated) return false;

    if (changed) this.outside?.delete('server');
    this.outdated = false;
    this.skipped = skipped;
    before.stopper?.abort();
    live.graph.forget(this);
    const verdict = (this.verdict = judge(spec, changed ? input : before.reading.input, this, skipped));
    const tells = this.#judged && !skipped;
    this.#judged = true;

    const conclude = (spreads: boolean) => {
      // A rule that loads on demand may have a part to go with it.
      if (verdict.suspect || verdict.loading) live.useParts();
      this.report();
      if (spreads) {
        live.enqueueDependants(this);
        live.hooks.change.run(this);
      }
      if (tells && !verdict.pending) {
        const { valid, errors } = this;
        emit(this.element, 'val-check', { name: spec.name, valid, errors: [...errors], meta: verdict.meta });
      }
    };
    void verdict.pending?.then(() => {
      if (verdict.stopper!.signal.aborted) return;
      conclude(true);
      live.drain();
    });
    conclude(differs || verdict.reading.text !== before.reading.text);
    return changed;
  }

  /** Puts the verdict into words, and hands it to ElementInternals and the page. */
  report(afresh?: boolean): void {
    const { spec, verdict, live, outside } = this;
    const worded = (failures: Failure[]) =>
      this.skipped || verdict.pending || !failures[0]
        ? NONE
        : failures.map((failure) =>
            word(failure, spec, verdict.reading.input.entries.join(' ').trim(), this, live.attributes),
          );
    this.errors = worded(outside && !verdict.failures[0] ? [...outside.values()].flat() : verdict.failures);
    this.warnings = worded(verdict.warnings);
    reportValidity(this);
    this.show(afresh);
  }

  /** Brings the custom states and the page up to date. */
  show(afresh?: boolean): void {
    reportStates(this);
    this.live.painter.request(this, afresh);
  }

  /** Resolves when no check of this field is running. The visitor has stopped typing, so none need wait to find that out. */
  async settled(): Promise<void> {
    while (this.verdict.pending) {
      (this.verdict.hurry ??= () => {})();
      await this.verdict.pending;
    }
  }
}

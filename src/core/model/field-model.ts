// One field of a form model: its input, its typed value, and what is wrong with it.
import type { Choice, FieldDefinition } from '../definition/definition.ts';
import { errorOf, say, summaryLine } from '../messages.ts';
import type { Values } from '../names.ts';
import { isSameInput, type Input, type Reading } from '../reading.ts';
import type { Failure, FieldError, Meta, OtherField, Remote, Scope } from '../rule.ts';
import { bindRules, type BoundRules } from './bound-rules.ts';
import { resolveChoices } from './chosen.ts';
import type { FormModel, Watcher } from './form-model.ts';
import { NO_META, RuleRun } from './rule-run.ts';
import { readTypedValue } from './typed-value.ts';

const NONE: readonly never[] = [];
const NO_INPUT: Input = { entries: [] };
const NOT_READ: Reading = { input: NO_INPUT, text: '', value: null };

/** The parts of a definition that can affect the field's own rules, as JSON to compare. */
const ruleInputsOf = (definition: FieldDefinition): string =>
  JSON.stringify({ ...definition, choices: undefined, data: undefined, conditions: undefined, row: undefined });

/** The setters only note what has changed. The results are there after the form's next `flush`. */
export class FieldModel implements Scope, OtherField, Watcher {
  readonly form: FormModel;
  definition: FieldDefinition;
  reading = NOT_READ;
  /** A condition hides it, so it is neither checked nor among the values. */
  hidden = false;
  /** Its rules do not run. */
  skipped = false;
  /** Its `required-if` holds. */
  isRequiredByCondition = false;
  /** The result of its `compute`, which takes the place of its input. */
  computedText: string | undefined;
  /** What an adapter keeps for the field, such as its controls. The model never looks at it. */
  owner: unknown;

  #input = NO_INPUT;
  #bound: BoundRules | undefined;
  #run: RuleRun | undefined;
  #download: { done: Promise<void>; abort: AbortController } | undefined;
  #external: Map<string, readonly Failure[]> | undefined;
  #errors: readonly FieldError[] | undefined;
  #isUnread = false;
  #isUnchecked = false;
  /** It must be read again even if its input is the same. */
  #isOutdated = true;

  constructor(form: FormModel, definition: FieldDefinition) {
    this.form = form;
    this.definition = definition;
    this.requestReading();
  }

  get name(): string {
    return this.definition.name;
  }

  get locale(): string {
    return this.definition.locale;
  }

  /** The input as it was last set. `reading.input` is the same without withdrawn choices, or else the computed text. */
  get input(): Input {
    return this.#input;
  }

  get timeZone(): string | undefined {
    return this.form.options.timeZone;
  }

  get remote(): Remote | undefined {
    return this.form.options.remote;
  }

  /** The form's values, as this field's rules see them. */
  get values(): Values {
    return this.form.valuesSeenBy(this);
  }

  /** Resolves when the download or the check that it waits for has ended. */
  get waitingFor(): Promise<void> | undefined {
    return this.#download?.done ?? this.#run?.pending;
  }

  get pending(): boolean {
    return !this.skipped && this.waitingFor !== undefined;
  }

  get valid(): boolean {
    return !this.pending && this.errors.length === 0;
  }

  get meta(): Meta {
    return this.#run?.meta ?? NO_META;
  }

  /** What its own rules have found. */
  get failures(): readonly Failure[] {
    return this.#run?.failures ?? NONE;
  }

  get warningFailures(): readonly Failure[] {
    return this.#run?.warnings ?? NONE;
  }

  /** Errors from elsewhere, such as the server's, count only while its own rules pass. */
  get errors(): readonly FieldError[] {
    if (this.skipped || this.pending) return NONE;
    if (this.failures.length === 0 && !this.#external) return NONE;
    const failures = this.failures.length > 0 ? this.failures : [...this.#external!.values()].flat();
    return (this.#errors ??= failures.map((failure) => this.errorOf(failure)));
  }

  get warnings(): readonly FieldError[] {
    const failures = this.warningFailures;
    return failures.length === 0 || this.pending ? NONE : failures.map((failure) => this.errorOf(failure));
  }

  /** The options, radio buttons or checkboxes that its value stands for. */
  get chosen(): Choice[] {
    const { definition, reading } = this;
    const positions = reading.input.chosen ?? resolveChoices(reading.input, definition, () => true).chosen;
    return positions.flatMap((position) => definition.choices?.[position] ?? []);
  }

  /** Its rules as they were last looked up. */
  get boundRules(): BoundRules {
    return (this.#bound ??= bindRules(this.definition, this.isRequiredByCondition, this.form.options.rules));
  }

  /** The author has turned its checks off, whatever the conditions say. */
  get isExempt(): boolean {
    const { disabled, readOnly, compute, wrapped, type } = this.definition;
    if (disabled || (readOnly && !compute)) return true;
    if (!wrapped && (type === 'hidden' || this.form.options.skipsBareControls === true)) return true;
    return this.definition.unchecked || this.form.definition.settings.novalidate !== undefined;
  }

  setting(name: string): string | undefined {
    return this.definition.attributes[name] ?? this.form.definition.settings[name];
  }

  find(name: string): readonly FieldModel[] {
    return this.form.find(name, this.name, this);
  }

  errorOf(failure: Failure): FieldError {
    return errorOf(failure, this.definition, this.reading.input.entries, this.form.definition.settings);
  }

  /** `message` with the field's label before it, and its row's title, since every row has the same labels. */
  summaryLine(message: string): string {
    const { label, name, row, locale } = this.definition;
    const line = summaryLine(label || name, message, locale);
    return row ? say('ui.row.line', locale, { row: this.form.titleOfRow(row), line }) : line;
  }

  isOffered({ conditions }: Choice): boolean {
    return this.form.areMet(conditions);
  }

  hasErrorsFrom(source: string): boolean {
    return this.#external?.has(source) ?? false;
  }

  /** Tells whether it differs from the input before. */
  setInput(input: Input): boolean {
    if (this.#input !== NO_INPUT && isSameInput(input, this.#input)) return false;
    this.#input = input;
    this.requestReading();
    return true;
  }

  /**
   * Replaces the text with a formatted one of the same value. The rules do not run again, so no remote check is
   * repeated.
   */
  setFormattedText(text: string): void {
    this.#input = { ...this.#input, entries: [text] };
    if (this.computedText === undefined) this.reading = { ...this.reading, input: this.#input };
  }

  setComputedText(text: string | undefined): void {
    this.computedText = text;
    this.requestReading();
  }

  setRequiredByCondition(isRequired: boolean): void {
    if (isRequired === this.isRequiredByCondition) return;
    this.isRequiredByCondition = isRequired;
    this.#bound = undefined;
    // In a post, the rules may already have run for a formula. Text passes `required` anyway, so they need not run
    // twice.
    if (this.form.isLive || !this.reading.text) this.outdate();
  }

  /** Tells whether they differ from those that `source` gave before. */
  setExternalFailures(source: string, failures: readonly Failure[] | undefined): boolean {
    if (JSON.stringify(failures) === JSON.stringify(this.#external?.get(source))) return false;
    if (failures) (this.#external ??= new Map()).set(source, failures);
    else this.#external!.delete(source);
    this.#errors = undefined;
    return true;
  }

  setDefinition(definition: FieldDefinition): void {
    this.#isOutdated ||= ruleInputsOf(definition) !== ruleInputsOf(this.definition);
    this.definition = definition;
    if (!definition.compute) this.computedText = undefined;
    if (!definition.requiredIf) this.isRequiredByCondition = false;
    this.requestReading();
  }

  /** Has the rules run again, because something that they read has changed. */
  outdate(): void {
    if (this.#isUnchecked) return;
    this.#isUnchecked = true;
    this.form.work.unchecked.push(this);
  }

  /** Has the rules looked up, and the input read and checked, as for the first time. */
  startOver(): void {
    this.#isOutdated = true;
    this.requestReading();
  }

  /** Starts over, unless that would repeat an asynchronous check or a download that has not failed. */
  startOverIfQuick(): void {
    const isSlow = this.#download !== undefined || this.#run?.hasWaited === true;
    if (!isSlow || this.failures[0]?.retry) this.startOver();
  }

  /** Drops its messages, so that they are looked up again. */
  reword(): void {
    this.#errors = undefined;
  }

  /** Runs the asynchronous rules at once, without waiting for a pause in the typing. */
  skipDebounce(): void {
    this.#run?.skipDebounce();
  }

  /** Gives up whatever it waits for. */
  stop(): void {
    this.#download?.abort.abort();
    this.#download = undefined;
    this.#run?.stop();
  }

  requestReading(): void {
    if (this.#isUnread) return;
    this.#isUnread = true;
    this.form.work.unread.push(this);
  }

  /** The first stage of the form's work: from the input to the typed value. */
  read(): void {
    this.#isUnread = false;
    const before = this.reading;
    const input = this.#effectiveInput();
    const hidden = !this.form.areMet(this.definition.conditions);
    const skipped = hidden || this.isExempt;
    const isNewInput = before === NOT_READ || !isSameInput(input, before.input);
    const differs = isNewInput || hidden !== this.hidden || skipped !== this.skipped;
    if (!differs && !this.#isOutdated) return;

    this.#isOutdated = false;
    this.hidden = hidden;
    this.skipped = skipped;
    if (isNewInput) this.#external?.delete('server');
    this.#dropVerdict();
    this.#bound = undefined;
    const reading = readTypedValue(this.definition, isNewInput ? input : before.input, this.boundRules, this);
    this.reading = reading;
    if (reading.finish) this.#awaitDownload(reading.finish);
    // First, so that it is checked before the fields that depend on it.
    this.outdate();
    if (differs || reading.text !== before.text) this.form.noteNewValue(this);
  }

  /** The last stage of the form's work: runs the rules, if they are due. */
  check(): void {
    if (!this.#isUnchecked) return;
    this.#isUnchecked = false;
    if (!this.#download) this.#dropVerdict();
    if (!this.skipped && !this.#download) {
      const { debounceMs = 0 } = this.form.options;
      this.#run = new RuleRun(this.boundRules.rules, this.definition, this.reading, this, debounceMs);
      if (this.#run.pending) void this.#awaitRun(this.#run);
    }
    this.form.noteVerdict(this);
  }

  async #awaitRun(run: RuleRun): Promise<void> {
    await run.pending;
    if (this.#run === run) this.form.noteAsyncResult(this);
  }

  #dropVerdict(): void {
    this.stop();
    if (this.#run) this.form.forget(this);
    this.#run = undefined;
    this.#errors = undefined;
  }

  #awaitDownload(finish: (signal: AbortSignal) => Promise<Reading>): void {
    const abort = new AbortController();
    const done = finish(abort.signal).then((reading) => {
      if (abort.signal.aborted) return;
      this.#download = undefined;
      this.reading = { ...reading, input: this.reading.input };
      this.outdate();
      this.form.noteNewValue(this);
      this.form.options.onAsyncResult?.();
    });
    this.#download = { done, abort };
  }

  /** The computed text, or what was entered without the choices that conditions have withdrawn. */
  #effectiveInput(): Input {
    const input = this.#input;
    if (this.computedText !== undefined) return { entries: [this.computedText], failure: input.failure };
    const { choices } = this.definition;
    return choices ? this.#withoutWithdrawn(input, choices) : input;
  }

  #withoutWithdrawn(input: Input, choices: Choice[]): Input {
    const canBeNarrowed =
      this.form.definition.conditions.length > 0 && choices.some(({ conditions }) => conditions.length > 0);
    if (!canBeNarrowed && !input.disabledChoices) return input;
    return resolveChoices(input, this.definition, (choice) => this.isOffered(choice));
  }
}

// A form with no DOM. It alone decides what is shown, skipped, required, computed and wrong.
import { writtenTypeOf, type FieldDefinition, type FormDefinition } from '../definition/definition.ts';
import { listErrors } from '../external-errors.ts';
import { addToList, getOrCreate } from '../maps.ts';
import { rowTitle } from '../messages.ts';
import { nest, type Entry, type Values } from '../names.ts';
import type { RuleTable } from '../registry.ts';
import type { Failure, FieldError, Remote } from '../rule.ts';
import { CrossCheck, type CrossChecks } from './cross-check.ts';
import { fieldsMeantBy } from './error-names.ts';
import { FieldGraph } from './field-graph.ts';
import { FieldModel } from './field-model.ts';
import type { Formulas } from './formulas.ts';
import { outlineOf, type Outline } from './outline.ts';
import { Submission } from './submission.ts';

export interface ModelOptions {
  /** A live model follows a page's changes for as long as it is used. Any other validates one set of inputs, once. */
  live?: boolean;
  timeZone?: string;
  remote?: Remote;
  /** Rules that were defined for this form alone. */
  rules?: RuleTable;
  /** How long the first slow rule waits, in case the visitor is still typing. */
  debounceMs?: number;
  /** Leaves the controls that no `<val-field>` wraps unchecked. */
  skipsBareControls?: boolean;
  /** What `check` or `schema` throws is kept in `crossCheck.fault`, and not logged. */
  storesCheckErrors?: boolean;
  /** Called when an asynchronous check or a download has ended, so that there is something to `flush`. */
  onAsyncResult?(): void;
  onSubmissionChange?(): void;
}

/** Whatever depends on fields: another field, or a formula. */
export interface Watcher {
  outdate(): void;
}

/** What has happened to a field of a live model since the last `flush`. Its errors may have changed in any case. */
export interface FieldChange {
  /** Its value has changed, it has been hidden, skipped or brought back, or an asynchronous check has ended. */
  hasNewValue: boolean;
  /** Its rules have run, or have been skipped. */
  wasChecked: boolean;
}

export interface Changes {
  fields: Map<FieldModel, FieldChange>;
  formErrors: boolean;
}

const noChanges = (): Changes => ({ fields: new Map(), formErrors: false });

export class FormModel {
  readonly options: ModelOptions;
  readonly isLive: boolean;
  readonly submission: Submission;
  /** The fields that are waiting for each stage. They add themselves. */
  readonly work: { unread: FieldModel[]; unchecked: FieldModel[] } = { unread: [], unchecked: [] };
  definition: FormDefinition;
  /** In the order of the definition. */
  fields: readonly FieldModel[];
  /** Set from outside, because a page loads the code for formulas only if it has one. */
  formulas: Formulas | undefined;
  crossCheck: CrossCheck | undefined;

  readonly #graph: FieldGraph<FieldModel, Watcher>;
  #outline: Outline;
  #unmetConditions: Set<string> | undefined;
  #formErrors: Map<string, FieldError[]> | undefined;
  #changes: Changes | undefined;
  #sharedValues: Values | undefined;
  #isWorking = false;

  constructor(definition: FormDefinition, options: ModelOptions = {}) {
    this.options = options;
    this.isLive = options.live === true;
    this.submission = new Submission(options.onSubmissionChange);
    this.definition = definition;
    this.fields = definition.fields.map((field) => new FieldModel(this, field));
    this.#outline = outlineOf(definition.fields);
    this.#graph = new FieldGraph(this.fields, this.#outline.names);
    this.#changes = this.isLive ? noChanges() : undefined;
  }

  /** The typed values, nested by name. Hidden and disabled fields are left out. */
  get values(): Values {
    const { blankValues, valuedPositions } = this.#outline;
    if (!blankValues || this.definition.repeats.length > 0) {
      return nest(this.#entriesOf(this.fields.filter((field) => this.hasValue(field))));
    }
    const values = { ...blankValues };
    for (const position of valuedPositions) {
      const { name, reading } = this.fields[position]!;
      values[name] = reading.value;
    }
    return values;
  }

  /** The errors that no field can show. */
  get formErrors(): FieldError[] {
    return this.#formErrors ? [...this.#formErrors.values()].flat() : [];
  }

  /** In document order, with those of the whole form last. */
  get errors(): FieldError[] {
    return [...this.fields.flatMap((field) => field.errors), ...this.formErrors];
  }

  /** Takes a new definition, and the `owner` of each of its fields. A field whose id is in both keeps its input and its verdict. */
  update(definition: FormDefinition, owners: readonly unknown[] = []): void {
    const { fields: before, settings, locale } = this.definition;
    this.definition = definition;
    const hasSameFields =
      before.length === definition.fields.length &&
      before.every((field, position) => field === definition.fields[position]);
    if (!hasSameFields) this.#replaceFields(definition.fields);
    this.fields.forEach((field, position) => {
      field.owner = owners[position];
    });
    if (JSON.stringify(settings) !== JSON.stringify(definition.settings)) this.startOver();
    if (locale !== definition.locale) this.crossCheck?.reword();
    this.formulas?.plan();
  }

  setCrossChecks(checks: CrossChecks): void {
    this.crossCheck?.stop();
    this.crossCheck = checks.check || checks.schema ? new CrossCheck(this, checks) : undefined;
    if (!this.crossCheck) this.setExternalErrors('check', []);
  }

  /** The fields that `name` means when written on the field named `from`. `watcher` comes to depend on them. */
  find(name: string, from?: string, watcher?: Watcher): readonly FieldModel[] {
    return this.#graph.find(name, from, this.isLive ? watcher : undefined);
  }

  /** The field called `name`, and all that nest under it. */
  under(name: string, watcher?: Watcher): readonly FieldModel[] {
    return this.#graph.under(name, this.isLive ? watcher : undefined);
  }

  /** The fields at or under any of `names`, in document order. */
  fieldsNamed(names: readonly string[]): FieldModel[] {
    const named = new Set(names.flatMap((name) => this.under(name)));
    return this.fields.filter((field) => named.has(field));
  }

  /** The values for a rule or a function to read. `watcher` comes to depend on those that it does read. */
  valuesSeenBy(watcher: Watcher, except?: FieldModel): Values {
    if (!this.isLive) return (this.#sharedValues ??= this.values);
    const entriesOf = (fields: readonly FieldModel[]): Entry[] =>
      this.#entriesOf(fields.filter((field) => field !== except && this.hasValue(field)));
    return this.#graph.watchedValues(entriesOf, watcher);
  }

  /** Whether the field is among the values. */
  hasValue({ definition, hidden }: FieldModel): boolean {
    return !hidden && this.#outline.valued.has(definition);
  }

  /** Whether it is a hidden input that only gives a checkbox of the same name its "off" value. */
  isTwin({ definition }: FieldModel): boolean {
    return this.#outline.twins.has(definition);
  }

  /** What the row called `row` is called on the page, after the rows around it. */
  titleOfRow(row: string): string {
    const [, name, index] = /^(.*)\[(\d+)\]$/.exec(row) ?? [];
    const repeat = this.definition.repeats.find((each) => each.name === name);
    if (!repeat) return '';
    const title = rowTitle(repeat.label, Number(index), this.definition.locale);
    return repeat.row ? `${this.titleOfRow(repeat.row)}, ${title}` : title;
  }

  areMet(conditions: readonly string[]): boolean {
    return conditions.length === 0 || !conditions.some((id) => this.#unmetConditions?.has(id));
  }

  /** `governed` are the fields that the condition hides, or hides choices of. */
  setCondition(id: string, isMet: boolean, governed: readonly FieldModel[]): void {
    if (isMet === this.areMet([id])) return;
    if (isMet) this.#unmetConditions!.delete(id);
    else (this.#unmetConditions ??= new Set()).add(id);
    for (const field of governed) field.requestReading();
    this.#outdateValues();
  }

  /** The field where an error under `name` belongs, if one can show it. One that is in sight comes first. */
  fieldForError(name: string): FieldModel | undefined {
    if (!name) return undefined;
    const hasSegment = ({ definition }: FieldModel): boolean =>
      definition.segments?.some((each) => each.name === name) ?? false;
    const named = this.find(name);
    const exact = named.length > 0 ? named : this.fields.filter(hasSegment);
    const candidates = (exact.length > 0 ? exact : fieldsMeantBy(name, this.fields)).filter(
      ({ isExempt, definition }) => !isExempt && definition.type !== 'hidden' && writtenTypeOf(definition) !== 'trap',
    );
    return candidates.find(({ hidden }) => !hidden) ?? candidates[0];
  }

  /** Replaces the errors from `source`, such as the server. Those from "server" clear when their field changes. */
  setExternalErrors(source: string, errors: unknown): void {
    const formErrors: FieldError[] = [];
    const byField = new Map<FieldModel, Failure[]>();
    for (const { field: name = '', message, rule = source, params = {} } of listErrors(errors)) {
      const field = this.fieldForError(String(name));
      if (field && !field.hidden) addToList(byField, field, { rule, params, exact: String(message) });
      else formErrors.push({ field: name, rule, params, message: String(message) });
    }
    for (const field of this.fields) {
      if (field.setExternalFailures(source, byField.get(field))) this.#changeOf(field);
    }
    if (JSON.stringify(formErrors) === JSON.stringify(this.formErrorsFrom(source))) return;
    (this.#formErrors ??= new Map()).set(source, formErrors);
    if (this.#changes) this.#changes.formErrors = true;
  }

  formErrorsFrom(source: string): readonly FieldError[] {
    return this.#formErrors?.get(source) ?? [];
  }

  hasErrorsFrom(source: string): boolean {
    return this.formErrorsFrom(source).length > 0 || this.fields.some((field) => field.hasErrorsFrom(source));
  }

  /** Has everything worked out again, as when a site has defined a rule. */
  startOver(): void {
    for (const field of this.fields) field.startOver();
    this.formulas?.outdateAll();
  }

  /**
   * Runs the synchronous checks again before a submit, since their result may have changed. Checks that could not be
   * made are retried too.
   */
  startOverIfQuick(): void {
    for (const field of this.fields) field.startOverIfQuick();
    this.crossCheck?.startOverIfQuick();
  }

  /** Looks every message up again, as when a catalogue has arrived. */
  reword(): void {
    for (const field of this.fields) {
      field.reword();
      this.#changeOf(field);
    }
    this.crossCheck?.reword();
  }

  /**
   * Reads the new inputs and runs the formulas. A model that is not live stops at the first asynchronous step, and
   * returns a promise. Call it again when that has resolved.
   */
  evaluate(): Promise<unknown> | undefined {
    return this.readInputs() ?? this.formulas?.runDue();
  }

  /** Does all the work that is waiting. `isWanted` narrows which fields' rules run. */
  flush(isWanted?: (field: FieldModel) => boolean): void {
    // A rule or a formula may ask for the values, which flushes.
    if (this.#isWorking) return;
    this.#isWorking = true;
    try {
      const { unread, unchecked } = this.work;
      do {
        void this.evaluate();
        for (const field of unchecked) if (!isWanted || isWanted(field)) field.check();
        unchecked.length = 0;
      } while (unread.length > 0);
      if (this.crossCheck?.isDue) this.crossCheck.run();
    } finally {
      this.#isWorking = false;
    }
  }

  /** What has changed in a live model since it was last asked, if anything has. */
  takeChanges(): Changes | undefined {
    const changes = this.#changes;
    if (!changes || (changes.fields.size === 0 && !changes.formErrors)) return undefined;
    this.#changes = noChanges();
    return changes;
  }

  /**
   * Ends the debounce of `fields`, and resolves when their asynchronous checks and downloads have ended. It is
   * `undefined` if they have none.
   */
  pendingResults(fields = this.fields): Promise<unknown> | undefined {
    let waiting: Promise<void>[] | undefined;
    for (const field of fields) {
      const answer = field.waitingFor;
      if (!answer) continue;
      field.skipDebounce();
      (waiting ??= []).push(answer);
    }
    return waiting && Promise.all(waiting);
  }

  /** Validates the inputs of a model that is not live. It returns a promise only if some check is asynchronous. */
  validate(isWanted?: (field: FieldModel) => boolean): Promise<void> | undefined {
    const evaluating = this.evaluate();
    if (evaluating) return this.#validateAfter(evaluating, isWanted);
    this.flush(isWanted);
    const checking = this.pendingResults();
    const crossChecking = this.crossCheck?.pending;
    return checking || crossChecking
      ? this.#validateAfter(Promise.all([checking, crossChecking]), isWanted)
      : undefined;
  }

  /** Aborts every asynchronous check and download. */
  stop(): void {
    for (const field of this.fields) field.stop();
    this.crossCheck?.stop();
  }

  // The rest is for the model's own fields and formulas.

  /** Gives a promise if the model is not live, and a datatype needs a download before its value is known. */
  readInputs(): Promise<unknown> | undefined {
    const { unread } = this.work;
    if (unread.length === 0) return undefined;
    for (const field of unread) {
      this.formulas?.beforeReading(field);
      field.read();
    }
    const downloading = this.isLive ? undefined : this.pendingResults(unread);
    unread.length = 0;
    return downloading;
  }

  forget(watcher: Watcher): void {
    this.#graph.forget(watcher);
  }

  noteNewValue(field: FieldModel): void {
    this.#outdateValues();
    if (!this.isLive) return;
    this.#changeOf(field)!.hasNewValue = true;
    this.#outdateDependants(field, field.name);
    this.submission.allowAnother();
  }

  noteVerdict(field: FieldModel): void {
    const changes = this.#changes?.fields;
    if (!changes) return;
    // The changes are listed in the order of their verdicts.
    const hasNewValue = changes.get(field)?.hasNewValue ?? false;
    changes.delete(field);
    changes.set(field, { hasNewValue, wasChecked: true });
  }

  /** An asynchronous rule has finished. Only formulas can read its `meta`, so only they are outdated. */
  noteAsyncResult(field: FieldModel): void {
    if (!this.isLive) return;
    Object.assign(this.#changeOf(field)!, { hasNewValue: true, wasChecked: true });
    this.#outdateFormulasOf(field);
    this.options.onAsyncResult?.();
  }

  async #validateAfter(waiting: Promise<unknown>, isWanted?: (field: FieldModel) => boolean): Promise<void> {
    await waiting;
    await this.validate(isWanted);
    // A check that ran out of time may still be at work.
    this.stop();
  }

  #changeOf(field: FieldModel): FieldChange | undefined {
    return this.#changes && getOrCreate(this.#changes.fields, field, () => ({ hasNewValue: false, wasChecked: false }));
  }

  #outdateValues(): void {
    this.#sharedValues = undefined;
    if (this.crossCheck) this.crossCheck.isDue = true;
  }

  #outdateDependants(field: FieldModel, name: string): void {
    for (const watcher of this.#graph.dependantsOf(name)) if (watcher !== field) watcher.outdate();
  }

  #outdateFormulasOf({ name }: FieldModel): void {
    for (const watcher of this.#graph.dependantsOf(name)) if (!(watcher instanceof FieldModel)) watcher.outdate();
  }

  #replaceFields(definitions: FieldDefinition[]): void {
    const gone = new Map(this.fields.map((field) => [field.definition.id, field]));
    this.fields = definitions.map((definition) => {
      const field = gone.get(definition.id);
      if (!field) return new FieldModel(this, definition);
      gone.delete(definition.id);
      if (field.definition !== definition) this.#redefine(field, definition);
      return field;
    });
    this.#outline = outlineOf(definitions);
    this.#graph.replaceFields(this.fields, this.#outline.names);
    this.#outdateValues();
    if (gone.size > 0) this.#drop(new Set(gone.values()));
  }

  #redefine(field: FieldModel, definition: FieldDefinition): void {
    const nameBefore = field.name;
    field.setDefinition(definition);
    // A choice's `data-*` may have changed, and the value not.
    this.#outdateFormulasOf(field);
    if (field.name === nameBefore) return;
    this.#outdateDependants(field, nameBefore);
    this.#outdateDependants(field, field.name);
  }

  #drop(gone: Set<FieldModel>): void {
    for (const field of gone) {
      field.stop();
      this.forget(field);
      this.#changes?.fields.delete(field);
    }
    for (const field of gone) this.#outdateDependants(field, field.name);
    this.work.unread = this.work.unread.filter((field) => !gone.has(field));
    this.work.unchecked = this.work.unchecked.filter((field) => !gone.has(field));
    this.submission.allowAnother();
  }

  /** A repeat with no rows has no field to stand for it, and is an empty list. */
  #entriesOf(fields: readonly FieldModel[]): Entry[] {
    const emptyRepeats = this.definition.repeats.filter(
      ({ rowCount, disabled, conditions }) => rowCount === 0 && !disabled && this.areMet(conditions),
    );
    return [
      ...fields.map(({ name, reading }): Entry => [name, reading.value]),
      ...emptyRepeats.map(({ name }): Entry => [name, []]),
    ];
  }
}

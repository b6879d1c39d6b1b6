// Holds the answers of a draft that the page cannot take yet, because their options or their widget arrive later.
import { choiceElementsOf, offersChoices } from '../../../core/definition/choices.ts';
import { holdsMany } from '../../../core/definition/definition.ts';
import { LOCKED } from '../../../core/definition/disabled.ts';
import { contentsOf, keptFields, type Contents } from '../../controllers/contents.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { inputOf, dispatchEditEvents } from '../../controls.ts';
import { bridgeOf, packState, stateNameOf, unpackState } from './widget-state.ts';

type Choice = HTMLOptionElement | HTMLInputElement;

/** A restored answer. It is tracked until the visitor or a script gives the field another. */
interface Answer {
  field: FieldController;
  readonly name: string;
  readonly entries: string[];
  /** What the field's widget has yet to be given. */
  state: string[] | undefined;
  /** The choices that the field offered when it was last checked. */
  offered: Set<Choice>;
  /** The visitor has changed an earlier choice, so options that arrive now may belong to another list. */
  isOutdated?: boolean;
  isWatchingWidget?: boolean;
}

const hasChoices = ({ definition }: FieldController): boolean => offersChoices(definition.type) && !definition.segments;
const choicesOf = (field: FieldController): Choice[] =>
  hasChoices(field) ? (choiceElementsOf(field.controls) as Choice[]) : [];
/**
 * Whether the author has disabled the choice. One that a condition has disabled does not count, since the condition
 * restores it.
 */
const isWithdrawn = (choice: Choice): boolean =>
  choice.matches(`[disabled]:not([${LOCKED}]), optgroup[disabled] > option`);
const offeredBy = (field: FieldController): Choice[] => choicesOf(field).filter((choice) => !isWithdrawn(choice));
const heldBy = ({ controls, definition }: FieldController): string[] => inputOf(controls, definition).entries;

/** The part of the answer that the field does not hold. */
function missingFrom({ field, entries }: Answer): string[] {
  const held = heldBy(field);
  // A widget may word a text differently, or refuse it, as a picker does a date that has passed.
  if (!hasChoices(field)) return held.some(Boolean) ? [] : entries.filter(Boolean);
  return entries.filter((entry) => entry && !held.includes(entry));
}

export class LateAnswers {
  readonly #form: FormController;
  readonly #onChange: () => void;
  /** In document order. */
  #answers: Answer[] = [];
  #isWriting = false;
  #isRetryRequested = false;

  constructor(form: FormController, onChange: () => void) {
    this.#form = form;
    this.#onChange = onChange;
  }

  /** The fields on show that lack some of their answer. */
  get incompleteFields(): FieldController[] {
    return this.#answers
      .filter((answer) => missingFrom(answer).length > 0)
      .map(({ field }) => field)
      .filter((field) => this.#form.includes(field) && !field.model.hidden);
  }

  /** What the form holds, with its widgets' states, and with the answers that still wait. */
  contents(): Contents {
    const { fields, rows } = contentsOf(this.#form);
    const answers = new Map(this.#answers.map((answer) => [answer.field, answer]));
    for (const [name, field] of keptFields(this.#form)) {
      const answer = answers.get(field);
      if (answer && missingFrom(answer).length > 0) fields.set(name, answer.entries);
      const state = packState(fields.get(name)!, answer?.state ?? bridgeOf(field)?.readState?.());
      if (state) fields.set(stateNameOf(name), state);
    }
    return { fields, rows };
  }

  /** Call it when `draft` has been put in the form, but for the fields named in `skipped`. */
  follow(draft: Contents, skipped: string[]): void {
    this.#answers = [];
    for (const [name, field] of keptFields(this.#form)) {
      const entries = draft.fields.get(name);
      if (!entries || skipped.includes(name)) continue;
      const state = unpackState(entries, draft.fields.get(stateNameOf(name)));
      this.#answers.push({ field, name, entries, state, offered: new Set(offeredBy(field)) });
      this.#clearWithdrawn(field);
      // A select that lacks the choice would show nothing, so show its prompt.
      if (field.controls[0]!.selectedIndex < 0) this.#write(field, () => field.write(''));
    }
    for (const answer of this.#answers) this.#complete(answer);
    this.#triggerOptionLoading(this.#answers);
  }

  /** Looks for new options and widgets. The form cannot be filled in the middle of a scan, so that happens soon after. */
  readonly retrySoon = (): void => {
    if (this.#answers.length === 0 || this.#isRetryRequested) return;
    this.#isRetryRequested = true;
    queueMicrotask(() => this.#form.loader.afterLoading(() => this.#retry()));
  };

  /** A script has written to the field, or the visitor has. */
  release(field: FieldController): void {
    if (this.#isWriting || !this.#answers.some((answer) => answer.field === field)) return;
    this.#answers = this.#answers.filter((answer) => answer.field !== field);
    this.#onChange();
  }

  releaseAll(): void {
    this.#answers = [];
    this.#onChange();
  }

  noteEdit(field: FieldController): void {
    this.release(field);
    if (!hasChoices(field)) return;
    const { fields } = this.#form;
    const later = new Set(fields.slice(fields.indexOf(field)));
    for (const answer of this.#answers) answer.isOutdated ||= later.has(answer.field);
  }

  /** Lets go of an answer that a script has changed through the control itself. */
  noteChange(field: FieldController): void {
    const answer = this.#answers.find((each) => each.field === field);
    // A widget that starts may reword the text, before it has been given its state.
    if (!answer || (answer.state && !hasChoices(field))) return;
    // A select that gets new options chooses the first by itself.
    const offered = offeredBy(field);
    const hasSameOptions = offered.length === answer.offered.size && offered.every((each) => answer.offered.has(each));
    const hasOtherAnswer = heldBy(field).some((entry) => entry && !answer.entries.includes(entry));
    const wasEmptied = !hasChoices(field) && missingFrom(answer).length > 0;
    if (hasSameOptions && (hasOtherAnswer || wasEmptied)) this.release(field);
    else this.#onChange();
  }

  #retry(): void {
    this.#isRetryRequested = false;
    const form = this.#form;
    const fields = keptFields(form);
    for (const answer of this.#answers) {
      // The page may have replaced the whole select. In a row, the name may by now be that of another row's field.
      const isReplaced = !form.includes(answer.field) && !answer.field.definition.row;
      if (isReplaced) answer.field = fields.get(answer.name) ?? answer.field;
    }
    const present = this.#answers.filter(({ field }) => form.includes(field));
    this.#triggerOptionLoading(present.filter((answer) => this.#complete(answer)));
  }

  /** Gives the field what it can now take of its answer. Tells whether that was a choice. */
  #complete(answer: Answer): boolean {
    const { field, entries } = answer;
    const heldBefore = heldBy(field);
    this.#write(field, () => this.#completeWidget(answer));
    const offered = offeredBy(field);
    const hasArrived = offered.some((choice) => !answer.offered.has(choice) && entries.includes(choice.value));
    answer.offered = new Set(offered);
    if (answer.isOutdated || !hasArrived) return false;

    const available = entries.filter((entry) => offered.some(({ value }) => value === entry));
    this.#write(field, () => field.write(holdsMany(field.definition) ? [...heldBy(field), ...available] : available));
    return heldBy(field).join() !== heldBefore.join();
  }

  #completeWidget(answer: Answer): void {
    const bridge = bridgeOf(answer.field);
    if (!bridge) return;
    if (answer.state) {
      bridge.writeState?.(answer.state);
      if (!hasChoices(answer.field)) answer.field.controls[0]!.value = answer.entries[0] ?? '';
    }
    answer.state = undefined;
    if (answer.isOutdated || !hasChoices(answer.field)) return;
    const listed = choicesOf(answer.field).map(({ value }) => value);
    for (const entry of missingFrom(answer)) if (!listed.includes(entry)) bridge.addOption?.(entry);
    if (!answer.isWatchingWidget) bridge.watchOptions?.(this.retrySoon);
    answer.isWatchingWidget = true;
  }

  /** Restoring a draft may have chosen an option that the author has since disabled, so clear that. */
  #clearWithdrawn(field: FieldController): void {
    const wrong = choicesOf(field).filter((choice) => choice.matches(':checked:not(:default)') && isWithdrawn(choice));
    if (wrong.length === 0) return;
    const values = heldBy(field).filter((entry) => !wrong.some(({ value }) => value === entry));
    this.#write(field, () => field.write(values));
  }

  /**
   * A page may load a select's options when an earlier answer changes, as with a country and its cities. So while an
   * option is missing, this fires edit events on the restored fields before it.
   */
  #triggerOptionLoading(filled: Answer[]): void {
    const form = this.#form;
    form.update();
    const awaited = this.#answers.filter(
      (answer) => !answer.field.model.hidden && hasChoices(answer.field) && this.#lacksOption(answer),
    );
    const end = awaited.length > 0 ? this.#answers.indexOf(awaited.at(-1)!) : 0;
    for (const answer of this.#answers.slice(0, end)) {
      const { field } = answer;
      if (!filled.includes(answer) || !field.isDirty || awaited.includes(answer)) continue;
      const control = field.controls.find(({ checked }) => checked) ?? field.controls[0]!;
      this.#write(field, () => dispatchEditEvents([control]));
    }
    this.#onChange();
  }

  #lacksOption(answer: Answer): boolean {
    const listed = choicesOf(answer.field).map(({ value }) => value);
    return missingFrom(answer).some((entry) => !listed.includes(entry));
  }

  #write(field: FieldController, write: () => void): void {
    this.#isWriting = true;
    try {
      field.withoutNoticing(write);
    } finally {
      this.#isWriting = false;
    }
    this.#form.noteWrite(field);
  }
}

// Turns what was posted for a field into what its controls would have held.
import { holdsMany, type FieldDefinition } from '../core/definition/definition.ts';
import { splitOver } from '../core/definition/segments.ts';
import { decimalMarkOf, inFigures } from '../core/numbers.ts';
import { inputOfFiles, withPlainLineBreaks, type Input } from '../core/reading.ts';
import type { Slot } from './layout.ts';
import { FORMAT_TESTS, withoutLineBreaks } from './sanitize.ts';

const NO_ENTRIES: string[] = [];
const TYPED_TYPES = new Set(['text', 'textarea', 'tel', 'search']);

/** Marks the input as one that no browser could have posted. Returns the empty text to use in its place. */
function refuse(input: Input, rule: string, key?: string): '' {
  input.failure ??= { rule, key, params: {} };
  return '';
}

function textOfNumber(value: number, definition: FieldDefinition, input: Input): string {
  const text = String(value);
  if (definition.datatype) input.canonical = true;
  if (definition.datatype || !TYPED_TYPES.has(definition.type)) return text;
  // Nobody types `1e-7`, and no rule reads it.
  return (text.includes('e') ? inFigures(value) : text).replace('.', decimalMarkOf(definition, definition.locale));
}

/** JSON has numbers, booleans and null where a form has only text. */
function textOf(value: unknown, definition: FieldDefinition, input: Input): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return textOfNumber(value, definition, input);
  if (value instanceof Blob) return refuse(input, 'badInput');
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? refuse(input, 'badInput');
  return `${value ?? ''}`;
}

/**
 * The `value` of the checkbox, radio button or option that a posted value stands for, or `undefined` if it means
 * "none".
 */
export function choiceOf(value: unknown, { definition, offered }: Slot): string | undefined {
  if (value === null) return undefined;
  if (typeof value === 'boolean' && definition.kind === 'box') return value ? definition.choices![0]!.value : undefined;
  const text = withPlainLineBreaks(`${value}`);
  return text || offered[0]!.has(text) ? text : undefined;
}

/**
 * Gives a function that counts posted values. It returns false once a value has come more often than the field has
 * choices with it.
 */
export function quotaOf({ choices = [] }: FieldDefinition): (value: unknown) => boolean {
  const left = new Map<unknown, number>();
  for (const choice of choices) {
    const value = withPlainLineBreaks(choice.value);
    if (!choice.disabled) left.set(value, (left.get(value) ?? 0) + 1);
  }
  return (value) => {
    const count = left.get(value) ?? 1;
    left.set(value, count - 1);
    return count > 0;
  };
}

const disabledValuesOf = ({ choices, disabledChoices = [] }: FieldDefinition): string[] =>
  disabledChoices.map((position) => choices![position]!.value);

/** Keeps a value as many times as there are choices to post it. */
function withoutSurplus(values: string[], definition: FieldDefinition): string[] {
  if (new Set(values).size === values.length) return values;
  return values.filter(quotaOf(definition));
}

function readChoices(slot: Slot, values: readonly unknown[], input: Input): string[] {
  const { definition } = slot;
  const offered = slot.offered[0]!;
  const first = values[0];
  if (values.length === 1 && typeof first === 'string' && offered.has(first)) return [first];

  const chosen: string[] = [];
  const disabled = disabledValuesOf(definition);
  for (const value of values) {
    const choice = choiceOf(value, slot);
    if (choice === undefined) continue;
    // JSON has the value of a ticked box that is disabled, where a form has not. It counts either way.
    if (!offered.has(choice) && disabled.includes(choice)) continue;
    // A script may fill a list with options. Its author then turns the field's checks off.
    if (offered.has(choice) || definition.unchecked) chosen.push(choice);
    else refuse(input, 'offered');
  }
  const kept = holdsMany(definition) ? withoutSurplus(chosen, definition) : chosen.slice(0, 1);
  const boxesShareValues = definition.kind === 'boxes' && offered.size < definition.choices!.length;
  if (kept.length < chosen.length && !boxesShareValues) refuse(input, 'repeated');
  return kept;
}

/** Reads what was posted for a field's one text control, or for the segment at `index`. */
function readText({ definition, offered }: Slot, index: number, values: readonly unknown[], input: Input): string {
  const type = definition.segments?.[index]!.type ?? definition.type;
  if (values.length > 1) refuse(input, 'repeated');
  const text = textOf(values[0], definition, input);
  if (!text) return text;
  if (type === 'textarea' || type === 'hidden' || definition.kind === 'element') return withPlainLineBreaks(text);
  if (FORMAT_TESTS.get(type)?.(text) === false) return refuse(input, 'badInput');
  const options = offered[index];
  if (!options) return withoutLineBreaks(text);
  // A select may offer `3` for the `03` of a date.
  return [text, String(Number(text))].find((each) => options.has(each)) ?? refuse(input, 'offered');
}

export function inputOf(slot: Slot, values: readonly unknown[], canonical: boolean): Input {
  const input: Input = { entries: NO_ENTRIES, files: undefined, canonical, failure: undefined };
  if (slot.offered[0]) {
    input.entries = readChoices(slot, values, input);
    if (slot.definition.disabledChoices) {
      input.disabledChoices = slot.definition.disabledChoices;
      input.entries = [...disabledValuesOf(slot.definition), ...input.entries];
    }
  } else if (slot.definition.kind === 'file') {
    // Without multipart encoding a file control posts only a name, which is no file.
    Object.assign(input, inputOfFiles(values));
    if (input.entries.length > 1 && !slot.definition.multiple) refuse(input, 'repeated');
  } else {
    input.entries = [readText(slot, 0, values, input)];
  }
  return input;
}

/** `posted` has what was sent for each of the field's segments. They are always posted as typed. */
export function inputOfSegments(slot: Slot, posted: (readonly unknown[])[]): Input {
  const input: Input = { entries: NO_ENTRIES };
  const { segments, start } = slot.definition;
  input.entries = posted.map((values, index) =>
    segments![index]!.disabled ? start![index]! : readText(slot, index, values, input),
  );
  return input;
}

/** Spreads the one value of a field over its segments. */
export function inputOfWhole(slot: Slot, [whole, surplus]: readonly unknown[]): Input {
  const text = whole instanceof Blob ? '' : `${whole ?? ''}`;
  const posted = splitOver(slot.definition, text).map((segment) => [segment]);
  const input = inputOfSegments(slot, posted);
  if (surplus !== undefined) refuse(input, 'repeated');
  if (whole instanceof Blob) refuse(input, 'badInput');
  return input;
}

/** What the page itself puts in a field's controls. A disabled field posts nothing, but an expression may read it. */
export const startInputOf = ({ start = [], disabledChoices }: FieldDefinition): Input => ({
  entries: start,
  disabledChoices,
});

/** A `type="fixed"` field keeps the value in the markup, and refuses a post with another. */
export function fixedInputOf(definition: FieldDefinition, { entries: [posted], failure }: Input): Input {
  const input = { ...startInputOf(definition), failure };
  if (posted && posted.trim() !== input.entries[0]!.trim()) refuse(input, 'offered', 'fixed');
  return input;
}

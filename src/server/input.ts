// Turns what was posted for a field into what its controls would have held.
import { inputOfFiles } from '../core/chosen-files.ts';
import { postedBy } from '../core/expressions/member.ts';
import { isCheckable } from '../core/markup/controls.ts';
import { has, typeOf } from '../core/markup/markup.ts';
import { splitOver } from '../core/markup/split-field.ts';
import { decimalMarkOf, inFigures } from '../core/numbers.ts';
import type { Input } from '../core/reading.ts';
import type { WrittenField } from './read-form.ts';
import { FORMS, withoutLineBreaks, withPlainLineBreaks } from './sanitize.ts';
import { named } from './tree.ts';

const NO_ENTRIES: string[] = [];

function refuse(input: Input, rule: string, key?: string): '' {
  input.failure ??= { rule, key, params: {} };
  return '';
}

/** JSON has numbers, booleans and null where a form has only text. */
function textOf(value: unknown, { spec, locale }: WrittenField, input: Input): string {
  if (typeof value === 'string') return value;
  if (value instanceof Blob) return refuse(input, 'badInput');
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? refuse(input, 'badInput');
  if (typeof value !== 'number') return `${value ?? ''}`;
  if (spec.datatype) input.canonical = true;
  const isTyped = !spec.datatype && /^(?:text|tel|search)/.test(spec.type);
  const text = `${value}`;
  if (!isTyped) return text;
  // Nobody types `1e-7`, and no rule reads it.
  return (text.includes('e') ? inFigures(value) : text).replace('.', decimalMarkOf(spec, locale));
}

/** What a box, a button or an option must have had as its value, or nothing for "none". */
export function choiceOf(value: unknown, { spec, controls, offered }: WrittenField): string | undefined {
  if (value === null || (value === false && spec.kind === 'box')) return;
  if (value === true && spec.kind === 'box') return postedBy(controls[0]!);
  const text = withPlainLineBreaks(`${value}`);
  return text || offered[0]!.has(text) ? text : undefined;
}

export const takesMany = ({ spec }: WrittenField): boolean =>
  spec.kind === 'boxes' || spec.kind === 'multiple' || (spec.kind === 'file' && !!spec.multiple);

function readChoices(field: WrittenField, values: readonly unknown[], input: Input): void {
  const offered = field.offered[0]!;
  const [only] = values as string[];
  if (values.length === 1 && offered.has(only!)) {
    input.entries = [only!];
    return;
  }
  input.entries = [];
  for (const value of values) {
    const choice = choiceOf(value, field);
    if (choice === undefined) continue;
    // A script may fill a list with options. Its author then turns the field's checks off.
    if (!offered.has(choice) && !field.spec.attributes.has('novalidate')) refuse(input, 'offered');
    else input.entries.push(choice);
  }
  const { length } = input.entries;
  if (length < 2) return;
  input.entries = takesMany(field) ? [...new Set(input.entries)] : [input.entries[0]!];
  if (input.entries.length < length && (!takesMany(field) || offered.size >= field.controls.length))
    refuse(input, 'repeated');
}

function readFiles(field: WrittenField, values: readonly unknown[], input: Input): void {
  // Without multipart encoding a file control posts only a name, which is no file.
  const { entries, files } = inputOfFiles(values);
  Object.assign(input, { entries, files });
  if (files.length > 1 && !takesMany(field)) refuse(input, 'repeated');
}

function readText(field: WrittenField, part: number, values: readonly unknown[], input: Input): string {
  const { spec, controls, offered } = field;
  const type = spec.parts ? typeOf(controls[part]!) : spec.type;
  if (values.length > 1) refuse(input, 'repeated');
  const text = textOf(values[0], field, input);
  if (!text) return text;
  if (type === 'textarea' || type === 'hidden' || spec.kind === 'element') return withPlainLineBreaks(text);
  if (FORMS.get(type)?.(text) === false) return refuse(input, 'badInput');
  const options = offered[part];
  // A select may offer `3` for the `03` of a date.
  if (options) return [text, `${+text}`].find((each) => options.has(each)) ?? refuse(input, 'offered');
  return withoutLineBreaks(text);
}

export function inputOf(field: WrittenField, values: readonly unknown[], canonical: boolean): Input {
  const input: Input = { entries: NO_ENTRIES, files: undefined, canonical, failure: undefined };
  if (field.offered[0]) readChoices(field, values, input);
  else if (field.spec.kind === 'file') readFiles(field, values, input);
  else input.entries = [readText(field, 0, values, input)];
  return input;
}

/** `posted` has what was sent for each of the field's controls. They are always posted as typed. */
export function inputOfParts(field: WrittenField, posted: (readonly unknown[])[]): Input {
  const input: Input = { entries: NO_ENTRIES };
  input.entries = posted.map((values, part) => readText(field, part, values, input));
  return input;
}

/** Spreads the one value of a field over its several controls. */
export function inputOfWhole(field: WrittenField, [whole, surplus]: readonly unknown[]): Input {
  const text = whole instanceof Blob ? '' : `${whole ?? ''}`;
  const posted = splitOver(field.controls, text, field.spec).map((part) => [part]);
  const input = inputOfParts(field, posted);
  if (surplus !== undefined) refuse(input, 'repeated');
  if (whole instanceof Blob) refuse(input, 'badInput');
  return input;
}

/** What the page itself puts in a field's controls. A disabled field posts nothing, but an expression may read it. */
export function startOf({ spec, controls }: WrittenField): Input {
  const entries = controls.flatMap((control) => {
    if (isCheckable(spec.type)) return has(control, 'checked') ? postedBy(control) : [];
    if (control.localName === 'textarea') return control.textContent;
    if (control.localName !== 'select') return control.getAttribute('value') ?? '';
    const options = control.all(named('option'));
    const chosen = options.filter((option) => has(option, 'selected'));
    return (spec.multiple ? chosen : chosen.length ? chosen.slice(-1) : options.slice(0, 1)).map(postedBy);
  });
  return { entries };
}

/** Fixed text is what the page says it is. */
export function fixedInput(field: WrittenField, { entries: [posted], failure }: Input): Input {
  const input = { ...startOf(field), failure };
  if (posted && posted.trim() !== input.entries[0]!.trim()) refuse(input, 'offered', 'fixed');
  return input;
}

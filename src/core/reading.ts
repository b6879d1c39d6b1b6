import type { Datatype, DatatypeOptions } from './datatype.ts';
import { MAX_VALUE_LENGTH } from './limits.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import { plainDigits, readNumber } from './numbers.ts';
import type { Failure } from './rule.ts';

/** What a field's controls hold, in the browser or in a post. */
export interface Input {
  /** One text for each text control, the values of the chosen options, or the names of the files. */
  entries: string[];
  files?: File[];
  /** What only the control can know: unfinished input, a custom error, another element's validity. */
  failure?: Failure;
}

export interface Reading {
  input: Input;
  /** What rules see: trimmed, and canonical when there is a datatype or the field holds a number. */
  text: string;
  /** The field's typed `value`. */
  value: unknown;
  /** Why the text cannot be read. */
  failure?: Failure;
}

/** Passwords keep their spaces. A post has CRLF where the browser has LF. */
export const tidyText = (text: string, { type }: FieldSpec): string =>
  type === 'password' ? text : text.trim().replace(/\r\n?/g, '\n');

export function isRealDate(iso: string): boolean {
  const time = Date.parse(iso);
  return /^\d{4}-\d\d-\d\d$/.test(iso) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(iso);
}

function readDateParts(spec: FieldSpec, input: Input): Reading {
  const part = (name: string) => plainDigits(input.entries[spec.parts!.indexOf(name)] ?? '').trim();
  const iso = `${part('year')}-${part('month').padStart(2, '0')}-${part('day').padStart(2, '0')}`;
  if (isRealDate(iso)) return { input, text: iso, value: iso };
  const text = input.entries.join(' ').trim();
  return { input, text, value: text, failure: text ? { rule: 'date', key: 'parts', params: {} } : undefined };
}

/** Reads the input by the field's kind alone. `asNumber` and `asDatatype` take it further. */
export function read(spec: FieldSpec, input: Input): Reading {
  const { kind } = spec;
  const { entries, files = [] } = input;
  if (entries.some((entry) => entry.length > MAX_VALUE_LENGTH)) {
    return { input, text: '', value: null, failure: { rule: 'limit', params: { max: MAX_VALUE_LENGTH } } };
  }
  switch (kind) {
    case 'date':
      return readDateParts(spec, input);
    case 'box':
      return { input, text: entries.length ? entries[0] || 'on' : '', value: entries.length > 0 };
    case 'boxes':
    case 'multiple':
      return { input, text: entries.join(), value: [...entries] };
    case 'file':
      return { input, text: entries.join(), value: spec.multiple ? files : (files[0] ?? null) };
    case 'radio':
    case 'select':
      return { input, text: entries[0]?.trim() ?? '', value: entries[0] ?? '' };
  }
  const text =
    kind === 'parts' ? entries.map((entry) => tidyText(entry, spec)).join('') : tidyText(entries[0] ?? '', spec);
  return { input, text, value: text };
}

/** Number and range controls, and the values of options, are written the same way in every language. */
export function numberIn(text: string, { kind, type }: FieldSpec, locale: string): string | undefined {
  if (type === 'number' || type === 'range') {
    return /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(+text) ? text : undefined;
  }
  return readNumber(text, kind === 'select' || kind === 'radio' || type === 'hidden' ? 'en' : locale);
}

export function asNumber(reading: Reading, spec: FieldSpec, locale: string): Reading {
  if (typeof reading.value !== 'string') return reading;
  const text = numberIn(reading.text, spec, locale);
  return { ...reading, text: text ?? reading.text, value: text ? +text : null };
}

export function asDatatype(reading: Reading, name: string, datatype: Datatype, options: DatatypeOptions): Reading {
  const parsed = datatype.parse(reading.text, options);
  if (parsed.ok) return { input: reading.input, text: parsed.canonical, value: parsed.value };
  const error = typeof parsed.error === 'string' ? { message: parsed.error } : parsed.error;
  return { ...reading, failure: { rule: name, params: {}, ...error } };
}

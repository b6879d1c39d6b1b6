import type { Datatype } from './datatype.ts';
import { MAX_VALUE_LENGTH } from './limits.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import { registry } from './registry.ts';
import type { Failure } from './rule.ts';

/** What a field's controls hold, in the browser or in a post. */
export interface Input {
  /** One text for each text control, the values of the chosen options, or the names of the files. */
  entries: string[];
  files?: File[];
  /** A datatype's text is in its canonical form, not the locale's. */
  canonical?: boolean;
  /** What only the control can know: unfinished input, a custom error, another element's validity. */
  failure?: Failure;
}

export interface Reading {
  input: Input;
  /** What rules see: trimmed, and canonical when there is a datatype or the field holds a number. */
  text: string;
  /** The field's typed `value`. */
  value: unknown;
  /** The datatype that read the text. */
  datatype?: Datatype;
  /** Why the text cannot be read. */
  failure?: Failure;
}

/** Passwords keep their spaces. A post has CRLF where the browser has LF. */
export const tidyText = (text: string, { type }: FieldSpec): string =>
  type === 'password' ? text : text.includes('\r') ? text.trim().replace(/\r\n?/g, '\n') : text.trim();

/** Reads the input by the field's kind alone. `asNumber` or a datatype takes it further. */
export function read(spec: FieldSpec, input: Input): Reading {
  const { kind } = spec;
  const { entries } = input;
  if (entries.some((entry) => entry.length > MAX_VALUE_LENGTH)) {
    return { input, text: '', value: null, failure: { rule: 'maxLength', params: { max: MAX_VALUE_LENGTH } } };
  }
  if (spec.read) return spec.read(input);
  const text = tidyText(entries.length === 1 ? entries[0]! : entries.join(), spec);
  if (kind === 'box') return { input, text: entries.length ? text || 'on' : '', value: entries.length > 0 };
  return { input, text, value: kind === 'boxes' || kind === 'multiple' ? [...entries] : text };
}

/** Text that is no number in any language, or the same number in every one, or has a decimal dot in English. */
export const isPlain = (text: string, locale: string): boolean =>
  /[a-z]|^-?\d{0,15}$/i.test(text) || (/^en(?:-US|-GB)?$/.test(locale) && /^-?\d{1,9}\.\d{0,6}$/.test(text));

/** Number and range controls, and the values of options, are written the same way in every language. */
export function numberIn(text: string, { type }: FieldSpec, locale: string): string | undefined {
  if (/^(?:number|range|select|radio|hidden)$/.test(type)) {
    return /^-?[\d.][\d.e+-]*$/i.test(text) && Number.isFinite(+text) ? text : undefined;
  }
  // `judge` has fetched the full reader by now, if the text needs it.
  if (!isPlain(text, locale)) return registry.readNumber?.(text, locale);
  if (/^-?\d[\d.]*$/.test(text)) return text;
}

export function asNumber(reading: Reading, spec: FieldSpec, { locale }: { locale: string }): Reading {
  if (typeof reading.value !== 'string') return reading;
  const text = numberIn(reading.text, spec, locale);
  return { ...reading, text: text ?? reading.text, value: text ? +text : null };
}

// `parse` and `format`, as the package gives them.
import type { Datatype, DatatypeOptions } from '../datatype.ts';
import { localeOf } from '../locale.ts';
import { word } from '../messages.ts';
import { explain } from '../spelling.ts';
import { keyOf, registry } from '../registry.ts';
import type { FieldError } from '../rule.ts';
import { specOf } from '../validator/description.ts';

export type ParseOptions = Partial<Omit<DatatypeOptions, 'canonical'>>;
export type ParseResult = { ok: true; value: unknown; canonical: string } | { ok: false; error: FieldError };

function find(name: string, given: ParseOptions): [Datatype, DatatypeOptions] {
  const datatype = registry.datatypes.get(keyOf(name));
  if (!datatype || 'load' in datatype) {
    const text = `There is no datatype “${name}”.`;
    throw new TypeError(explain({ text, wrong: name, choices: registry.datatypes.keys() }));
  }
  const options = { ...given, locale: localeOf(given.locale ?? '') };
  const mistake = datatype.mistake?.(options);
  if (mistake) throw new TypeError(`The datatype “${name}” ${mistake}.`);
  return [datatype, options];
}

/** Reads text as a field with that `datatype` does. */
export function parse(name: string, text: string, given: ParseOptions = {}): ParseResult {
  const [datatype, options] = find(name, given);
  const typed = `${text ?? ''}`.trim();
  const parsed = datatype.parse(typed, options);
  if (parsed.ok) return parsed;
  const error = typeof parsed.error === 'string' ? { message: parsed.error } : parsed.error;
  return { ok: false, error: word({ rule: name, params: {}, ...error }, specOf('', {}), typed, options) };
}

/** The text that a field with that `datatype` shows for a value, or for its canonical text. */
export function format(name: string, value: unknown, given: ParseOptions = {}): string {
  const [datatype, options] = find(name, given);
  return value == null || value === '' ? '' : datatype.format(value, options);
}

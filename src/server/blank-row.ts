// Without script, a repeat with `min="0"` still shows one row, and has no button to remove it.
import type { FieldDefinition, RepeatDefinition } from '../core/definition/definition.ts';
import { keyOfName, type Post } from './post.ts';

const keysOf = ({ name, segments, disabled }: FieldDefinition): string[] =>
  disabled ? [] : (segments ?? [{ name }]).map((control) => keyOfName(control.name));

const isBlank = (value: unknown): boolean => value === '' || (value instanceof File && !value.name);

/**
 * Removes the row's values from the post if the visitor left the row unused, and tells whether it did.
 * `outer` are the fields outside the repeat, which may have the same names.
 */
export function dropUnusedRow(
  { min, pattern }: RepeatDefinition,
  outer: readonly FieldDefinition[],
  post: Post,
): boolean {
  const { fields, repeats, position } = pattern!;
  if (min > 0 || repeats.length > 0) return false;

  /** Where the row's values are among those posted under `key`. A browser posts them in document order. */
  function rangeOf(key: string): [from: number, to: number] {
    const countIn = (some: readonly FieldDefinition[]): number =>
      some.flatMap(keysOf).filter((each) => each === key).length;
    return [countIn(outer.slice(0, position)), post.valuesAt(key).length - countIn(outer.slice(position))];
  }
  const entered = (field: FieldDefinition): unknown[] =>
    keysOf(field)
      .flatMap((key) => post.valuesAt(key).slice(...rangeOf(key)))
      .filter((value) => !isBlank(value));

  const filled = fields.filter((field) => entered(field).length > 0);
  const isUntouched = filled.every((field) =>
    entered(field).every((value) => field.start?.some((text) => text === value)),
  );
  // A row whose defaults are a complete answer may be meant as it stands.
  const isIncomplete = fields.some(
    (field) => !filled.includes(field) && field.rules.some(({ key }) => key === 'required'),
  );
  if (!isUntouched || (filled.length > 0 && !isIncomplete)) return false;
  for (const key of new Set(fields.flatMap(keysOf))) post.remove(key, ...rangeOf(key));
  return true;
}

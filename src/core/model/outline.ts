// The facts that depend only on a form's field definitions. They are worked out once, and shared by all its posts.
import { writtenTypeOf, type FieldDefinition } from '../definition/definition.ts';
import { getOrCreate } from '../maps.ts';
import { isNestedName, pathOf, type Values } from '../names.ts';
import { NameIndex } from './field-graph.ts';

export interface Outline {
  names: NameIndex;
  /** Twins are hidden inputs that post a default for a control of the same name when nothing is chosen, as in Rails. */
  twins: ReadonlySet<FieldDefinition>;
  /** The fields that are among the values while no condition hides them. */
  valued: ReadonlySet<FieldDefinition>;
  /** Their positions in the list. */
  valuedPositions: readonly number[];
  /**
   * An object with every value's key, if all names are flat, unique and unconditional. Filling a copy of it is faster
   * than adding keys.
   */
  blankValues?: Values;
}

const keyOfField = ({ name }: FieldDefinition): string => pathOf(name).join('.');

function twinsAmong(fields: readonly FieldDefinition[]): Set<FieldDefinition> {
  const hidden = fields.filter(({ type }) => type === 'hidden');
  if (hidden.length === 0) return new Set();
  const keysOf = (matches: (field: FieldDefinition) => boolean): Set<string> =>
    new Set(fields.filter(matches).map(keyOfField));
  const boxes = keysOf(({ type }) => type === 'checkbox');
  // Beside a disabled control, or under a condition, a hidden input carries the answer itself.
  const radios = keysOf(({ type, disabled }) => type === 'radio' && !disabled);
  const others = keysOf(({ type, disabled }) => (type === 'select' || type === 'file') && !disabled);
  return new Set(
    hidden.filter((field) => {
      const key = keyOfField(field);
      if (boxes.has(key)) return true;
      // One with a value beside a list or a file input is a further entry, such as a file that was sent before.
      return field.conditions.length === 0 && (radios.has(key) || (field.blank === true && others.has(key)));
    }),
  );
}

function blankValuesOf(valued: FieldDefinition[]): Values | undefined {
  const isPlain = ({ name, conditions }: FieldDefinition): boolean =>
    !isNestedName(name) && name !== '__proto__' && conditions.length === 0;
  if (!valued.every(isPlain)) return undefined;
  const blank = Object.fromEntries(valued.map(({ name }) => [name, null]));
  return Object.keys(blank).length === valued.length ? blank : undefined;
}

const outlines = new WeakMap<readonly FieldDefinition[], Outline>();

export function outlineOf(fields: readonly FieldDefinition[]): Outline {
  return getOrCreate(outlines, fields, () => {
    const twins = twinsAmong(fields);
    const hasValue = (field: FieldDefinition): boolean =>
      field.name !== '' && !field.disabled && writtenTypeOf(field) !== 'trap' && !twins.has(field);
    const valuedPositions = [...fields.keys()].filter((position) => hasValue(fields[position]!));
    const valued = valuedPositions.map((position) => fields[position]!);
    const names = new NameIndex(fields);
    return { names, twins, valued: new Set(valued), valuedPositions, blankValues: blankValuesOf(valued) };
  });
}

// The fields that one post has: the form's own, and a set for each row that was posted.
import {
  writtenTypeOf,
  type FieldDefinition,
  type FormDefinition,
  type RepeatDefinition,
  type RowPattern,
  type Section,
} from '../core/definition/definition.ts';
import { nameInRow, rowName } from '../core/definition/rows.ts';
import { MAX_FIELDS } from '../core/limits.ts';
import { addToList, getOrCreate } from '../core/maps.ts';
import { notedLocaleOf } from '../core/post-note.ts';
import { withPlainLineBreaks } from '../core/reading.ts';
import { dropUnusedRow } from './blank-row.ts';
import { keyInFirstRow, keyOfName, type Post } from './post.ts';

export interface Row {
  name: string;
  list: List;
  /** It is the only row of a repeat that no script has named, so it is posted under the names in the markup. */
  isAsWritten: boolean;
}

/** A repeat under the name that it has in this post. */
export interface List {
  written: RepeatDefinition;
  name: string;
  rows: Row[];
  /** The row that it is in. */
  row?: Row;
}

/** A field under the name that it has in this post. */
export interface Slot {
  /** As it stands in the form's definition, or in a repeat's pattern. */
  written: FieldDefinition;
  definition: FieldDefinition;
  /** What it is posted under: one key, or one for each of its segments. */
  keys: string[];
  /** What its choices may post, or for each segment in turn, what its options may. */
  offered: (Set<string> | undefined)[];
  row: Row | undefined;
  /** Its position in `Post.expected`, if its one key is its own and the same in every post. */
  position: number | undefined;
  /** It is a honeypot: a `<val-field type="trap">`. */
  isTrap: boolean;
}

export interface ExceededLimit {
  field: string;
  key: 'rows' | 'fields' | 'nesting';
  max: number;
  /**
   * The conditions that show the repeat. While they are not met, the rows may belong to another repeat of the same
   * name.
   */
  conditions?: string[];
}

/** A disabled segment is posted under no name. */
const writtenNamesOf = ({ name, segments, disabled }: FieldDefinition): string[] =>
  segments?.map((each) => (each.disabled && !disabled ? '' : each.name)) ?? [name];

const offers = new WeakMap<FieldDefinition, Slot['offered']>();

function offeredBy(field: FieldDefinition): Slot['offered'] {
  return getOrCreate(offers, field, () => {
    const ofChoices = field.choices?.filter(({ disabled }) => !disabled).map(({ value }) => value);
    const lists = field.segments?.map(({ offered }) => offered) ?? [ofChoices];
    return lists.map((values) => values && new Set(values.map(withPlainLineBreaks)));
  });
}

/** How many of a section's own fields are written with each key. */
function countKeys({ fields }: Section): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of fields.flatMap(writtenNamesOf).map(keyOfName)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** A row of unticked boxes posts nothing, so a gap in the indexes counts as a row. */
const rowCountOf = (indexes: number[]): number => indexes.reduce((count, index) => Math.max(count, index + 1), 0);

/** What a pattern's id becomes in one row. */
const idInRow = (id: string, row?: Row): string => (row ? `${id} ${row.name}` : id);

export const writtenIdOf = (id: string): string => id.split(' ', 1)[0]!;

/** The id of a condition as seen from `row`. It may be written in that row, in one around it, or outside them all. */
function conditionFrom(row: Row | undefined, id: string): string {
  while (row && !row.list.written.pattern!.conditions.some((condition) => condition.id === id)) row = row.list.row;
  return idInRow(id, row);
}

function fieldInRow(field: FieldDefinition, row: Row): FieldDefinition {
  const placeName = (name: string): string => (field.keepsName ? name : nameInRow(row.name, name));
  const placeConditions = (ids: readonly string[]): string[] => ids.map((id) => conditionFrom(row, id));
  const hasConditionalChoices = field.choices?.some(({ conditions }) => conditions.length > 0);
  return {
    ...field,
    id: idInRow(field.id, row),
    name: placeName(field.name),
    row: row.name,
    conditions: placeConditions(field.conditions),
    segments: field.segments?.map((segment) => ({ ...segment, name: placeName(segment.name) })),
    choices: hasConditionalChoices
      ? field.choices!.map((choice) => ({ ...choice, conditions: placeConditions(choice.conditions) }))
      : field.choices,
  };
}

/**
 * Gives a field the language that the post names. Hidden and disabled fields keep the markup's, or a post could turn a
 * fixed `1.250` into 1250.
 */
function inPostedLanguage(field: FieldDefinition, post?: Post): FieldDefinition {
  if (!post?.note.locales.size || field.disabled || field.type === 'hidden') return field;
  return { ...field, locale: notedLocaleOf(post.note, field.name) ?? field.locale };
}

const fieldKeys = new WeakMap<FormDefinition, Set<string>>();

/** A field may have the name of a repeat, when conditions show only one of them. */
function isFieldName(form: FormDefinition, name: string): boolean {
  const keys = getOrCreate(fieldKeys, form, () => new Set(new Layout(form).slots.flatMap((slot) => slot.keys)));
  return keys.has(keyInFirstRow(keyOfName(name)));
}

export class Layout {
  /** The form's definition, with the rows in the place of the patterns. Its fields are in the order of `slots`. */
  readonly definition: FormDefinition;
  readonly slots: Slot[] = [];
  readonly lists: List[] = [];
  readonly exceededLimits: ExceededLimit[] = [];
  /** The indexes of the slots that are posted under each key that more than one control has. */
  readonly sharedKeys = new Map<string, number[]>();
  /** Each slot's `position`, by its key. */
  readonly positions = new Map<string, number>();
  longestKey = 0;
  readonly #written: FormDefinition;
  readonly #post?: Post;
  #outerKeyCounts?: Map<string, number>;
  #roomForFields = MAX_FIELDS;

  /** With no post, each repeat has one row. */
  constructor(written: FormDefinition, post?: Post) {
    this.#written = written;
    this.#post = post;
    this.definition = { ...written, fields: [], repeats: [], conditions: [] };
    this.#addSection(written);
    this.#indexKeys();
  }

  #indexKeys(): void {
    const users = new Map<string, number[]>();
    this.slots.forEach(({ keys, definition }, index) => {
      for (const key of keys) if (key && !definition.disabled) addToList(users, key, index);
    });
    for (const [key, indexes] of users) {
      const slot = this.slots[indexes[0]!]!;
      this.longestKey = Math.max(this.longestKey, key.length);
      if (indexes.length > 1) {
        this.sharedKeys.set(key, indexes);
      } else if (this.lists.length === 0 && !slot.definition.segments) {
        slot.position = this.positions.size;
        this.positions.set(key, slot.position);
      }
    }
  }

  #addSection({ fields, repeats, conditions }: Section, row?: Row): void {
    let next = 0;
    const addFieldsUpTo = (end: number): void => {
      for (; next < end; next++) if (this.#takeRoom()) this.#addField(fields[next]!, row);
    };
    for (const repeat of repeats) {
      addFieldsUpTo(repeat.pattern!.position);
      this.#addList(repeat, row);
    }
    addFieldsUpTo(fields.length);
    for (const condition of conditions) {
      const field = row && condition.field !== undefined ? nameInRow(row.name, condition.field) : condition.field;
      this.definition.conditions.push({ ...condition, id: idInRow(condition.id, row), field, row: row?.name });
    }
  }

  #takeRoom(): boolean {
    if (this.#roomForFields === 0) this.exceededLimits.push({ field: '', key: 'fields', max: MAX_FIELDS });
    this.#roomForFields--;
    return this.#roomForFields >= 0;
  }

  #addField(written: FieldDefinition, row?: Row): void {
    const definition = inPostedLanguage(row ? fieldInRow(written, row) : written, this.#post);
    const keys = writtenNamesOf(row?.isAsWritten ? written : definition).map(keyOfName);
    this.definition.fields.push(definition);
    const isTrap = writtenTypeOf(written) === 'trap';
    this.slots.push({ written, definition, keys, offered: offeredBy(written), row, position: undefined, isTrap });
  }

  /**
   * Whether the row was posted under the names in the markup. A field outside the repeat may have one of those names,
   * so its value is not counted.
   */
  #isPostedAsWritten(pattern: RowPattern, post: Post): boolean {
    const outer = (this.#outerKeyCounts ??= countKeys(this.#written));
    return [...countKeys(pattern).keys()].some((key) => post.valuesAt(key).length > (outer.get(key) ?? 0));
  }

  #postedRows(written: RepeatDefinition, name: string, conditions: string[]): { count: number; isAsWritten: boolean } {
    const { min, max, pattern } = written;
    const post = this.#post;
    if (!post) return { count: 1, isAsWritten: false };
    const indexes = post.rowsOf(keyOfName(name), name, isFieldName(this.#written, name));
    if (rowCountOf(indexes) > max) this.exceededLimits.push({ field: name, key: 'rows', max, conditions });
    const isAsWritten =
      indexes.length === 0 &&
      pattern!.postsWithoutScript &&
      this.#isPostedAsWritten(pattern!, post) &&
      !(this.#written.repeats.includes(written) && dropUnusedRow(written, this.#written.fields, post));
    return {
      count: Math.max(rowCountOf(indexes.filter((index) => index < max)), min, isAsWritten ? 1 : 0),
      isAsWritten,
    };
  }

  #addList(written: RepeatDefinition, row?: Row): void {
    const name = row ? nameInRow(row.name, written.name).replace(/\[\]$/, '') : written.name;
    const list: List = { written, name, rows: [], row };
    const conditions = written.conditions.map((id) => conditionFrom(row, id));
    const { count, isAsWritten } = this.#postedRows(written, name, conditions);
    const repeat = { ...written, id: idInRow(written.id, row), name, conditions, row: row?.name, pattern: undefined };
    this.lists.push(list);
    this.definition.repeats.push(repeat);

    for (let index = 0; index < count && this.#roomForFields >= 0; index++) {
      const roomBefore = this.#roomForFields;
      const added = { name: rowName(name, index), list, isAsWritten: isAsWritten && index === 0 };
      list.rows.push(added);
      this.#addSection(written.pattern!, added);
      // A row that holds only other repeats counts as a field, or such rows could multiply without limit.
      if (this.#roomForFields === roomBefore) this.#takeRoom();
    }
    repeat.rowCount = list.rows.length;
  }
}

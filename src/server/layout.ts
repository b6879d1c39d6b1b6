// The fields that one post has: the form's own, and a set for each row that was posted.
import { FieldGraph } from '../core/field-graph.ts';
import { MAX_FIELDS } from '../core/limits.ts';
import type { FieldSpec } from '../core/markup/field-spec.ts';
import type { Markup } from '../core/markup/markup.ts';
import type { Values } from '../core/names.ts';
import { nameInRow, readRepeat, rowName } from '../core/rows.ts';
import { keyOfName, type Post } from './post.ts';
import type { Item, WrittenField, WrittenRepeat } from './read-form.ts';

export interface Row {
  name: string;
  index: number;
  list: List;
}

/** A repeat under the name that it has in this post. */
export interface List {
  written: WrittenRepeat;
  name: string;
  rows: Row[];
  /** The row that it is in. */
  row?: Row;
}

/** A field under the name that it has in this post. */
export interface Slot {
  written: WrittenField;
  spec: FieldSpec;
  /** What it is posted under: one key, or one for each of several text controls. */
  keys: string[];
  row?: Row;
  /** A browser posts it, unless a condition hides it. */
  sent: boolean;
  /** It is then among the values. */
  valued: boolean;
  /** Its place in `Post.expected`, if its one key is its own and the same in every post. */
  place?: number;
}

export interface Excess {
  field: string;
  key: 'rows' | 'fields' | 'nesting';
  max: number;
}

/** A repeat in a row has the name that the row gives it. */
export const settingsOf = ({ repeat }: WrittenRepeat, row?: Row): ReturnType<typeof readRepeat> =>
  readRepeat({
    getAttribute: (name) =>
      row && name === 'name' ? nameInRow(row.name, repeat.getAttribute(name) ?? '') : repeat.getAttribute(name),
  } as Markup);

function slotOf(written: WrittenField, spec: FieldSpec, names: string[], row?: Row): Slot {
  const sent = !!spec.name && !written.disabled;
  const valued = sent && !written.trap && !written.twin;
  return { written, spec, keys: names.map(keyOfName), row, sent, valued, place: undefined };
}

const writtenNames = ({ spec, controls }: WrittenField): string[] =>
  spec.parts ? controls.map((control) => control.getAttribute('name') ?? '') : [spec.name];

/** How many of the fields among `items` are written with each key. */
function countUsers(items: Item[]): Map<string, number> {
  const counts = new Map<string, number>();
  const names = items.flatMap((item) => ('spec' in item ? writtenNames(item) : []));
  for (const key of names.map(keyOfName)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export class Layout {
  readonly slots: Slot[] = [];
  readonly lists: List[] = [];
  readonly excesses: Excess[] = [];
  /** The slots that are posted under each key that more than one control has. */
  readonly shared = new Map<string, number[]>();
  /** Each slot's `place`, by its key. */
  readonly places = new Map<string, number>();
  /** The values' keys, where no name nests or repeats and no field can drop out. A copy is quicker to fill than an empty object. */
  readonly blank?: Values;
  readonly longestKey: number = 0;
  /** Finds slots by name, as their places in `slots`. */
  readonly #graph = new FieldGraph<number>();
  readonly #post?: Post;
  readonly #items: Item[];
  /** How many fields outside the repeats have each key. */
  #outerUsers?: Map<string, number>;
  readonly #under = new Map<string, readonly number[]>();
  readonly #found = new Map<string, Map<string, readonly number[]>>();
  #room = MAX_FIELDS;

  /** With no post, each repeat has one row. */
  constructor(items: Item[], post?: Post) {
    this.#post = post;
    this.#items = items;
    this.#place(items);
    const users = new Map<string, number[]>();
    this.slots.forEach(({ spec, keys, written }, at) => {
      this.#graph.add(at, spec.name);
      for (const key of written.disabled ? [] : keys) if (key && !users.get(key)?.push(at)) users.set(key, [at]);
    });
    for (const [key, places] of users) {
      this.longestKey = Math.max(this.longestKey, key.length);
      const slot = this.slots[places[0]!]!;
      if (places.length > 1) this.shared.set(key, places);
      else if (!this.lists.length && !slot.spec.parts) this.places.set(key, (slot.place = this.places.size));
    }
    const valued = this.slots.filter((slot) => slot.valued);
    const names = new Set(valued.map(({ spec }) => spec.name));
    const isFlat = names.size === valued.length && [...names].every((name) => !/[.[]|^__proto__$/.test(name));
    if (isFlat && !valued.some(({ written }) => written.conditional))
      this.blank = Object.fromEntries([...names].map((name) => [name, null]));
  }

  /** As `FieldGraph.find`. A form without repeats has one layout, and so looks each name up once. */
  find(name: string, from = ''): readonly number[] {
    const known = this.#found.get(from) ?? this.#found.set(from, new Map()).get(from)!;
    return known.get(name) ?? known.set(name, this.#graph.find(name, from)).get(name)!;
  }

  under(name: string): readonly number[] {
    if (!this.#under.has(name)) this.#under.set(name, this.#graph.under(name));
    return this.#under.get(name)!;
  }

  /** `asWritten` is for the only row of a repeat that no script has named. */
  #place(items: Item[], row?: Row, asWritten?: boolean): void {
    for (const item of items) {
      if ('repeat' in item) this.#placeList(item, row);
      else if (this.#hasRoom())
        this.slots.push(row ? this.#slotInRow(item, row, asWritten) : slotOf(item, item.spec, writtenNames(item)));
    }
  }

  #hasRoom(): boolean {
    if (this.#room-- === 0) this.excesses.push({ field: '', key: 'fields', max: MAX_FIELDS });
    return this.#room >= 0;
  }

  #slotInRow(written: WrittenField, row: Row, asWritten?: boolean): Slot {
    const { namesakes } = row.list.written;
    const isNamed = namesakes.has(written.element) || written.controls.some((control) => namesakes.has(control));
    const place = (name: string) => (isNamed ? nameInRow(row.name, name) : name);
    const names = writtenNames(written).map((name) => (asWritten ? name : place(name)));
    return slotOf(written, { ...written.spec, name: place(written.spec.name) }, names, row);
  }

  /** A field outside the repeat may have the same name, and then accounts for one of the values. */
  #isPostedAsWritten({ items }: WrittenRepeat): boolean {
    const outer = (this.#outerUsers ??= countUsers(this.#items));
    return [...countUsers(items).keys()].some((key) => this.#post!.valuesAt(key).length > (outer.get(key) ?? 0));
  }

  #placeList(written: WrittenRepeat, row?: Row): void {
    const { name, min, max } = settingsOf(written, row);
    const post = this.#post;
    const indexes = post?.rowsOf(keyOfName(name), name) ?? [0];
    // A row of unticked boxes posts nothing, so a gap is a row too.
    const countOf = (found: number[]) => found.reduce((most, index) => Math.max(most, index + 1), 0);
    if (post && countOf(indexes) > max) this.excesses.push({ field: name, key: 'rows', max });
    const asWritten = !indexes.length && written.pattern === written.repeat && this.#isPostedAsWritten(written);
    const count = post ? Math.max(countOf(indexes.filter((index) => index < max)), min, +asWritten) : 1;

    const list: List = { written, name, rows: [], row };
    this.lists.push(list);
    for (let index = 0; index < count && this.#room >= 0; index++) {
      const before = this.#room;
      list.rows.push({ name: rowName(name, index), index, list });
      this.#place(written.items, list.rows[index], asWritten && !index);
      // Rows that hold only other repeats must not multiply for free.
      if (this.#room === before) this.#hasRoom();
    }
  }
}

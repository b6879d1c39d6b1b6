import type { Finder } from '../core/expressions/member.ts';
import { nest, type Values } from '../core/names.ts';
import type { Input } from '../core/reading.ts';
import type { Scope } from '../core/scope.ts';
import { emptyListsOf } from './empty-lists.ts';
import { fixedInput, inputOf, inputOfParts, inputOfWhole, startOf } from './input.ts';
import type { Layout } from './layout.ts';
import { keyOfName, NOTHING, type Post } from './post.ts';
import { PostedField } from './posted-field.ts';
import type { WrittenForm } from './read-form.ts';
import { dealShared, fieldsChanged, type Deal } from './share.ts';

export interface ValidateOptions extends Pick<Scope, 'timeZone' | 'remote'> {
  /** Lets the pressed button's `validates` or `formnovalidate` narrow what is checked. */
  partial?: boolean;
}

/** A form with one post dealt out to its fields, and each of them read. */
export class PostedForm implements Finder<PostedField> {
  declare readonly written: WrittenForm;
  declare readonly layout: Layout;
  declare readonly post: Post;
  declare readonly options: ValidateOptions;
  declare readonly fields: PostedField[];
  readonly #canonical: boolean;
  #deal?: Deal;
  /** Rows that ask for the same fields get the same list, so that what formulas make of it is worked out once. */
  #lists?: Map<readonly number[], PostedField[]>;
  #values?: Values;

  constructor(written: WrittenForm, layout: Layout, post: Post, options: ValidateOptions) {
    this.written = written;
    this.layout = layout;
    this.post = post;
    this.options = options;
    this.#canonical = this.post.take('_val').includes('canonical');
    this.fields = layout.slots.map((slot) => new PostedField(slot, this));
    if (layout.shared.size) this.#deal = dealShared(this, false);
    for (let at = 0; at < this.fields.length; at++) this.fields[at]!.read(this.#inputAt(at));
  }

  /** The values as rules see them. */
  get sharedValues(): Values {
    return (this.#values ??= this.values());
  }

  find(name: string, from?: string): PostedField[] {
    return this.#fieldsAt(this.layout.find(name, from));
  }

  under(name: string): PostedField[] {
    return this.#fieldsAt(this.layout.under(name));
  }

  values(): Values {
    const { blank, lists } = this.layout;
    if (!blank || lists.length) {
      const counted = this.fields.filter(({ hidden, slot }) => !hidden && slot.valued);
      const entries = counted.map(({ spec, verdict }) => [spec.name, verdict.reading.value] as const);
      return nest([...entries, ...emptyListsOf(this)]);
    }
    const values = { ...blank };
    for (const { slot, spec, verdict } of this.fields) if (slot.valued) values[spec.name] = verdict.reading.value;
    return values;
  }

  /** Call it when conditions have hidden what they hide. Fields that share a name may then have other values. */
  settle(): void {
    this.#values = undefined;
    const before = this.#deal;
    if (!before) return;
    this.#deal = dealShared(this, true);
    for (const at of fieldsChanged(before, this.#deal)) {
      const field = this.fields[at]!;
      if (!field.spec.attributes.has('compute')) field.read(this.#inputAt(at));
    }
  }

  /** Takes over what formulas made of the same post: what is hidden, and what was computed. */
  adoptResults({ fields }: PostedForm): void {
    this.fields.forEach((field, at) => {
      const done = fields[at];
      if (done?.slot.written !== field.slot.written || done.spec.name !== field.spec.name) return;
      field.hidden = done.hidden;
      if (field.spec.attributes.has('compute')) field.verdict = done.verdict;
    });
    this.settle();
  }

  #fieldsAt(places: readonly number[]): PostedField[] {
    const fields = this.#lists?.get(places) ?? places.map((at) => this.fields[at]!);
    if (this.layout.lists.length) (this.#lists ??= new Map()).set(places, fields);
    return fields;
  }

  #valuesFor(at: number, key: string, part: number): readonly unknown[] {
    const shares = this.#deal?.get(key)?.get(at);
    if (!shares) return this.post.take(key);
    // Several parts of one field may have the same name.
    const earlier = this.layout.slots[at]!.keys.slice(0, part).filter((each) => each === key).length;
    return shares[earlier] ?? NOTHING;
  }

  #inputAt(at: number): Input {
    const { written, spec, keys, row, place } = this.layout.slots[at]!;
    if (spec.parts) return this.#partsAt(at);
    const values = place === undefined ? this.#valuesFor(at, keys[0]!, 0) : (this.post.expected[place] ?? NOTHING);
    if (written.disabled) return startOf(written);
    const input = inputOf(written, values, this.#canonical);
    // Each row of a list has fixed text of its own.
    return written.fixed && !row ? fixedInput(written, input) : input;
  }

  #partsAt(at: number): Input {
    const { written, spec, keys } = this.layout.slots[at]!;
    const posted = keys.map((key, part) => this.#valuesFor(at, key, part));
    if (written.disabled) return startOf(written);
    if (posted.some(({ length }) => length)) return inputOfParts(written, posted);
    // JSON has the field's one value, where a form has its parts.
    return inputOfWhole(written, this.post.take(keyOfName(spec.name)));
  }
}

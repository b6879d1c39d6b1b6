import { splitOver } from '../core/markup/split-field.ts';
import { nest, type Values } from '../core/names.ts';
import type { Input } from '../core/reading.ts';
import type { Scope } from '../core/scope.ts';
import { emptyListsOf } from './empty-lists.ts';
import { fixedInput, inputOf, inputOfParts, startOf } from './input.ts';
import type { Layout } from './layout.ts';
import { keyOfName, NOTHING, type Post } from './post.ts';
import { PostedField } from './posted-field.ts';
import type { WrittenForm } from './read-form.ts';
import { shareOut } from './share.ts';

export interface ValidateOptions extends Pick<Scope, 'timeZone' | 'remote'> {
  /** Lets the pressed button's `validates` or `formnovalidate` narrow what is checked. */
  partial?: boolean;
}

/** A form with one post dealt out to its fields, and each of them read. */
export class PostedForm {
  declare readonly written: WrittenForm;
  declare readonly layout: Layout;
  declare readonly post: Post;
  declare readonly options: ValidateOptions;
  declare readonly fields: PostedField[];
  readonly #canonical: boolean;
  /** Under a key that several controls have, the values of each, in the order of `layout.shared`. */
  #shares?: Map<string, (readonly unknown[])[]>;
  #values?: Values;

  constructor(written: WrittenForm, layout: Layout, post: Post, options: ValidateOptions) {
    this.written = written;
    this.layout = layout;
    this.post = post;
    this.options = options;
    this.#canonical = this.post.take('_val').includes('canonical');
    this.fields = layout.slots.map((slot) => new PostedField(slot, this));
    if (layout.shared.size) this.#deal(false);
    for (let at = 0; at < this.fields.length; at++) this.fields[at]!.read(this.#inputAt(at));
  }

  /** The values as rules see them. */
  get sharedValues(): Values {
    return (this.#values ??= this.values());
  }

  find(name: string, from?: string): PostedField[] {
    return this.layout.find(name, from).map((at) => this.fields[at]!);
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
    const before = this.#shares;
    if (!before) return;
    this.#deal(true);
    for (const [key, users] of this.layout.shared) {
      users.forEach((at, turn) => {
        const [was, now] = [before, this.#shares!].map((shares) => shares.get(key)![turn]!);
        const field = this.fields[at]!;
        const same = was!.length === now!.length && was!.every((value, place) => value === now![place]);
        if (!same && !field.spec.attributes.has('compute')) field.read(this.#inputAt(at));
      });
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

  /** With script, hidden fields post nothing. Without it, all do. */
  #deal(conditionsApplied: boolean): void {
    this.#shares = new Map();
    for (const [key, users] of this.layout.shared) {
      const values = this.post.take(key);
      const fields = users.map((at) => this.fields[at]!);
      const among = (some: PostedField[]) =>
        shareOut(
          values,
          some.map(({ slot }) => slot.written),
        );
      const shown = fields.filter(({ hidden }) => !hidden);
      const { shares: ofShown, exact } = among(shown);
      let shares = ofShown;
      if (!conditionsApplied && values.length < users.length && fields.some(({ slot }) => slot.written.conditional)) {
        // Any of them may turn out to be the one that shows.
        shares = fields.map((field) => among([field]).shares[0]!);
      } else if (shown.length < fields.length) {
        let turn = 0;
        shares = exact ? fields.map(({ hidden }) => (hidden ? [] : ofShown[turn++]!)) : among(fields).shares;
      }
      this.#shares.set(key, shares);
    }
  }

  #valuesFor(at: number, key: string, part: number): readonly unknown[] {
    const users = this.#shares && this.layout.shared.get(key);
    if (!users?.includes(at)) return this.post.take(key);
    // Several parts of one field may have the same name.
    const earlier = this.layout.slots[at]!.keys.slice(0, part).filter((each) => each === key).length;
    return this.#shares!.get(key)![users.indexOf(at) + earlier] ?? NOTHING;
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
    const [whole] = this.post.take(keyOfName(spec.name));
    return inputOfParts(
      written,
      splitOver(written.controls, `${whole ?? ''}`, spec).map((part) => [part]),
    );
  }
}

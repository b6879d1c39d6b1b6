import { splitOver } from '../core/markup/split-field.ts';
import { nest, type Values } from '../core/names.ts';
import type { Input } from '../core/reading.ts';
import type { Scope } from '../core/scope.ts';
import { fixedInput, inputOf, startOf } from './input.ts';
import type { Layout } from './layout.ts';
import { keyOfName, type Post } from './post.ts';
import { PostedField } from './posted-field.ts';
import type { WrittenForm } from './read-form.ts';
import { shareOut } from './share.ts';

export interface ValidateOptions extends Pick<Scope, 'timeZone' | 'remote'> {
  /** Lets the pressed button's `validates` or `formnovalidate` narrow what is checked. */
  partial?: boolean;
}

const NOTHING: readonly unknown[] = [];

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
    this.#canonical = this.#take('_val').includes('canonical');
    this.fields = layout.slots.map((slot) => new PostedField(slot, this));
    if (layout.shared.size) this.#deal(false);
    for (let at = 0; at < this.fields.length; at++) this.fields[at]!.read(this.#inputAt(at));
  }

  /** The values as rules see them. */
  get sharedValues(): Values {
    return (this.#values ??= this.values());
  }

  find(name: string, from?: string): PostedField[] {
    return this.layout.graph.find(name, from).map((at) => this.fields[at]!);
  }

  values(): Values {
    const counts = ({ sent, slot }: PostedField) => sent && !slot.written.trap && !slot.written.twin;
    if (!this.layout.flat)
      return nest(this.fields.filter(counts).map(({ spec, verdict }) => [spec.name, verdict.reading.value]));
    const values: Values = {};
    for (const field of this.fields) if (counts(field)) values[field.spec.name] = field.verdict.reading.value;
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
      const values = this.#take(key);
      const fields = users.map((at) => this.fields[at]!);
      const among = (some: PostedField[]) =>
        shareOut(
          values,
          some.map(({ slot }) => slot.written),
        );
      const shown = fields.filter(({ hidden }) => !hidden);
      let { shares, exact } = among(shown);
      if (!conditionsApplied && values.length < users.length && fields.some(({ slot }) => slot.written.conditional)) {
        // Any of them may turn out to be the one that shows.
        shares = fields.map((field) => among([field]).shares[0]!);
      } else if (shown.length < fields.length) {
        let turn = 0;
        shares = exact ? fields.map(({ hidden }) => (hidden ? [] : shares[turn++]!)) : among(fields).shares;
      }
      this.#shares.set(key, shares);
    }
  }

  #take(key: string): readonly unknown[] {
    const posted = key ? this.post.get(key) : undefined;
    if (!posted) return NOTHING;
    posted.known = true;
    return posted.values;
  }

  #valuesFor(at: number, key: string, part: number): readonly unknown[] {
    const users = this.#shares && this.layout.shared.get(key);
    if (!users) return this.#take(key);
    // Several parts of one field may have the same name.
    const earlier = this.layout.slots[at]!.keys.slice(0, part).filter((each) => each === key).length;
    return this.#shares!.get(key)![users.indexOf(at) + earlier] ?? NOTHING;
  }

  #inputAt(at: number): Input {
    const { written, spec, keys, row } = this.layout.slots[at]!;
    let posted =
      keys.length > 1 ? keys.map((key, part) => this.#valuesFor(at, key, part)) : [this.#valuesFor(at, keys[0]!, 0)];
    if (spec.parts && posted.every(({ length }) => !length)) {
      // JSON has the field's one value, where a form has its parts.
      const [whole] = this.#take(keyOfName(spec.name));
      posted = splitOver(written.controls, `${whole ?? ''}`, spec).map((part) => [part]);
    }
    if (written.disabled) return startOf(written);
    const input = inputOf(written, posted, this.#canonical && !spec.parts);
    // Each row of a list has fixed text of its own.
    return written.fixed && !row ? fixedInput(written, input) : input;
  }
}

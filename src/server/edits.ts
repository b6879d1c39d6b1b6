import { startTag } from '../core/definition/html.ts';
import type { Tag } from '../core/definition/parsed-tree.ts';
import { getOrCreate } from '../core/maps.ts';

/** Puts `html` in place of the source between two offsets. */
interface Splice {
  from: number;
  to: number;
  html: string;
}

const isInsertion = ({ from, to }: Splice): boolean => from === to;

/** Source order. At one offset, insertions come first, and then the longest replacement. */
function compareSplices(a: Splice, b: Splice): number {
  if (a.from !== b.from) return a.from - b.from;
  if (isInsertion(a) !== isInsertion(b)) return isInsertion(a) ? -1 : 1;
  return b.to - a.to;
}

/** Where an element's content starts and ends in the source. */
export function insideOf(tag: Tag): [from: number, to: number] {
  const location = tag.location!;
  return [location.startTag!.endOffset, location.endTag?.startOffset ?? location.endOffset];
}

/** Changes to a page, made to its source so that all else stays as its author wrote it. */
export class Edits {
  readonly #source: string;
  readonly #splices: Splice[] = [];
  /** All the attributes of each element that has had one changed. */
  readonly #attributes = new Map<Tag, Map<string, string | undefined>>();

  constructor(source: string) {
    this.#source = source;
  }

  get(tag: Tag, name: string): string | undefined {
    const attributes = this.#attributes.get(tag) ?? tag.attributes;
    return attributes.get(name);
  }

  /** `true` and `false` add and remove a boolean attribute. */
  set(tag: Tag, name: string, value: string | boolean | undefined): void {
    const current = this.get(tag, name);
    if (typeof value === 'boolean') {
      this.set(tag, name, value ? (current ?? '') : undefined);
      return;
    }
    if (value === current) return;
    const attributes = getOrCreate(this.#attributes, tag, () => new Map(tag.attributes));
    attributes.set(name, value);
  }

  /** Adds to a list such as `class` those that it does not have. */
  addTokens(tag: Tag, name: string, tokens: string[]): void {
    const current = this.get(tag, name)?.match(/\S+/g) ?? [];
    this.set(tag, name, [...new Set([...current, ...tokens])].join(' '));
  }

  prepend(tag: Tag, html: string): void {
    // The parser puts a fragment in a <body> that is not in the source, so insert before the first element that is.
    const firstWritten = tag.location ? undefined : tag.all(({ location }) => Boolean(location))[0];
    const offset = firstWritten ? firstWritten.location!.startOffset : insideOf(tag)[0];
    this.#insert(offset, html);
  }

  append(tag: Tag, html: string): void {
    const [, end] = insideOf(tag);
    this.#insert(end, html);
  }

  after({ location }: Tag, html: string): void {
    this.#insert(location!.endOffset, html);
  }

  /** Replaces an element's content, and with it any change made in there. */
  fill(tag: Tag, html: string): void {
    const [from, to] = insideOf(tag);
    this.#splices.push({ from, to, html });
  }

  /** The source between two offsets, as changed. */
  write(start = 0, end = this.#source.length): string {
    const splices = [...this.#splices, ...this.#changedStartTags()].sort(compareSplices);
    let html = '';
    let offset = start;
    for (const splice of splices) {
      // Skip what is outside the range, or inside something that has been replaced.
      if (splice.from < offset || splice.to > end) continue;
      html += this.#source.slice(offset, splice.from) + splice.html;
      offset = splice.to;
    }
    return html + this.#source.slice(offset, end);
  }

  #insert(offset: number, html: string): void {
    this.#splices.push({ from: offset, to: offset, html });
  }

  #changedStartTags(): Splice[] {
    return [...this.#attributes].map(([{ localName, location }, attributes]) => {
      const { startOffset, endOffset } = location!.startTag!;
      return { from: startOffset, to: endOffset, html: startTag(localName, attributes) };
    });
  }
}

import { startTag } from '../core/markup/html.ts';
import type { Tag } from './tree.ts';

interface Splice {
  from: number;
  to: number;
  html: string;
}

/** Where an element's content starts and ends in the source. */
export const insideOf = ({ location }: Tag): [from: number, to: number] => [
  location!.startTag!.endOffset,
  location!.endTag?.startOffset ?? location!.endOffset,
];

/** Changes to a page, made to its source so that all else stays as its author wrote it. */
export class Edits {
  readonly #source: string;
  readonly #splices: Splice[] = [];
  readonly #attributes = new Map<Tag, Map<string, string | undefined>>();

  constructor(source: string) {
    this.#source = source;
  }

  get(tag: Tag, name: string): string | undefined {
    return (this.#attributes.get(tag) ?? tag.attributes).get(name);
  }

  /** `true` and `false` add and remove a boolean attribute. */
  set(tag: Tag, name: string, to: string | boolean | undefined): void {
    const before = this.get(tag, name);
    const value = to === true ? (before ?? '') : to === false ? undefined : to;
    if (value !== before)
      this.#attributes.set(tag, (this.#attributes.get(tag) ?? new Map(tag.attributes)).set(name, value));
  }

  prepend(tag: Tag, html: string): void {
    // Fields alone, with no page around them, are in a <body> that nobody wrote.
    const first = tag.location ? undefined : tag.all(({ location }) => location)[0];
    this.#insert(first ? first.location!.startOffset : insideOf(tag)[0], html);
  }

  append(tag: Tag, html: string): void {
    this.#insert(insideOf(tag)[1], html);
  }

  after({ location }: Tag, html: string): void {
    this.#insert(location!.endOffset, html);
  }

  /** Replaces an element's content, and with it any change made in there. */
  fill(tag: Tag, html: string): void {
    const [from, to] = insideOf(tag);
    this.#splices.push({ from, to, html });
  }

  #insert(at: number, html: string): void {
    this.#splices.push({ from: at, to: at, html });
  }

  /** The source between two offsets, as changed. */
  write(start = 0, end = this.#source.length): string {
    const tags = [...this.#attributes].map(([{ localName, location }, attributes]) => {
      const { startOffset, endOffset } = location!.startTag!;
      return { from: startOffset, to: endOffset, html: startTag(localName, attributes) };
    });
    const isInsert = ({ from, to }: Splice) => +(from === to);
    const splices = [...this.#splices, ...tags].sort(
      (a, b) => a.from - b.from || isInsert(b) - isInsert(a) || b.to - a.to,
    );
    let html = '';
    let at = start;
    for (const splice of splices) {
      if (splice.from < at || splice.to > end) continue;
      html += this.#source.slice(at, splice.from) + splice.html;
      at = splice.to;
    }
    return html + this.#source.slice(at, end);
  }
}

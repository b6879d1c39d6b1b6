// Writes the published HTML in pieces, so that PHP can refill it without reading markup.
import { postedBy } from '../../../src/core/definition/choices.ts';
import { escapeHtml } from '../../../src/core/definition/html.ts';
import type { Markup, MarkupNode } from '../../../src/core/definition/markup.ts';
import { named, Tag } from '../../../src/core/definition/parsed-tree.ts';
import { namedByRow } from '../../../src/core/definition/rows.ts';
import { addToList } from '../../../src/core/maps.ts';
import { isVoid } from '../../../src/server/message-template.ts';
import { controlWithLabel } from '../../../src/server/messages.ts';
import type { WrittenForm } from '../../../src/server/read-form.ts';
import type { Piece, Slot } from './design.ts';

const isLabel = named('label');
const dropsFirstLineBreak = named('textarea', 'pre');

const asEntity = (character: string): string => `&#${String(character.codePointAt(0)).padStart(3, '0')};`;

/** WordPress would take `[gallery]` for a shortcode, even in an attribute. */
const escapeText = (text: string): string => escapeHtml(text).replace(/\[(?=[a-z])/gi, asEntity);
const escapeAttribute = (text: string): string => escapeText(text).replace(/\n/g, asEntity);
/** WordPress would curl the quotes, join the dashes and dots, and make paragraphs of the lines. */
const escapeAnswer = (text: string): string =>
  escapeAttribute(text).replace(/['`.(-]|&quot;|(?<=\d)x/g, (found) => asEntity(found === '&quot;' ? '"' : found));

function childrenOf(tag: Tag): MarkupNode[] {
  const children: MarkupNode[] = [];
  for (let node: MarkupNode | null = (tag.content ?? tag).firstChild; node; node = node.nextSibling)
    children.push(node);
  return children;
}

function joinTexts(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece) joined.push(piece);
  }
  return joined;
}

const htmlOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      if (piece.role === 'message') return '';
      return piece.html + htmlOf([piece.before ?? '', ...(piece.row ?? []), piece.after ?? '']);
    })
    .join('');

class PageWriter {
  readonly #written: WrittenForm;
  readonly #names: Map<Tag, string>;
  readonly #controls = new Map<Tag, Pick<Slot, 'id' | 'index'>>();
  readonly #messagesIn = new Map<Tag, Slot[]>();
  readonly #messagesAfter = new Map<Tag, Slot[]>();
  readonly #repeatIds = new Map<Tag, string>();
  readonly #namedByRows = new Set<Markup>();

  constructor(written: WrittenForm, names: Map<Tag, string>) {
    this.#written = written;
    this.#names = names;
    for (const [id, { host, controls }] of written.fields) {
      controls.forEach((control, index) => this.#controls.set(control, { id, index }));
      const attributes = `${host ? ' slot="message"' : ''}${host?.nearest(isLabel) ? ' aria-hidden="true"' : ''}`;
      const message: Slot = {
        role: 'message',
        id,
        html: `<div class="val-message"${attributes} data-val-rendered="">`,
      };
      if (host) addToList(this.#messagesIn, host, message);
      else addToList(this.#messagesAfter, controlWithLabel(controls.at(-1)!), message);
    }
    for (const [id, { repeat, pattern }] of written.repeats) {
      this.#repeatIds.set(repeat, id);
      for (const element of namedByRow(pattern)) this.#namedByRows.add(element);
    }
  }

  writeInside(tag: Tag): Piece[] {
    return joinTexts(childrenOf(tag).flatMap((node) => this.#write(node, tag)));
  }

  #write(node: MarkupNode, parent: Tag): Piece[] {
    if (node instanceof Tag) return [...this.#writeElement(node), ...(this.#messagesAfter.get(node) ?? [])];

    const text = node.textContent!;
    if (parent.localName === 'style') return [text];
    const kept =
      dropsFirstLineBreak(parent) && node === parent.firstChild && text.startsWith('\n') ? `\n${text}` : text;
    return [parent.localName === 'textarea' ? escapeAnswer(kept) : escapeText(kept)];
  }

  #writeElement(tag: Tag): Piece[] {
    const html = this.#startTagOf(tag);
    const end = isVoid(tag) ? '' : `</${tag.localName}>`;
    const takesRowName = this.#namedByRows.has(tag) || undefined;
    if (this.#repeatIds.has(tag)) return [{ ...this.#repeatSlotOf(tag), html, takesRowName }, end];

    const inside = this.writeInside(tag);
    const control = this.#controls.get(tag);
    if (control) return [{ role: 'control', ...control, html: html + htmlOf(inside) + end, takesRowName }];

    const role = this.#roleOf(tag);
    const fields = role === 'details' ? this.#fieldsIn(tag) : undefined;
    return [role ? { role, html, fields, takesRowName } : html, ...inside, ...(this.#messagesIn.get(tag) ?? []), end];
  }

  #roleOf(tag: Tag): Slot['role'] | undefined {
    if (tag === this.#written.host) return 'host';
    if (tag === this.#written.region) return 'form';
    if (tag.localName === 'details') return 'details';
    return this.#namedByRows.has(tag) ? 'named' : undefined;
  }

  #fieldsIn(details: Tag): string[] {
    const isInside = (control: Tag): boolean => control.nearest((around) => around === details) !== undefined;
    return [...this.#written.fields].filter(([, { controls }]) => controls.some(isInside)).map(([id]) => id);
  }

  #repeatSlotOf(repeat: Tag): Omit<Slot, 'html'> {
    const id = this.#repeatIds.get(repeat)!;
    const { pattern } = this.#written.repeats.get(id)!;
    const row = this.writeInside(pattern);
    if (pattern === repeat) return { role: 'repeat', id, row };

    const children = childrenOf(repeat);
    const holder = pattern.parentElement === repeat ? pattern : pattern.parentElement!;
    const write = (nodes: MarkupNode[]): string => htmlOf(nodes.flatMap((node) => this.#write(node, repeat)));
    const before = write(children.slice(0, children.indexOf(holder))) + this.#startTagOf(holder);
    const after = `</${holder.localName}>${write(children.slice(children.indexOf(holder) + 1))}`;
    return { role: 'repeat', id, before, row, after };
  }

  #startTagOf(tag: Tag): string {
    const attributes = new Map(tag.attributes);
    if (this.#names.has(tag)) attributes.set('name', this.#names.get(tag)!);
    // An option with no value posts its text, in which WordPress may have curled the quotes.
    if (tag.localName === 'option') attributes.set('value', postedBy(tag));
    // Without script, nothing else keeps the thank-you out of sight.
    if (attributes.get('slot') === 'success') attributes.set('hidden', '');
    if (tag === this.#written.region) attributes.delete('action');
    const written = [...attributes].map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`);
    return `<${tag.localName}${written.join('')}>`;
  }
}

/** `styles` are the style sheets that stood outside the form, and `names` replace those of some controls. */
export function piecesOf(written: WrittenForm, styles: string, names: Map<Tag, string>): Piece[] {
  const [body] = written.root.all(named('body'));
  return joinTexts([styles, ...new PageWriter(written, names).writeInside(body!)]);
}

// Finds the targets, containers and templates of a form's messages, and writes what the targets and containers show.
import { named, type Tag } from '../core/definition/parsed-tree.ts';
import { getOrCreate } from '../core/maps.ts';
import { RENDERED } from '../core/external-errors.ts';
import { ACTIVE_TARGET_CLASSES, HIDDEN_AT_FIRST, messagePlacesOf, TARGET_CLASS } from '../core/message-places.ts';
import type { FieldModel } from '../core/model/field-model.ts';
import type { Edits } from './edits.ts';
import type { Row } from './layout.ts';
import { joinNodes, type MessageNode } from './message-template.ts';
import type { PageEdits } from './page-edits.ts';
import type { WrittenForm } from './read-form.ts';

const isRepeat = named('val-repeat');
const isParagraph = named('p');

/** The elements whose start tag makes the parser close an open `<p>`. */
const BLOCKS =
  'address|article|aside|blockquote|center|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|h[1-6]|header|' +
  'hgroup|li|main|menu|nav|[ou]l|p|pre|search|section|summary|table';
const BLOCK_START = new RegExp(`<(?:${BLOCKS})(?=[ >])`, 'g');
const BLOCK_END = new RegExp(`</(?:${BLOCKS})>`, 'g');

/** The elements with an id in a page, or in the markup of a row. Those of the repeats in it are left out. */
const indexes = new WeakMap<Tag, Map<string, Tag>>();

function elementsById(holder: Tag): Map<string, Tag> {
  return getOrCreate(indexes, holder, () => {
    const repeat = holder.nearest(isRepeat);
    const tags = holder.all((tag) => tag.attributes.has('id') && tag.nearest(isRepeat) === repeat);
    // An element that the parser supplied cannot be edited. Where an id repeats, the first counts.
    const written = tags.filter(({ location }) => location?.startTag).reverse();
    return new Map(written.map((tag) => [tag.getAttribute('id')!, tag]));
  });
}

/**
 * The parser would end a `<p>` at a block such as `<div>`. So inside a paragraph, each block becomes a `<span>` that
 * ends in a `<br>`.
 */
function safeInParagraph(tag: Tag, html: string): string {
  if (!tag.nearest(isParagraph)) return html;
  return html
    .replace(BLOCK_START, '<span')
    .replace(BLOCK_END, '<br></span>')
    .replace(/<hr(?=[ >])/g, '<br');
}

/** A target or a container, on the page or in one row. Several fields may share it. */
export class Place {
  readonly tag: Tag;
  readonly #edits: Edits;
  readonly #nodes: MessageNode[] = [];

  constructor(tag: Tag, edits: Edits) {
    this.tag = tag;
    this.#edits = edits;
  }

  /** In a row it is not the id as written. */
  get id(): string {
    return this.#edits.get(this.tag, 'id')!;
  }

  /** Notes one field's messages. */
  add(nodes: MessageNode[]): void {
    this.#nodes.push(...nodes);
  }

  append(html: string): void {
    this.#edits.append(this.tag, safeInParagraph(this.tag, html));
  }

  writeAsContainer(): void {
    this.#edits.set(this.tag, 'hidden', this.#nodes.length === 0);
  }

  writeAsTarget(): void {
    const { tag } = this;
    const edits = this.#edits;
    const nodes = this.#nodes;
    edits.addTokens(tag, 'class', nodes.length > 0 ? [TARGET_CLASS, ...ACTIVE_TARGET_CLASSES] : [TARGET_CLASS]);
    const lines = nodes.map((node) =>
      nodes.length > 1 && node.isText ? { html: `<div>${node.html}</div>`, isText: false } : node,
    );
    edits.fill(tag, safeInParagraph(tag, joinNodes(lines)));
    if (nodes.length === 0) return;
    edits.set(tag, RENDERED, tag.attributes.has('hidden') ? HIDDEN_AT_FIRST : '');
    edits.set(tag, 'hidden', false);
  }
}

export interface FieldPlaces {
  target: Place | undefined;
  container: Place | undefined;
  template: Tag | undefined;
}

/** By the row that they are in, and then by their element. */
type PlaceTable = Map<Row | undefined, Map<Tag, Place>>;

const placesIn = (table: PlaceTable): Place[] => [...table.values()].flatMap((places) => [...places.values()]);

/** The places of one rendering. */
export class Places {
  readonly #written: WrittenForm;
  readonly #edits: PageEdits;
  readonly #targets: PlaceTable = new Map();
  readonly #containers: PlaceTable = new Map();

  constructor(written: WrittenForm, edits: PageEdits) {
    this.#written = written;
    this.#edits = edits;
  }

  /** Call it for every field, also those with no error, so that their places are emptied or hidden. */
  of({ definition }: FieldModel, row: Row | undefined): FieldPlaces {
    const byId = (id: string): Tag | undefined => this.#find(id, row)?.tag;
    const { target, container, template } = messagePlacesOf(definition, this.#written.attributes, byId);
    return {
      target: target && this.#placeAt(target, row, this.#targets),
      container: container && this.#placeAt(container, row, this.#containers),
      template,
    };
  }

  /** Call it when every field has added its messages, and before the rows are drawn. */
  write(): void {
    for (const target of placesIn(this.#targets)) target.writeAsTarget();
    for (const container of placesIn(this.#containers)) container.writeAsContainer();
  }

  /** Looks in `row`, then in the rows around it, and then on the page. */
  #find(id: string, row: Row | undefined): { tag: Tag; row: Row | undefined } | undefined {
    const tag = elementsById(row ? this.#edits.patternOf(row) : this.#written.root).get(id);
    if (tag) return { tag, row };
    return row && this.#find(id, row.list.row);
  }

  #placeAt(tag: Tag, fieldsRow: Row | undefined, table: PlaceTable): Place {
    const { row } = this.#find(tag.getAttribute('id')!, fieldsRow)!;
    const places = getOrCreate(table, row, () => new Map<Tag, Place>());
    return getOrCreate(places, tag, () => new Place(tag, this.#edits.of(row)));
  }
}

// parse5's tree, as the markup reader sees it.
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Parsed, type Token } from 'parse5';
import { walk, type Markup, type MarkupNode, type Page } from '../core/markup/markup.ts';

/** Browsers stop nesting at this depth. Past it, parsing would also take quadratic time. */
const MAX_DEPTH = 512;

class TextNode implements MarkupNode {
  readonly nodeType = 3;
  readonly firstChild = null;
  readonly textContent: string;
  nextSibling: MarkupNode | null = null;

  constructor(text: string) {
    this.textContent = text;
  }
}

/** An element, and where it stands in the source. */
export class Tag implements Markup {
  readonly nodeType = 1;
  readonly localName: string;
  readonly parentElement: Tag | null;
  readonly attributes: ReadonlyMap<string, string>;
  /** Missing on an element that the parser supplied, such as an unwritten `<body>`. */
  readonly location?: Token.ElementLocation | null;
  /** What a `<template>` holds. */
  readonly content?: Tag;
  firstChild: Tag | TextNode | null = null;
  nextSibling: MarkupNode | null = null;

  constructor(node: Parsed.ParentNode, parent: Tag | null) {
    const element = 'tagName' in node ? node : undefined;
    this.localName = node.nodeName;
    this.parentElement = parent;
    this.attributes = new Map(element?.attrs.map(({ name, value }) => [name, value]));
    this.location = element?.sourceCodeLocation;
    if ('content' in node) this.content = new Tag(node.content, this);
    for (const child of node.childNodes.toReversed()) {
      const made = 'tagName' in child ? new Tag(child, this) : 'value' in child && new TextNode(child.value);
      if (!made) continue;
      made.nextSibling = this.firstChild;
      this.firstChild = made;
    }
  }

  get textContent(): string {
    let text = '';
    for (let node: MarkupNode | null = this.firstChild; node; node = node.nextSibling) text += node.textContent;
    return text;
  }

  getAttribute(name: string): string | null {
    return this.attributes.get(name) ?? null;
  }

  getAttributeNames(): string[] {
    return [...this.attributes.keys()];
  }

  /** The elements inside that `fit`, in document order. */
  all(fits: (tag: Tag) => unknown): Tag[] {
    const found: Tag[] = [];
    walk(this, (tag) => void (fits(tag as Tag) && found.push(tag as Tag)));
    return found;
  }

  /** The first child element that `fits`. */
  child(fits: (tag: Tag) => unknown): Tag | undefined {
    for (let node: MarkupNode | null = this.firstChild; node; node = node.nextSibling)
      if (node instanceof Tag && fits(node)) return node;
  }

  /** This element, or the nearest around it, that `fits`. */
  nearest(fits: (tag: Tag) => unknown): Tag | undefined {
    return fits(this) ? this : this.parentElement?.nearest(fits);
  }
}

export const named =
  (...names: string[]) =>
  (tag: Tag): boolean =>
    names.includes(tag.localName);

export function parseTree(html: string): Tag {
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > MAX_DEPTH)
        throw new RangeError(`The HTML nests more than ${MAX_DEPTH} elements deep, which is the limit.`);
    },
    onItemPop: () => void depth--,
  };
  return new Tag(parse(html, { treeAdapter, sourceCodeLocationInfo: true }), null);
}

/** Where ids repeat, the first counts. */
export function pageOf(root: Tag): Page & { byId(id: string): Tag | undefined } {
  const index = (attribute: string, tags: Tag[]) =>
    new Map(tags.reverse().map((tag) => [tag.getAttribute(attribute), tag]));
  const ids = index(
    'id',
    root.all((tag) => tag.attributes.has('id')),
  );
  const labels = index('for', root.all(named('label')));
  return { byId: (id) => ids.get(id), labelFor: (id) => labels.get(id) };
}

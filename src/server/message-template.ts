// Writes a `message-template` as HTML, with its placeholders filled.
import { escapeHtml, startTag } from '../core/definition/html.ts';
import { named, Tag } from '../core/definition/parsed-tree.ts';
import { fillAttribute, fillText, holdsCode, type Placeholders } from '../core/placeholders.ts';
import { insideOf } from './edits.ts';

export const isVoid = named(
  'area',
  'br',
  'col',
  'embed',
  'hr',
  'img',
  'input',
  'link',
  'meta',
  'source',
  'track',
  'wbr',
);
/** The parser does not read what these hold as the page's text and elements, so escaping would not make it safe. */
const holdsRawText = named('iframe', 'noembed', 'noframes', 'noscript', 'plaintext', 'xmp');

/** One node of a message. */
export interface MessageNode {
  html: string;
  isText: boolean;
}

export const textNode = (text: string): MessageNode => ({ html: escapeHtml(text), isText: true });

export const joinNodes = (nodes: MessageNode[]): string => nodes.map(({ html }) => html).join('');

function fillElement(tag: Tag, placeholders: Placeholders, source: string): string {
  const attributes = [...tag.attributes].map(([name, value]): [string, string] => [
    name,
    holdsCode(tag) ? value : fillAttribute(name, value, placeholders),
  ]);
  const start = startTag(tag.localName, attributes);
  if (isVoid(tag)) return start;
  const staysAsWritten = holdsCode(tag) || holdsRawText(tag) || tag.content !== undefined;
  const content = staysAsWritten ? source.slice(...insideOf(tag)) : joinNodes(fillTemplate(tag, placeholders, source));
  return `${start}${content}</${tag.localName}>`;
}

/** The nodes that the browser would make of what `template` holds. `source` is the page that it is in. */
export function fillTemplate(template: Tag, placeholders: Placeholders, source: string): MessageNode[] {
  const nodes: MessageNode[] = [];
  let node = (template.content ?? template).firstChild as Tag['nextSibling'];
  for (; node; node = node.nextSibling) {
    if (node instanceof Tag) nodes.push({ html: fillElement(node, placeholders, source), isText: false });
    else nodes.push(...fillText(node.textContent!, placeholders).map(textNode));
  }
  return nodes;
}

// Compares HTML as a browser reads it.
import { parseFragment } from 'parse5';

const isControlOrOurs = /^(?:val-|pet-|(?:form|input|select|option|textarea|button|template)$)/;
const childrenOf = (node) => (node.content ?? node).childNodes ?? [];

/** Editors spell `required` as `required="required"`, add the default type, and reorder. */
const attributesOf = ({ attrs, tagName }) =>
  attrs
    .filter(({ name, value }) => !(tagName === 'input' && name === 'type' && value === 'text'))
    .map(({ name, value }) => (value && (value !== name || name === 'name') ? `${name}="${value}"` : name))
    .sort();

function outline(node) {
  if (node.nodeName === '#text') return node.value.trim();
  return `<${node.nodeName} ${node.attrs ? attributesOf(node) : ''}>${childrenOf(node).map(outline).join('')}</>`;
}

/** The same for two texts that differ only in spelling and in the space around tags. */
export const outlineOf = (html) => outline(parseFragment(html));

const elementsIn = (node) => [node, ...childrenOf(node).flatMap(elementsIn)].filter(({ tagName }) => tagName);

/** Our tags, the controls, and whatever has a slot or a condition, with their attributes. htmx's are not ours to allow. */
export const tagsOf = (html) =>
  elementsIn(parseFragment(html))
    .filter(
      ({ tagName, attrs }) => isControlOrOurs.test(tagName) || attrs.some(({ name }) => /^(?:slot|data-)/.test(name)),
    )
    .map((element) => [element.tagName, ...attributesOf(element).filter((each) => !each.startsWith('hx-'))].join(' '));

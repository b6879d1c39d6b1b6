import { configFromTags, type ConfigTag } from '../core/config-tags.ts';

function childOf(node: Node): ConfigTag | string {
  if (node instanceof Element) return tagOf(node);
  return node instanceof Text ? node.data : '';
}

function tagOf({ localName, attributes, childNodes }: Element): ConfigTag {
  return { localName, attributes, children: () => [...childNodes].map(childOf) };
}

/** The config that a keeper's child tags describe. */
export const readTags = (tags: Element[], problems: string[]): Record<string, unknown> =>
  configFromTags(tags.map(tagOf), problems);

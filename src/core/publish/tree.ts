// The few changes that publishing makes to parse5's tree.
import { defaultTreeAdapter as adapter, html, type DefaultTreeAdapterTypes as Parsed } from 'parse5';

export type Element = Parsed.Element;

export const attributeOf = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

/** Without a value, the attribute is removed. */
export function setAttribute(element: Element, name: string, value?: string): void {
  element.attrs = element.attrs.filter((attribute) => attribute.name !== name);
  if (value !== undefined) element.attrs.push({ name, value });
}

/** In document order, with those in templates. */
export function elementsIn(parent: Parsed.ParentNode, ...tags: string[]): Element[] {
  const { childNodes } = 'content' in parent ? parent.content : parent;
  const all = childNodes.filter((node) => 'tagName' in node).flatMap((child) => [child, ...elementsIn(child)]);
  return tags.length > 0 ? all.filter(({ tagName }) => tags.includes(tagName)) : all;
}

/** The element itself, and then those around it, up to a `<template>`. */
export function ancestryOf(element: Element): Element[] {
  const parent = element.parentNode;
  return parent && 'tagName' in parent ? [element, ...ancestryOf(parent)] : [element];
}

export const textIn = ({ childNodes }: Element): string =>
  childNodes.map((node) => ('tagName' in node ? textIn(node) : 'value' in node ? node.value : '')).join('');

/** Puts `nodes`, which are siblings, in a new element at their place. */
export function wrap(nodes: Parsed.ChildNode[], tag: string): Element {
  const wrapper = adapter.createElement(tag, html.NS.HTML, []);
  // `nodes` may be the parent's own list, which is about to change.
  const moved = [...nodes];
  adapter.insertBefore(moved[0]!.parentNode!, wrapper, moved[0]!);
  for (const node of moved) {
    adapter.detachNode(node);
    adapter.appendChild(wrapper, node);
  }
  return wrapper;
}

export function unwrap(element: Element): void {
  for (const child of [...element.childNodes]) adapter.insertBefore(element.parentNode!, child, element);
  adapter.detachNode(element);
}

export const remove = (element: Element): void => adapter.detachNode(element);

import { isTag, type Tag } from './tree.ts';

/** Makes a DOM element from a tag, with no filtering. Pasted markup must go through `harmless` or `harmlessKeeper` first. */
export function toElement({ name, attributes, children }: Tag): HTMLElement {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    // A Content Security Policy refuses the attribute, and allows the property.
    if (key === 'style') element.style.cssText = value;
    else element.setAttribute(key, value);
  }
  element.append(...children.map((child) => (isTag(child) ? toElement(child) : child)));
  return element;
}

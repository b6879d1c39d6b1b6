import { setAttribute } from './dom.ts';

/** Defines a tag, unless another copy of the library has. Gives the class that the page uses for it. */
export function define<Class extends CustomElementConstructor>(tag: string, element: Class): Class {
  if (!customElements.get(tag)) customElements.define(tag, element);
  return customElements.get(tag) as Class;
}

const textOf = (value: unknown): string | null =>
  value == null || value === false
    ? null
    : value === true
      ? ''
      : Array.isArray(value)
        ? JSON.stringify(value)
        : `${value}`;

/** Makes each of `properties` stand for its attribute, as frameworks expect. `true` and `false` add and remove it. */
export function reflect({ prototype }: { prototype: HTMLElement }, properties: string, areFlags?: boolean): void {
  for (const property of properties.split(' ')) {
    const attribute = property.replace(/[A-Z]/, '-$&').toLowerCase();
    Object.defineProperty(prototype, property, {
      get(this: HTMLElement) {
        return areFlags ? this.hasAttribute(attribute) : (this.getAttribute(attribute) ?? '');
      },
      set(this: HTMLElement, value: unknown) {
        setAttribute(this, attribute, textOf(value));
      },
    });
  }
}

/** A property set before the element was defined hides the class's own. This hands it over. */
export function adoptEarlyProperties(element: HTMLElement, own: object): void {
  const properties = element as unknown as Record<string, unknown>;
  for (const [key, value] of Object.entries(element)) {
    if (Object.hasOwn(own, key) && Reflect.deleteProperty(element, key)) properties[key] = value;
  }
}

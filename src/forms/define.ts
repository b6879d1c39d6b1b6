import { setAttribute } from './dom.ts';

/** Defines a tag, unless another copy of the library has. Gives the class that the page uses for it. */
export function define<Class extends CustomElementConstructor>(tag: string, element: Class): Class {
  if (!customElements.get(tag)) customElements.define(tag, element);
  return customElements.get(tag) as Class;
}

/** Makes each of `attributes` a property too, as frameworks expect. `true` and `false` add and remove it. */
export function reflect(element: { prototype: HTMLElement }, attributes: string, flags = ''): void {
  for (const attribute of `${attributes} ${flags}`.trim().split(' ')) {
    const isFlag = flags.split(' ').includes(attribute);
    Object.defineProperty(
      element.prototype,
      attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      {
        configurable: true,
        get(this: HTMLElement) {
          return isFlag ? this.hasAttribute(attribute) : (this.getAttribute(attribute) ?? '');
        },
        set(this: HTMLElement, value: unknown) {
          setAttribute(
            this,
            attribute,
            value == null || value === false
              ? null
              : value === true
                ? ''
                : Array.isArray(value)
                  ? JSON.stringify(value)
                  : `${value}`,
          );
        },
      },
    );
  }
}

/** A property set before the element was defined hides the class's own. This hands it over. */
export function adoptEarlyProperties(element: HTMLElement, own: object): void {
  for (const key of Object.keys(element)) {
    if (!(key in own)) continue;
    const value: unknown = Reflect.get(element, key);
    Reflect.deleteProperty(element, key);
    Reflect.set(element, key, value);
  }
}

import { LitElement, type PropertyDeclaration } from 'lit';
import { warnOnce } from '../../core/near-misses.ts';
import { misspeltAttributes } from './attribute-names.ts';

/** Frameworks hand over any kind of value. `true` and `false` add and remove the attribute, and a list goes as JSON. */
function toAttribute(value: unknown): string | null {
  if (value == null || value === false) return null;
  if (value === true) return '';
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}

export interface Declaration extends PropertyDeclaration {
  /** The property's value while the element lacks the attribute. */
  whenAbsent?: unknown;
}

/** A property that stands for its attribute's text. */
export const TEXT: Declaration = {
  reflect: true,
  noAccessor: true,
  whenAbsent: '',
  converter: { toAttribute, fromAttribute: (text) => text ?? '' },
  // A script may add to a list, and set the same one again.
  hasChanged: (value, old) => value !== old || Array.isArray(value),
};

/** A property that stands for its attribute's presence. */
export const FLAG: Declaration = {
  reflect: true,
  noAccessor: true,
  whenAbsent: false,
  converter: { toAttribute, fromAttribute: (text) => text !== null },
};

/** As Lit's own accessor, but the default is on the prototype. Setting each in the constructor slows a long form. */
function defineAccessor(prototype: LitElement, name: string, options: Declaration): void {
  const key = Symbol(name);
  Reflect.set(prototype, key, options.whenAbsent);
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: LitElement): unknown {
      return Reflect.get(this, key);
    },
    set(this: LitElement, value: unknown) {
      const old: unknown = Reflect.get(this, key);
      Reflect.set(this, key, value);
      this.requestUpdate(name, old, options);
    },
  });
}

/**
 * A LitElement that updates at once where a script would not expect a native control to wait: its slots are there as
 * soon as it is on the page, so that a control in it can take the focus, and a property shows in its attribute when set.
 */
export class PromptElement extends LitElement {
  #isUpdating = false;
  #isReadingAttribute = false;

  /** @internal */
  protected static override finalize(): void {
    super.finalize();
    if (!Object.hasOwn(this, 'properties')) return;
    for (const [name, options] of Object.entries(this.properties)) {
      if ('whenAbsent' in options && !Object.hasOwn(this.prototype, name))
        defineAccessor(this.prototype, name, options);
    }
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    warnOnce(misspeltAttributes(this.localName, this.getAttributeNames()), this);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#isReadingAttribute = true;
    super.attributeChangedCallback(name, old, value);
    this.#isReadingAttribute = false;
  }

  /** @internal */
  override requestUpdate(...request: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...request);
    const [, , options] = request;
    if (options?.reflect && !this.#isReadingAttribute) this.performUpdate();
  }

  protected override performUpdate(): void {
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      super.performUpdate();
    } finally {
      this.#isUpdating = false;
    }
  }
}

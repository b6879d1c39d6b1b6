import { localeOf } from '../core/locale.ts';
import type { Page } from '../core/markup/markup.ts';
import type { Sketch } from '../core/markup/sketch.ts';

export type Root = Document | ShadowRoot;

/** Writes only what differs, because every write wakes observers and restyles. */
export function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Adds one id to a list such as `aria-describedby`, or takes it out, and keeps the author's. */
export function toggleToken(element: Element, name: string, token: string, on: boolean): void {
  const others =
    element
      .getAttribute(name)
      ?.match(/\S+/g)
      ?.filter((each) => each !== token) ?? [];
  if (on) others.push(token);
  setAttribute(element, name, others.join(' ') || null);
}

export function make(tag: string, attributes: Sketch['attributes'] = {}, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) if (attributes[name] !== undefined) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

let lastId = 0;

// Plain conversion fills V8's cache of number strings, which then grows by 64 kB.
export const newId = (): string => `val-${(++lastId).toFixed()}`;

export const idOf = (element: Element): string => (element.id ||= newId());

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export const emit = (target: Element, type: string, detail: unknown, cancelable = false): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));

/** A control named `elements`, `action` or `reset` hides the form's own member, so go through the prototype. */
export const memberOf = <Name extends keyof HTMLFormElement>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(HTMLFormElement.prototype, name, form);

/** The locale whose catalogue was last asked for. A failed download forgets it, so the next reading asks again. */
let asked: string | undefined;

function withCatalogue(locale: string): string {
  if (locale !== asked && !/^en/.test((asked = locale)))
    import('../locales/index.ts').then(({ loadCatalogue }) => loadCatalogue(locale)).catch(() => (asked = ''));
  return locale;
}

/** The nearest `lang`. Its catalogue is fetched meanwhile, and nothing waits for that. */
export function localeAt(element: Element | null | undefined): string {
  for (; element; element = (element.getRootNode() as ShadowRoot).host) {
    const lang = element.closest('[lang]')?.getAttribute('lang');
    if (lang != null) return withCatalogue(localeOf(lang));
  }
  return localeOf('');
}

/** Good until the page next changes. `control.labels` would search the whole page for each control. */
export function pageOf(root: Root): Page {
  let labels: Map<string, HTMLLabelElement> | undefined;
  return {
    byId: (id) => root.getElementById(id),
    labelFor(id) {
      labels ??= new Map([...root.querySelectorAll('label')].reverse().map((label) => [label.htmlFor, label]));
      return labels.get(id);
    },
  };
}

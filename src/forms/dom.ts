// Small things that the DOM makes long to say.
import type { Page } from '../core/definition/markup.ts';
import type { Sketch } from '../core/definition/sketch.ts';
import { loadCatalogue } from '../locales/index.ts';
import { writtenLocaleAt } from './page-language.ts';

export type Root = Document | ShadowRoot;

/** Writes only what differs, because every write wakes observers and restyles. */
export function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Writes only what differs, because every write wakes observers. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export const tokensOf = (element: Element, name: string): string[] => element.getAttribute(name)?.match(/\S+/g) ?? [];

/** Adds one id to a list such as `aria-describedby`, or takes it out, and keeps the author's. */
export function toggleToken(element: Element, name: string, token: string, isOn: boolean): void {
  const before = tokensOf(element, name);
  if (before.includes(token) === isOn) return;
  const tokens = isOn ? [...before, token] : before.filter((each) => each !== token);
  setAttribute(element, name, tokens.join(' ') || null);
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

/** Whether `newId` made it. The server's messages have another kind of id. */
export const isOurId = (id: string): boolean => /^val-\d+$/.test(id);

export const idOf = (element: Element): string => (element.id ||= newId());

export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Resolves when the browser has drawn what has changed so far. */
export const afterNextFrame = (): Promise<void> => new Promise(requestAnimationFrame).then(nextTask);

export const isPageLoading = (): boolean => document.readyState === 'loading';

/** How this page came to be loaded. */
export function navigationType(): NavigationTimingType | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type;
}

/** Whether Back or Forward has loaded this page. */
export const cameBack = (): boolean => navigationType() === 'back_forward';

/** Returns whether no listener cancelled it. */
export const emit = (target: Element, type: string, detail: unknown, cancelable = false): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));

/** Keeps an event from its default and from every later listener. */
export function stopEvent(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const INPUTS_THAT_KEEP_ENTER = ['file', 'color', 'button', 'submit', 'reset', 'image'];

/** Whether the browser would submit the form for this key. */
export function submitsForm({ key, target, isComposing, keyCode, defaultPrevented }: KeyboardEvent): boolean {
  // Safari ends a composition before the keydown that confirms it, which still has the code 229.
  if (key !== 'Enter' || isComposing || keyCode === 229 || defaultPrevented) return false;
  return target instanceof HTMLInputElement && !INPUTS_THAT_KEEP_ENTER.includes(target.type);
}

/** A control named `elements`, `action` or `reset` hides the form's own member, so go through the prototype. */
export const memberOf = <Name extends keyof HTMLFormElement>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(HTMLFormElement.prototype, name, form);

/** The locale whose catalogue was last asked for. A failed download forgets it, so the next reading asks again. */
let lastAsked: string | undefined;

function fetchCatalogue(locale: string): void {
  if (locale === lastAsked) return;
  lastAsked = locale;
  loadCatalogue(locale).catch(() => {
    lastAsked = undefined;
  });
}

/** The element's language. Its catalogue is fetched meanwhile, and nothing waits for that. */
export function localeAt(element: Element | null | undefined): string {
  const locale = writtenLocaleAt(element);
  fetchCatalogue(locale);
  return locale;
}

/** Follows every `lang` that can reach `element`, across shadow roots. */
export function whenLanguageChanges(element: Element, signal: AbortSignal, react: () => void): void {
  const observer = new MutationObserver(react);
  for (let root: Node | undefined = element.getRootNode(); root; root = (root as ShadowRoot).host?.getRootNode()) {
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  signal.addEventListener('abort', () => observer.disconnect());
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

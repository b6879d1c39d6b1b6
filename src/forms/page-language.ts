// Tells the page's own `<html lang>` from the one that a translator gives it.
// Google's translator sets `lang` and adds a class. Edge's leaves `lang` alone. Firefox's and Safari's set it and leave
// no lasting mark, so their change counts as the page's own.
import { localeOf } from '../core/locale.ts';
import { separatorsOf } from '../core/numbers.ts';

const isTranslated = (): boolean => document.documentElement.matches('.translated-ltr,.translated-rtl');

/** As the server sent it. That is unknown if a translator came before this script. */
export const SERVED_LANG = globalThis.document && !isTranslated() ? document.documentElement.lang : undefined;

let ownLang = SERVED_LANG;

function pageLang(): string {
  if (ownLang === undefined || !isTranslated()) ownLang = document.documentElement.lang;
  return ownLang;
}

/** The nearest element with a `lang`, across shadow roots, or else `<html>`. */
export function langHolderOf(element: Element | null | undefined): Element {
  if (!element) return document.documentElement;
  return element.closest('[lang]') ?? langHolderOf((element.getRootNode() as ShadowRoot).host);
}

/** The nearest `lang`, unless a translator set it. */
export function writtenLocaleAt(element: Element | null | undefined): string {
  const holder = langHolderOf(element);
  return localeOf(holder === document.documentElement ? pageLang() : holder.getAttribute('lang')!);
}

export const decimalMarkAt = (element: Element): string => separatorsOf(writtenLocaleAt(element)).decimal;

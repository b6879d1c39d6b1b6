// The keeper's words in other languages. The English is beside the code that uses it.
export type Labels = Record<string, string>;

const LANGUAGES = new Map<string, () => Promise<{ default: Labels }>>([
  ['ar', () => import('./keeper-ar.ts')],
  ['de', () => import('./keeper-de.ts')],
  ['es', () => import('./keeper-es.ts')],
  ['fr', () => import('./keeper-fr.ts')],
  ['it', () => import('./keeper-it.ts')],
  ['ja', () => import('./keeper-ja.ts')],
  ['nl', () => import('./keeper-nl.ts')],
  ['pl', () => import('./keeper-pl.ts')],
  ['pt', () => import('./keeper-pt.ts')],
  ['zh', () => import('./keeper-zh.ts')],
]);

/** The language of the nearest `lang`, across shadow roots, if Intl knows it. */
export function localeOf(element: Element | undefined): string {
  const lang = element?.closest('[lang]')?.getAttribute('lang');
  if (!lang) return element ? localeOf((element.getRootNode() as Partial<ShadowRoot>).host) : 'en';
  try {
    return new Intl.Locale(lang.trim().replaceAll('_', '-')).baseName;
  } catch {
    return 'en';
  }
}

/** The map is empty for English, for a language with no translation, and when the download fails. */
export async function loadLabels(locale: string): Promise<Map<string, string>> {
  const load = LANGUAGES.get(locale.split('-')[0]!);
  const labels = await load?.().catch(() => undefined);
  return new Map(Object.entries(labels?.default ?? {}));
}

/** Calls `onChange` when the language at an element changes. */
export function watchLocale(element: Element, onChange: () => void, signal: AbortSignal): void {
  let locale = localeOf(element);
  const observer = new MutationObserver(() => {
    if (localeOf(element) === locale) return;
    locale = localeOf(element);
    onChange();
  });
  for (const root of [document, element.getRootNode()]) {
    observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  signal.addEventListener('abort', () => observer.disconnect());
}

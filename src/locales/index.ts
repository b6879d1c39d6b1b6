import { localeOf } from '../core/locale.ts';
// Every language file imports this. Importing it here puts it in the main bundle, which saves a request.
import './catalogue.ts';

/** English is not here: the core and each feature bring their own. */
const LANGUAGES = new Map<string, () => Promise<unknown>>([
  ['ar', () => import('./languages/ar.ts')],
  ['de', () => import('./languages/de.ts')],
  ['es', () => import('./languages/es.ts')],
  ['fr', () => import('./languages/fr.ts')],
  ['it', () => import('./languages/it.ts')],
  ['ja', () => import('./languages/ja.ts')],
  ['nl', () => import('./languages/nl.ts')],
  ['pl', () => import('./languages/pl.ts')],
  ['pt', () => import('./languages/pt.ts')],
  ['zh', () => import('./languages/zh.ts')],
]);

/** Fetches the catalogue of `locale`'s language, if we have one. It rejects when the download fails, and may be called again. */
export async function loadCatalogue(locale: string): Promise<void> {
  const language = localeOf(locale).split('-')[0]!;
  const load = LANGUAGES.get(language);
  await load?.();
}

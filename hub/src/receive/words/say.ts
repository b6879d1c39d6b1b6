import ar from './ar.ts';
import de from './de.ts';
import { english, type Words } from './english.ts';
import es from './es.ts';
import fr from './fr.ts';
import it from './it.ts';
import ja from './ja.ts';
import nl from './nl.ts';
import pl from './pl.ts';
import pt from './pt.ts';
import zh from './zh.ts';

export const TRANSLATIONS = new Map<string, Partial<Words>>(Object.entries({ ar, de, es, fr, it, ja, nl, pl, pt, zh }));

export function say(key: keyof Words, lang: string, params: Record<string, string | number> = {}): string {
  const language = lang.toLowerCase().split(/[-_]/, 1)[0]!;
  const template = TRANSLATIONS.get(language)?.[key] ?? english[key];
  return template.replace(/\{(\w+)\}/g, (_, name: string) => String(params[name]));
}

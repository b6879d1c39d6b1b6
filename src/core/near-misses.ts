// Finds misspellings of our attributes. They only get a console warning, because a page may have attributes of its own.
import { editDistance } from './spelling.ts';

/** HTML's attributes that resemble one of ours, and those of a framework or of a family such as `message-*`. */
const FOREIGN_ATTRIBUTE =
  /^(?:id|is|dir|key|ref|role|form|part|slot|lang|title|style|class|hidden|inert|(?:data|aria|message|x|v|hx|ng)-.*)$|[^a-z-]/;

/** A short word is one edit from many others, so it must be nearer than a long one. */
const editsAllowedIn = (name: string): number => (name.length > 6 ? 2 : 1);

function meantBy(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name) || FOREIGN_ATTRIBUTE.test(name)) return undefined;
  for (let edits = 1; edits <= editsAllowedIn(name); edits++) {
    const meant = known.find(
      (each) => Math.abs(each.length - name.length) <= edits && editDistance(name, each) <= edits,
    );
    if (meant) return meant;
  }
}

/** A sentence for each of `names` that is nearly one of those that the tag has. */
export function nearMisses(tag: string, names: readonly string[], known: readonly string[]): string[] {
  return names.flatMap((name) => {
    const meant = meantBy(name, known);
    return meant ? `<${tag}> has no attribute “${name}”. Did you mean “${meant}”?` : [];
  });
}

const warned = new Set<string>();

/** Logs each sentence once per page, since every row of a repeat has the same mistake. */
export function warnOnce(sentences: readonly string[], element: object): void {
  for (const sentence of sentences) {
    if (!warned.has(sentence)) console.warn(sentence, element);
    warned.add(sentence);
  }
}

import type { Mistake } from './mistakes.ts';

/** Longer words are compared by their start, which keeps the cost bounded. */
const COMPARED_LENGTH = 64;

/** Edits between two words, counting a swap of neighbours as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, changed, swapped ? rows[i - 2]![j - 2]! + 1 : Infinity);
    }
  }
  return rows[a.length]![b.length]!;
}

/** The choice that `word` most likely stands for, if any is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const plain = (text: string) => text.slice(0, COMPARED_LENGTH).toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, plain(word).length / 2) + 0.5;
  for (const choice of choices) {
    const edits = distance(plain(word), plain(choice));
    if (edits < least) [best, least] = [choice, edits];
  }
  return best;
}

export function explain({ text, wrong, choices }: Mistake): string {
  const right = wrong && choices && nearest(wrong, choices);
  return right ? `${text} Did you mean “${right}”?` : text;
}

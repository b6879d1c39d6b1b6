// An author's mistake, and the "Did you mean" that goes with a misspelt word.

export interface Mistake {
  text: string;
  /** A misspelt word and the words that would have been right, for a "Did you mean". */
  wrong?: string;
  choices?: Iterable<string>;
  /** It is shown only once the page has loaded, because a later script or element may still fix it. */
  early?: boolean;
}

/** Longer words are compared by their start, which keeps the cost bounded. */
const COMPARED_LENGTH = 64;

const comparableOf = (word: string): string => word.slice(0, COMPARED_LENGTH).toLowerCase();

/** Edits between two words, counting a swap of neighbours as one. */
export function editDistance(a: string, b: string): number {
  // rows[i][j] is the distance between the first i letters of `a` and the first j letters of `b`.
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const byDeleting = above[j]! + 1;
      const byInserting = row[j - 1]! + 1;
      const byReplacing = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const bySwapping = isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(byDeleting, byInserting, byReplacing, bySwapping));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The choice that `word` most likely stands for, if any is close. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const written = comparableOf(word);
  const maxEdits = Math.max(2, Math.floor(written.length / 2));
  let best: string | undefined;
  let fewestEdits = maxEdits + 1;
  for (const choice of choices) {
    const edits = editDistance(written, comparableOf(choice));
    if (edits < fewestEdits) {
      best = choice;
      fewestEdits = edits;
    }
  }
  return best;
}

export function explain({ text, wrong, choices }: Mistake): string {
  const suggestion = wrong && choices ? nearest(wrong, choices) : undefined;
  return suggestion ? `${text} Did you mean “${suggestion}”?` : text;
}

import { readFigures } from '../../numbers.ts';
import type { Notation } from './notation.ts';

/** Takes away one unit that stands before or after all the digits. */
function withoutUnit(text: string, units: string[]): string {
  for (const unit of units) {
    const at = text.indexOf(unit);
    if (at < 0) continue;
    const sides = [text.slice(0, at).trim(), text.slice(at + unit.length).trim()];
    if (!sides.every((side) => /\d/.test(side))) return sides.join('');
  }
  return text;
}

/** Moves accounting brackets and a trailing minus to the front, as a minus. */
function withSignFirst(text: string, decimal: string): string {
  if (/^\(.*\)$/.test(text)) return `-${text.slice(1, -1).trim()}`;
  // On a price tag, `12,-` is twelve and no cents.
  const undashed = text.replace(/-{1,2}$/, '');
  if (undashed !== text && undashed.endsWith(decimal)) return undashed;
  return text.endsWith('-') ? `-${text.slice(0, -1)}` : text;
}

/** Reads evened-out text as `-1234.5`, however many digits it has. */
export function readAmount(text: string, { separators, units, pairs }: Notation): string | undefined {
  const bare = withoutUnit(text.toLowerCase(), units);
  for (const { group, decimal } of separators) {
    // The Arabic separators mean the same wherever they are typed.
    let figures = withSignFirst(bare, decimal).replaceAll('٫', decimal).replaceAll('٬', group);
    if (pairs) figures = figures.replace(/(?<=\d) (?=\d\d(?!\d))/g, '');
    const plain = readFigures(figures, { group, decimal });
    if (plain) return plain;
  }
}

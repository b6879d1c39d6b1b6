// What PHP would need mbstring or intl for. Each table is two lists with spaces between their items: from, and to.
import { plainDigits } from '../../../../src/core/numbers.ts';

const CHARACTERS = Array.from({ length: 0x20000 - 0x80 }, (_, at) => String.fromCodePoint(at + 0x80));

const matching = (pattern) => CHARACTERS.filter((character) => pattern.test(character));
const tableOf = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(' '));

function changesBy(pattern, change) {
  const pairs = matching(pattern).map((character) => [character, change(character)]);
  return tableOf(pairs.filter(([from, to]) => from !== to && !to.includes(' ')));
}

/** The letter and the last mark that make up a character. */
function partsOf(character) {
  const parts = [...character.normalize('NFD')];
  const mark = parts.pop();
  return parts.join('').normalize() + mark;
}

const isComposed = (character) => character.normalize() === character && /.\p{M}$/u.test(character.normalize('NFD'));

export default {
  digits: changesBy(/\p{Nd}/u, plainDigits),
  narrow: changesBy(/[\uff01-\uff5e\uffe0-\uffe6]/, (character) => character.normalize('NFKC')),
  lower: changesBy(/\p{Changes_When_Lowercased}/u, (character) => character.toLowerCase()),
  composed: tableOf(
    matching(/\p{L}/u)
      .filter(isComposed)
      .map((character) => [partsOf(character), character]),
  ),
};

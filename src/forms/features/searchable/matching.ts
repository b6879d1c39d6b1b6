// Finds the labels that a search matches, and says how well.

/** The accents of Latin, Greek and Cyrillic, and the optional marks of Hebrew and Arabic. Other scripts' marks are letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0640/g;

/** What Unicode does not take apart, and what phones type in place of an apostrophe. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  '‘': "'",
};
const SPELT_PLAINLY = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Japanese is typed in hiragana, which stands this far before katakana in Unicode. */
const KATAKANA_OFFSET = 0x60;
const KATAKANA = /[ァ-ヶ]/g;

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}]/u;

/** A text as it is compared: without case, accents or spare spaces. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(SPELT_PLAINLY, (letter) => PLAIN_SPELLINGS[letter]!)
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    .replace(/\s+/g, ' ')
    .trim();

interface Named {
  folded: string;
  otherNames?: readonly string[];
}

export const matchesExactly = ({ folded, otherNames }: Named, wanted: string): boolean =>
  folded === wanted || otherNames?.includes(wanted) === true;

function startsWord(folded: string, word: string): boolean {
  for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + 1)) {
    if (!WORD_CHARACTER.test(folded.charAt(at - 1))) return true;
  }
  return false;
}

/**
 * The items that have every word of `search`. First come those that it spells out, then those that start with it,
 * then those where it starts words, and then the rest. Equal matches keep their order.
 */
export function matchesFor<Item extends Named>(items: readonly Item[], search: string): readonly Item[] {
  const wanted = fold(search);
  if (!wanted) return items;
  const words = wanted.split(' ');
  const whole: Item[] = [];
  const atStart: Item[] = [];
  const atWords: Item[] = [];
  const inside: Item[] = [];
  for (const item of items) {
    const { folded } = item;
    if (matchesExactly(item, wanted)) whole.push(item);
    else if (folded.startsWith(wanted)) atStart.push(item);
    else if (item.otherNames?.some((name) => name.startsWith(wanted))) atWords.push(item);
    else if (!words.every((word) => folded.includes(word))) continue;
    else if (words.every((word) => startsWord(folded, word))) atWords.push(item);
    else inside.push(item);
  }
  return whole.concat(atStart, atWords, inside);
}

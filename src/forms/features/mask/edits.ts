// What an edit does to masked text. Text that the mask cannot take stays as it is, where the field's message finds it.
import { fitToMask, LETTER_OR_DIGIT, stepsOfMask } from '../../../core/mask.ts';
import { normalizeTyped } from '../../../core/datatypes/shared/typed-text.ts';

export interface TextAndCaret {
  text: string;
  caret: number;
}

type Range = readonly [from: number, to: number];

/** Where the visitor's own characters stand. There are none unless the text is just as the mask writes it. */
function typedPositionsIn(text: string, mask: string): number[] {
  const fit = fitToMask(text, mask);
  if (fit.state === 'wrong' || fit.text !== text) return [];
  const isTyped = stepsOfMask(mask).flatMap(({ literal, slot }) => [
    ...Array<boolean>(literal.length).fill(false),
    ...(slot ? [true] : []),
  ]);
  return [...Array(text.length).keys()].filter((position) => isTyped[position] ?? true);
}

/** Where the caret goes in `text`, if `head` stood before it. */
function placeCaret(text: string, head: string, mask: string): TextAndCaret {
  return { text, caret: Math.min(fitToMask(head, mask).text.length, text.length) };
}

/** Lays out edited text. `before` is the text before the edit, and `maskBefore` the mask that it had. */
export function layOut(edited: TextAndCaret, mask: string, before: string, maskBefore = mask): TextAndCaret {
  const head = edited.text.slice(0, edited.caret);
  const tail = edited.text.slice(edited.caret);
  const fit = fitToMask(edited.text, mask);
  if (fit.state === 'full' || fit.state === 'partial') return placeCaret(fit.text, tail ? head : fit.text, mask);

  // After an edit in the middle, our own separators are in the wrong places, and the characters move on without them.
  const tailStart = before.endsWith(tail) ? before.length - tail.length : Infinity;
  const moved = typedPositionsIn(before, maskBefore).filter((position) => position >= tailStart);
  const shifted = fitToMask(head + moved.map((position) => before[position]).join(''), mask);
  return moved.length > 0 && shifted.state !== 'wrong' ? placeCaret(shifted.text, head, mask) : edited;
}

/** After a deletion, separators that nothing follows go too, so that an emptied field is empty. */
export function withoutTrailingLiterals({ text, caret }: TextAndCaret, mask: string): TextAndCaret {
  const fit = fitToMask(text, mask);
  if (fit.state !== 'partial' || fit.text !== text) return { text, caret };
  const end = (typedPositionsIn(text, mask).at(-1) ?? -1) + 1;
  return { text: text.slice(0, end), caret: Math.min(caret, end) };
}

/**
 * What Backspace or Delete removes. The mask would put a deleted literal back, so the typed character beyond it is
 * deleted.
 */
export function rangeToDelete(text: string, [from, to]: Range, isForward: boolean, mask: string): Range {
  const positions = typedPositionsIn(text, mask);
  const isInTrailingLiterals = to === text.length && fitToMask(text, mask).state === 'partial';
  if (positions.length === 0 || isInTrailingLiterals) return [from, to];
  const position = isForward ? positions.find((each) => each >= from) : positions.findLast((each) => each < to);
  if (position === undefined) return isForward ? [from, from] : [to, to];
  return [position, isForward ? position + 1 : to];
}

/**
 * Whether `key` is a letter where a digit belongs, or the reverse. A key past the mask's end is allowed, so that the
 * field shows an error.
 */
export function isWrongKey(head: string, key: string, mask: string): boolean {
  if (key.length !== 1 || !LETTER_OR_DIGIT.test(normalizeTyped(key))) return false;
  return fitToMask(head, mask).state === 'partial' && fitToMask(head + key, mask).state === 'wrong';
}

// Reads text against a mask such as `(999) 999-9999`. It changes separators, and never drops a letter or a digit.
import { exampleDate } from './datatypes/date.ts';
import { MAX_TYPED_LENGTH, normalizeTyped } from './datatypes/shared/typed-text.ts';
import type { FieldDefinition } from './definition/definition.ts';
import { remember } from './remember.ts';
import type { Failure } from './rule.ts';

/** A place for one character, with the literal text before it. A mask's last step has only the text that ends it. */
interface Step {
  literal: string;
  slot?: Slot;
  /** Matches what may be written in place of `literal`, which may be nothing. */
  gap: RegExp;
}

interface Slot {
  accepts: RegExp;
  example: string;
}

export interface Fit {
  /** `partial` is a right beginning. `long` goes on after the mask's end, and `wrong` breaks it before that. */
  state: 'full' | 'partial' | 'long' | 'wrong';
  /** As the mask writes it. Text that is `wrong` is left as it was. */
  text: string;
}

export const LETTER_OR_DIGIT = /[\p{L}\d]/u;

const SLOTS: Partial<Record<string, Slot>> = {
  9: { accepts: /\d/, example: '0' },
  A: { accepts: /\p{L}/u, example: 'A' },
  '*': { accepts: LETTER_OR_DIGIT, example: 'X' },
};

const plain = (text: string): string => normalizeTyped(text).normalize();

/**
 * Spaces and brackets may stand anywhere. Other separators count only between groups, or `2012-10-12` would fill
 * `99/99/9999`. A literal such as `+44` is there whole or not at all, unless the text ends inside it.
 */
function gapFor(literal: string, isBetweenGroups: boolean): RegExp {
  const separators = isBetweenGroups ? '[ ()./:,_-]*' : '[ ()]*';
  const characters = [...plain(literal)].filter((character) => !RegExp(`^${separators}$`).test(character));
  const patterns = characters.map((character) => {
    const pattern = `\\u{${character.codePointAt(0)!.toString(16)}}${separators}`;
    return LETTER_OR_DIGIT.test(character) ? `(?:${pattern}|$)` : `(?:${pattern})?`;
  });
  return RegExp(`^${separators}(?:${patterns.join('')})?`, 'iu');
}

export const stepsOfMask = remember((mask): Step[] => {
  const steps: Step[] = [];
  let literal = '';
  for (const [token, escaped] of mask.matchAll(/\\(.)|./gu)) {
    const slot = SLOTS[token];
    if (!slot) {
      literal += escaped ?? token;
      continue;
    }
    const isBetweenGroups = steps.length > 0 && (literal !== '' || slot !== steps.at(-1)!.slot);
    steps.push({ literal, slot, gap: gapFor(literal, isBetweenGroups) });
    literal = '';
  }
  return [...steps, { literal, gap: gapFor(literal, false) }];
});

export function fitToMask(text: string, mask: string): Fit {
  if (text.length > MAX_TYPED_LENGTH) return { state: 'wrong', text };
  let rest = plain(text);
  let written = '';
  for (const { literal, slot, gap } of stepsOfMask(mask)) {
    const afterGap = rest.replace(gap, '');
    if (!slot) return { state: afterGap ? 'long' : 'full', text: written + literal + afterGap };
    const [character] = afterGap;
    if (!character) {
      // A typed separator becomes the mask's. But someone who has typed the `+4` of `+44` will type the other 4 too.
      const end = rest && !LETTER_OR_DIGIT.test(literal) ? literal.trimEnd() : rest;
      return { state: 'partial', text: written + end };
    }
    if (!slot.accepts.test(character)) break;
    written += literal + character;
    rest = afterGap.slice(character.length);
  }
  return { state: 'wrong', text };
}

/** There is none where a language writes its dates with words or spaces. */
const dateMaskOf = remember(
  (locale) =>
    plain(exampleDate(locale))
      .replace(/\d/g, '9')
      .match(/^[9./-]+$/)?.[0],
);

export const canHaveMask = ({ kind, type }: FieldDefinition): boolean =>
  kind === 'text' && ['text', 'tel', 'search'].includes(type);

/**
 * The mask that a field's text must fill. A `mask` attribute with no value gives none, since the datatype checks the
 * text.
 * The exception is a date, whose datatype would accept the half-typed `12/31/20`.
 */
export function maskOf(definition: FieldDefinition): string | undefined {
  const mask = definition.attributes.mask?.trim();
  if (mask === undefined || !canHaveMask(definition)) return undefined;
  if (mask) return stepsOfMask(mask).length > 1 ? mask : undefined;
  return definition.datatype?.toLowerCase() === 'date' ? dateMaskOf(definition.locale) : undefined;
}

/** A text that fills the mask, such as `AA-0000`. */
export const exampleOfMask = (mask: string): string =>
  stepsOfMask(mask).reduce((text, { literal, slot }) => text + literal + (slot?.example ?? ''), '');

export const failureOfMask = (mask: string): Failure => ({ rule: 'mask', params: { example: exampleOfMask(mask) } });

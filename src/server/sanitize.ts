// What each type of input can hold, by HTML's value sanitization.
import { MOMENT_TYPES } from '../core/html-moments.ts';

/** For each type of input with a fixed format, whether a text has it. Any other text cannot have come from that input. */
export const FORMAT_TESTS = new Map<string, (text: string) => boolean>([
  ...Object.entries(MOMENT_TYPES),
  ['color', (text) => /^#[\da-f]{6}$/i.test(text)],
]);

export const withoutLineBreaks = (text: string): string => (/[\r\n]/.test(text) ? text.replace(/[\r\n]/g, '') : text);

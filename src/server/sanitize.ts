// What each type of input can hold, by HTML's value sanitization.
import { MOMENT_TYPES } from '../core/html-moments.ts';

/** The inputs that hold text of one form only. Any other text cannot have come from them. */
export const FORMS = new Map<string, (text: string) => boolean>([
  ...Object.entries(MOMENT_TYPES),
  ['color', (text) => /^#[\da-f]{6}$/i.test(text)],
]);

export const withoutLineBreaks = (text: string): string => (/[\r\n]/.test(text) ? text.replace(/[\r\n]/g, '') : text);

/** A post has CRLF where the page has LF. */
export const withPlainLineBreaks = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

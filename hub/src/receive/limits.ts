import { Refusal } from './refusal.ts';

/** As file managers on Windows count it, so that no file shown as 25 MB is refused. */
const MB = 1024 * 1024;

export const MAX_TEXT_BYTES = MB;
export const MAX_FILE_BYTES = 25 * MB;
export const MAX_POST_BYTES = 50 * MB;
/** With room for the headers of the parts. */
export const MAX_MULTIPART_BYTES = MAX_POST_BYTES + MB;
export const MAX_FILES = 20;
/** Far more values than the largest allowed form can post. */
export const MAX_VALUES = 50_000;

export const tooMuchText = (): Refusal => new Refusal(413, 'tooMuchText', { params: { max: MAX_TEXT_BYTES / MB } });
export const postTooLarge = (): Refusal => new Refusal(413, 'postTooLarge', { params: { max: MAX_POST_BYTES / MB } });
export const tooManyFiles = (): Refusal => new Refusal(413, 'tooManyFiles', { params: { max: MAX_FILES } });
export const fileTooLarge = (name: string): Refusal =>
  new Refusal(413, 'fileTooLarge', { params: { name, max: MAX_FILE_BYTES / MB } });

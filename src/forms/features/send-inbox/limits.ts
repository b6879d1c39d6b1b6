// Checks the chosen files against an inbox's limits, before they are uploaded.
import type { ExternalError } from '../../../core/external-errors.ts';
import { say } from '../../../core/messages.ts';

export interface ChosenFile {
  field: string;
  file: File;
}

export const filesIn = (data: FormData): ChosenFile[] =>
  [...data].flatMap(([field, file]) => (typeof file !== 'string' && file.name ? [{ field, file }] : []));

/** It is rounded down, so that a file of that size fits. */
function sizeInWords(bytes: number, locale: string): string {
  // A server that counts in powers of two calls its limit by a round number too.
  const megabyte = bytes % 2 ** 20 === 0 ? 2 ** 20 : 1e6;
  const [unit, size] = bytes >= 1e6 ? ['megabyte', bytes / megabyte] : ['kilobyte', bytes / 1e3];
  return (Math.floor(size * 10) / 10).toLocaleString(locale, { style: 'unit', unit });
}

/** A limit that is missing, or is no positive number, is no limit. */
function limitIn(limits: unknown, name: 'fileBytes' | 'postBytes' | 'files'): number {
  const limit: unknown = Reflect.get(Object(limits), name);
  return typeof limit === 'number' && limit > 0 ? limit : Infinity;
}

export function errorsOverLimits(files: ChosenFile[], limits: unknown, locale: string): ExternalError[] {
  const fileBytes = limitIn(limits, 'fileBytes');
  const tooLarge = files.filter(({ file }) => file.size > fileBytes);
  if (tooLarge.length > 0) {
    const max = sizeInWords(fileBytes, locale);
    return tooLarge.map(({ field, file }) => ({
      field,
      rule: 'fileSize',
      message: say('fileSize', locale, { file: file.name, max }),
    }));
  }

  // The other limits are for the whole post, so they belong to a field only if it has all the files.
  const field = files.every((each) => each.field === files[0]!.field) ? files[0]?.field : undefined;
  const count = limitIn(limits, 'files');
  if (files.length > count) return [{ field, rule: 'files', message: say('files.max', locale, { max: count }) }];
  const postBytes = limitIn(limits, 'postBytes');
  if (files.reduce((sum, { file }) => sum + file.size, 0) <= postBytes) return [];
  const message = say('ui.send.inbox.postSize', locale, { max: sizeInWords(postBytes, locale) });
  return [{ field, rule: 'fileSize', message }];
}

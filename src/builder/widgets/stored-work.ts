import { is, literal, object, type GenericSchema } from 'valibot';

const VERSION = 1;

/** Returns false if storage is blocked or full. */
function write(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const storeWork = (key: string, work: unknown): boolean =>
  write(key, JSON.stringify({ version: VERSION, work }));

/** Work that cannot be read is copied to another key, so that the next change does not destroy it. */
export function loadWork<Work>(key: string, shape: GenericSchema<Work>): { work?: Work; isUnreadable?: boolean } {
  let text: string | null = null;
  try {
    text = localStorage.getItem(key);
    const stored: unknown = JSON.parse(text ?? '');
    if (is(object({ version: literal(VERSION), work: shape }), stored)) return { work: stored.work };
  } catch {
    // Storage is blocked or empty, or the text is not JSON.
  }
  if (!text) return {};
  write(`${key}:unreadable`, text);
  return { isUnreadable: true };
}

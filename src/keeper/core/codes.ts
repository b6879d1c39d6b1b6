import { MAX_BYTES, type Config } from './config.ts';
import { Refusal } from './refusal.ts';
import { checksumOf, readSave, SaveError } from './save-format.ts';
import type { Save } from './save.ts';

const FAULTS = { damaged: 'codeDamaged', newer: 'codeNewer', tooLarge: 'codeTooLarge' } as const;

/** The save in a code, whatever spaces, line breaks or quotes it has picked up on its way. */
export function readCode(kind: 'SAVE' | 'GIFT', code: string, config: Config): Save {
  if (String(code).length > MAX_BYTES * 1.5) throw new Refusal(config, 'codeTooLarge');
  const [prefix, body = '', checksum] = String(code)
    .replace(/[^\w+/.]/g, '')
    .split('.', 3);
  if (prefix!.toUpperCase() !== kind) throw new Refusal(config, kind === 'SAVE' ? 'notSaveCode' : 'notGiftCode');
  try {
    const text = new TextDecoder().decode(Uint8Array.from(atob(body), (sign) => sign.charCodeAt(0)));
    if (checksumOf(text) !== checksum) throw new SaveError('damaged');
    return readSave(text);
  } catch (error) {
    throw new Refusal(config, FAULTS[error instanceof SaveError ? error.code : 'damaged']);
  }
}

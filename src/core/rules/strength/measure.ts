import { ZxcvbnFactory } from '@zxcvbn-ts/core';
import { adjacencyGraphs, dictionary as common } from '@zxcvbn-ts/language-common';
import { dictionary as english } from '@zxcvbn-ts/language-en';

/** zxcvbn's time grows much faster than the length, and more characters than these cannot make a password weaker. */
const MEASURED_LENGTH = 64;

/** Given no translations, zxcvbn warns by these keys. Each maps to a variant of our message. */
const WEAKNESSES: Partial<Record<string, string>> = {
  straightRow: 'keyboard',
  keyPattern: 'keyboard',
  simpleRepeat: 'repeat',
  extendedRepeat: 'repeat',
  sequences: 'sequence',
  recentYears: 'date',
  dates: 'date',
  topTen: 'common',
  topHundred: 'common',
  common: 'common',
  similarToCommon: 'common',
  wordByItself: 'word',
  namesByThemselves: 'word',
  commonNames: 'word',
};

const zxcvbn = new ZxcvbnFactory({ dictionary: { ...common, ...english }, graphs: adjacencyGraphs });

/** A score from 0 to 4, and what makes the password easy to guess. */
export function measure(password: string): { score: number; weakness?: string } {
  const result = zxcvbn.check(password.slice(0, MEASURED_LENGTH));
  // Quoted, because the build shortens a member of ours that has this name.
  return { score: result.score, weakness: WEAKNESSES[result['feedback'].warning ?? ''] };
}

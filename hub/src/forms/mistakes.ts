// The WordPress plugin's compiler imports this file too, so it must run in a browser.
import { reasonOf } from '../reason.ts';

/**
 * Turns an error from reading a form's HTML into messages for the form's owner, one for each mistake. The library's
 * advice about several forms names an option that only a programmer can set, so it is replaced.
 */
export const mistakesFrom = (error: unknown): string[] =>
  reasonOf(error).replace('Say which with the selector option.', 'Keep just one.').split('\n');

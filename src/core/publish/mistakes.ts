/**
 * Turns an error from reading a form's HTML into messages for the form's owner, one for each mistake. The library's
 * advice about several forms names an option that only a programmer can set, so it is replaced.
 */
export function mistakesFrom(error: unknown): string[] {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace('Say which with the selector option.', 'Keep just one.').split('\n');
}

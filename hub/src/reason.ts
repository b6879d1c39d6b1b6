/**
 * The message of whatever was thrown. Node throws an AggregateError with no message when all of a host's addresses
 * refuse.
 */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

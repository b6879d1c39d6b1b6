// The shapes in which a server, or a script, may hand errors to a form.
import type { FieldError } from './rule.ts';

export interface OutsideError {
  field?: string;
  message: string;
  rule?: string;
  params?: FieldError['params'];
}

export type OutsideErrors = Record<string, string | string[] | undefined> | OutsideError[] | null | undefined;

/** A message alone, or in a list, belongs to no field. */
export function listErrors(errors: OutsideErrors): OutsideError[] {
  const listed =
    Array.isArray(errors) || typeof errors === 'string'
      ? [errors].flat().map((error) => (typeof error === 'string' ? { message: error } : error))
      : Object.entries(errors ?? {}).flatMap(([field, messages]) =>
          [messages].flat().map((message) => ({ field, message: message! })),
        );
  return listed.filter((error) => error?.message);
}

/** Marks the messages and the summary that `fieldkeeper/server` has put on a page. */
export const RENDERED = 'data-val-rendered';

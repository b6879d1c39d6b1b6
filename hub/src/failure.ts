// Refuses a request, and tells the client why.
import type { Context, ErrorHandler, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { Refusal } from '../../src/keeper/core/refusal.ts';
import { reasonOf } from './reason.ts';

type Status = HTTPException['status'];

/** `code` is for programs. `values` fill the tokens of a keeper's label of that name. */
export class Failure extends HTTPException {
  readonly code: string | undefined;
  readonly values: Refusal['values'] | undefined;

  constructor(status: Status, message: string, code?: string, values?: Refusal['values']) {
    super(status, { message });
    this.code = code;
    this.values = values;
  }
}

export function fail(status: Status, message: string, code?: string): never {
  throw new Failure(status, message, code);
}

export const limitBody = (maxSize: number, message: string): MiddlewareHandler =>
  bodyLimit({ maxSize, onError: () => fail(413, message) });

/** Converts a refusal of any kind to a Failure. Returns undefined for an internal error. */
export function failureOf(error: unknown): Failure | undefined {
  if (error instanceof Failure) return error;
  if (error instanceof HTTPException) return new Failure(error.status, error.message);
  if (!(error instanceof Refusal)) return undefined;
  return new Failure(error.code === 'badAction' ? 400 : 409, error.message, error.code, error.values);
}

export function replyWithJson(c: Context, { status, code, message, values }: Failure): Response {
  if (status === 401) c.header('WWW-Authenticate', 'Bearer');
  return c.json({ code, message, values }, status);
}

export function answerErrors(
  log: (line: string) => void,
  reply: (c: Context, failure: Failure) => Response | Promise<Response>,
): ErrorHandler {
  return (error, c) => {
    const failure = failureOf(error);
    if (!failure) log(`${c.req.method} ${c.req.path} failed: ${reasonOf(error)}`);
    return reply(c, failure ?? new Failure(503, 'The hub could not do that just now. Its log says why.'));
  };
}

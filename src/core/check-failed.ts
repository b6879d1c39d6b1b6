// Checks that cannot be made, and the downloads that some checks need.
import type { Failure } from './rule.ts';

/** What a rule throws when its check could not be made. The field shows a message, and the next submit tries again. */
export const checkFailed = (reason: 'timeout' | 'unavailable' | 'network' | 'error'): object => ({
  failedCheck: reason,
});

/** Logs an error in a site's own code, without stopping the form. */
export function reportFault(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** The failure for whatever a rule or a datatype has thrown. */
export function failureOfThrown(error: unknown): Failure {
  const reason = (error as { failedCheck?: string } | undefined)?.failedCheck;
  if (!reason) reportFault(error);
  return { rule: reason ?? 'error', params: {}, retry: true };
}

/** How long a check may take. */
export const TIMEOUT_MS = 10_000;

/** A large download on a slow line takes longer than any answer should. */
export const DOWNLOAD_TIMEOUT_MS = 60_000;

/** Settles as `answer` does, but rejects when the time is up or `signal` is aborted. */
export function withTimeout<Answer>(answer: PromiseLike<Answer>, ms: number, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => fail(checkFailed('timeout')), ms);
    function stopWaiting(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', fail);
    }
    function fail(error: unknown): void {
      stopWaiting();
      reject(error);
    }
    signal.addEventListener('abort', fail);
    answer.then((result) => {
      stopWaiting();
      resolve(result);
    }, fail);
  });
}

const downloads = new Set<Promise<unknown>>();

/** The downloads that checks are waiting for. */
export const runningDownloads: ReadonlySet<Promise<unknown>> = downloads;

/** Awaits a download. If it fails, the field's message tells the visitor to check their connection. */
export async function download<Result>(loading: Promise<Result>): Promise<Result> {
  downloads.add(loading);
  try {
    return await loading;
  } catch {
    throw checkFailed('unavailable');
  } finally {
    downloads.delete(loading);
  }
}

import { setTimeout } from 'node:timers/promises';
import { reasonOf } from './reason.ts';

/** Runs `task` now, and again after each pause, until `signal`. A failure that goes on is logged once. */
export async function repeatTask(
  task: () => Promise<void>,
  pauseMs: number,
  log: (line: string) => void,
  signal: AbortSignal,
): Promise<void> {
  let lastReason: string | undefined;
  while (!signal.aborted) {
    const reason = await task().then(() => undefined, reasonOf);
    if (reason && reason !== lastReason) log(reason);
    lastReason = reason;
    await setTimeout(pauseMs, undefined, { signal, ref: false }).catch(() => {});
  }
}

import assert from 'node:assert/strict';

/** Processor time, so that a busy machine does not count. */
async function costOf(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

/** It hides the clock's grain. */
const FLOOR_MICROSECONDS = 1000;

/** Twenty times the input costs 20 times as much if linear, and 400 times if quadratic. */
const MAX_RATIO = 150;

/** `prepare(size, run)` gives the work to measure. It is tried at `size` and at a twentieth of that. */
export async function assertLinear(what, size, prepare) {
  let ratio = Infinity;
  // Garbage collection may fall in any one run.
  for (let run = 0; run < 5 && ratio >= MAX_RATIO; run++) {
    const long = await costOf(prepare(size, run));
    ratio = long / Math.max(await costOf(prepare(size / 20, run)), FLOOR_MICROSECONDS);
  }
  assert.ok(ratio < MAX_RATIO, `${what}: ${ratio}`);
}

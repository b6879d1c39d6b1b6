// Runs a program such as npm, and gives what it printed.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

// Settings of the npm that runs the tests must not reach the one that they run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_(?:local_)?prefix|package|lifecycle)/i.test(name)),
);
export const run = async (cwd, program, ...args) => {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    assert.fail(`${program} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`);
  }
};

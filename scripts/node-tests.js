// Runs the Node tests in the folders given, or all but the integration tests.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';

const folder = process.argv[2] ?? 'test';
const skipped = process.argv[2] ? /node_modules/ : /node_modules|^integration/;
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.node.js') && !skipped.test(file))
  .map((file) => path.join(folder, file));

const options = ['--import', 'tsx', '--test', '--test-concurrency=2', '--test-reporter=spec'];
process.exitCode = spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' }).status ?? 1;

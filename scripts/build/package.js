// Writes the package entries and their type declarations to dist/lib/.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync(path.join(import.meta.dirname, '../../dist/lib'), { recursive: true, force: true });
execFileSync(process.execPath, [tsc, '-p', import.meta.dirname], { stdio: 'inherit' });

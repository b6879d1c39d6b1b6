// Under `npm start`, the manual is built when it is first asked for, so that the demo does not wait for it.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { serveFile } from './files.ts';
import type { Route } from './route.ts';

const BUILD = path.resolve(import.meta.dirname, '../manual/build.js');

let building: Promise<unknown> | undefined;

async function answer(request: Request): Promise<Response> {
  building ??= promisify(execFile)(process.execPath, ['--import', 'tsx', BUILD]).catch((error: unknown) => {
    building = undefined;
    throw error;
  });
  await building;
  return serveFile(new URL(request.url).pathname);
}

export const freshManual: Route = { path: '/docs/', methods: ['GET'], answer };

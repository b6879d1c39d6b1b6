// Serves the browser files and the admin pages' own: compressed, cacheable, and to any site.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Handler } from 'hono';

interface ServedFile {
  tag: string;
  bodies: Record<'br' | 'gzip' | 'identity', Uint8Array<ArrayBuffer>>;
}

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
};

/** A file in the folder itself, or in `parts/`. No path segment may start with a dot, so none can leave the folder. */
const FILE = /^(?:parts\/(?:[\w-]+\/)*)?\w[\w.-]*$/;
/** The highest quality takes a second for a large file, which the first visitor would wait. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

export function browserFiles(): URL {
  const manifest = createRequire(import.meta.url).resolve('fieldkeeper/package.json');
  return new URL('dist/', pathToFileURL(manifest));
}

async function prepare(file: URL): Promise<ServedFile> {
  const identity = await readFile(file);
  const [br, gzipped] = await Promise.all([promisify(brotliCompress)(identity, BROTLI), promisify(gzip)(identity)]);
  const tag = `W/"${createHash('sha256').update(identity).digest('base64url').slice(0, 20)}"`;
  return { tag, bodies: { br, gzip: gzipped, identity } };
}

function encodingFor(accepted = ''): keyof ServedFile['bodies'] {
  const names = accepted.split(',').filter((each) => !/;\s*q=0(?:\.0*)?\s*$/.test(each));
  return (['br', 'gzip'] as const).find((name) => names.some((each) => each.trim().startsWith(name))) ?? 'identity';
}

export function serveFolder(prefix: string, folder: URL): Handler {
  const files = new Map<string, ServedFile>();
  return async (c) => {
    const name = c.req.path.slice(prefix.length);
    const type = TYPES[path.extname(name)];
    if (!type || !FILE.test(name)) return c.notFound();
    const file = files.get(name) ?? (await prepare(new URL(name, folder)).catch(() => undefined));
    if (!file) return c.notFound();
    files.set(name, file);

    const headers: Record<string, string> = {
      'Access-Control-Allow-Origin': '*',
      // A part is named after its content. An entry file names the parts, so it must not outlive an upgrade.
      'Cache-Control': name.startsWith('parts/')
        ? 'public, max-age=31536000, immutable'
        : 'public, max-age=0, must-revalidate',
      'Cross-Origin-Resource-Policy': 'cross-origin',
      'X-Content-Type-Options': 'nosniff',
      ETag: file.tag,
      Vary: 'Accept-Encoding',
    };
    if (c.req.header('If-None-Match')?.includes(file.tag)) return c.body(null, 304, headers);
    const encoding = encodingFor(c.req.header('Accept-Encoding'));
    if (encoding !== 'identity') headers['Content-Encoding'] = encoding;
    return c.body(file.bodies[encoding], 200, { ...headers, 'Content-Type': type });
  };
}

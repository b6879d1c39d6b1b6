import { readFile } from 'node:fs/promises';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '../..');
export const PAGES = path.join(ROOT, 'demo/pages');

/** Where each part of the site comes from. The first prefix that fits wins. */
export const FOLDERS: [prefix: string, folder: string][] = [
  ['/dist/', path.join(ROOT, 'dist')],
  ['/scripts/', path.join(ROOT, '.cache/scripts')],
  ['/docs/', path.join(ROOT, '.cache/manual')],
  ['/', PAGES],
];

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.zip': 'application/zip',
};

/** Answers with the file at `pathname`, which URL parsing has already freed of dot segments. */
export async function serveFile(pathname: string): Promise<Response> {
  // An escaped small letter is the same letter. Decoding nothing else keeps dots and slashes out.
  pathname = pathname.replace(/%[67][\da-f]/gi, decodeURIComponent);
  // Browsers ask for this by themselves, even after a script's change of address on a page that names its icon.
  if (pathname === '/favicon.ico') pathname = '/icon.svg';
  if (pathname === '/docs') return new Response(null, { status: 301, headers: { Location: '/docs/' } });
  const [prefix, folder] = FOLDERS.find(([start]) => pathname.startsWith(start))!;
  const file = path.join(folder, pathname.slice(prefix.length), pathname.endsWith('/') ? 'index.html' : '');
  try {
    const type = TYPES[path.extname(file)] ?? 'application/octet-stream';
    return new Response(await readFile(file), { headers: { 'Content-Type': type } });
  } catch {
    return new Response('There is no such page.', { status: 404 });
  }
}

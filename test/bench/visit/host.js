// A static host for one library's pages: HTTP/2 over TLS, with every file compressed before the first visit.
import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import discountRoutes from '../../../demo/server/routes/check-discount.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.woff2': 'font/woff2' };
const [discountRoute] = discountRoutes;

/** Browsers speak HTTP/2 only over TLS. Chromium trusts the certificate when it is given `keyHash`. */
export function makeCertificate() {
  const folder = mkdtempSync(path.join(tmpdir(), 'fieldkeeper-visit-'));
  try {
    const keyOptions = ['-newkey', 'rsa:2048', '-nodes', '-keyout', 'key.pem'];
    const options = ['req', '-x509', '-subj', '/CN=127.0.0.1', '-days', '1', '-out', 'cert.pem', ...keyOptions];
    execFileSync('openssl', options, { cwd: folder, stdio: 'pipe' });
    const [key, cert] = ['key.pem', 'cert.pem'].map((file) => readFileSync(path.join(folder, file)));
    const publicKey = new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
    return { key, cert, keyHash: createHash('sha256').update(publicKey).digest('base64') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function contentOf(library, pathname) {
  const form = pathname.match(/^\/(order|application)\.html$/)?.[1];
  if (form) return library.page(form);
  for (const [prefix, folder] of Object.entries(library.folders)) {
    const file = path.join(folder, pathname.slice(prefix.length));
    if (pathname.startsWith(prefix) && existsSync(file)) return readFileSync(file);
  }
}

function answerFor(library, pathname) {
  const content = contentOf(library, pathname);
  if (content === undefined) return { status: 404, headers: {}, body: '' };
  const type = TYPES[path.extname(pathname)];
  const headers = { 'Content-Type': type, 'Cache-Control': 'max-age=600' };
  // A WOFF2 font is compressed already.
  if (type === 'font/woff2') return { status: 200, headers, body: content };
  return { status: 200, headers: { ...headers, 'Content-Encoding': 'gzip' }, body: gzipSync(content, { level: 9 }) };
}

/** A file is read and compressed when it is first asked for, so visit each page once before timing it. */
export async function startHost(library, { key, cert }) {
  const answers = new Map();
  const server = createSecureServer({ key, cert }, async (request, response) => {
    const url = new URL(request.url, 'https://127.0.0.1');
    if (url.pathname === discountRoute.path) {
      const answer = discountRoute.answer(new Request(url));
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
      return;
    }
    if (!answers.has(url.pathname)) answers.set(url.pathname, answerFor(library, url.pathname));
    const { status, headers, body } = answers.get(url.pathname);
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `https://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

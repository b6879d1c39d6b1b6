import { createHash } from 'node:crypto';

/** Serves every test page under a strict CSP with Trusted Types. The runner's own inline scripts pass by hash. */
export async function strictPolicy(context, next) {
  await next();
  if (!context.response.is('html') || typeof context.body !== 'string') return;
  const hashes = [...context.body.matchAll(/<script[^>]*>([^]+?)<\/script>/g)].map(
    ([, code]) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  context.set(
    'Content-Security-Policy',
    `default-src 'self'; script-src 'self' ${hashes.join(' ')}; connect-src 'self' ws:; require-trusted-types-for 'script'`,
  );
}

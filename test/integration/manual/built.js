// What `npm run build:manual` wrote. Tests find snippets by what they hold, so that pages can be rewritten freely.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../support/manual.js';
import { settle } from '../../support/site.js';

const BUILT = path.join(ROOT, '.cache/manual');
const read = (file) => readFileSync(path.join(BUILT, file), 'utf8');

export const MANUAL_PAGES = readdirSync(BUILT).filter((file) => file.endsWith('.html'));

export const SNIPPETS = MANUAL_PAGES.flatMap((page) =>
  [...read(page).matchAll(/<iframe src="([^"]+)"/g)].map(([, address]) => ({ page, address, html: read(address) })),
);

/** The shortest snippet whose frame fits the pattern. */
export function snippetWith(pattern) {
  const [snippet] = SNIPPETS.filter(({ html }) => pattern.test(html)).sort((a, b) => a.html.length - b.html.length);
  if (!snippet) throw new Error(`No snippet of the manual fits ${pattern}.`);
  return snippet;
}

/** Scrolls to a snippet, and gives its frame once the tags in it have started. */
export async function reach(page, { address }) {
  const element = await page.$(`iframe[src="${address}"]`);
  await element.evaluate((iframe) => iframe.scrollIntoView({ block: 'center' }));
  await page.waitForFunction(
    ({ contentDocument: inner, src }) => inner.URL === src && inner.readyState === 'complete',
    {},
    element,
  );
  const frame = await element.contentFrame();
  await frame.waitForFunction(() => !document.querySelector('val-form:not(:defined), pet-keeper:not(:defined)'));
  await settle(frame);
  await fits(frame);
  return frame;
}

export const fits = (frame) => frame.waitForFunction(() => Math.abs(innerHeight - document.body.offsetHeight) <= 1);

// Whole pages in Chromium (or Firefox, with ENGINE=firefox), served by the demo server from the built files.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, afterEach, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { htmlResponse } from '../../demo/server/route.ts';
import { startServer } from '../../demo/server/server.ts';
import { chromiumArgs, chromiumPath, firefoxPath } from '../../scripts/browsers.js';

export const launchChromium = (args = []) =>
  puppeteer.launch({ executablePath: chromiumPath(), args: [...chromiumArgs, ...args], timeout: 120_000 });

const launchFirefox = () => puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath(), timeout: 120_000 });

/**
 * Call once in a file. `routes` are served before the demo's own.
 * Each test gets a browser profile of its own, which the pages that it opens share.
 */
export function useSite(routes = []) {
  let server, profile;
  const site = {
    /** A blank tab. `page.problems` collects console errors and uncaught exceptions. */
    async newPage() {
      profile ??= await site.browser.createBrowserContext();
      const page = Object.assign(await profile.newPage(), { problems: [] });
      page.setDefaultTimeout(60_000);
      page.on(
        'console',
        (line) => line.type() === 'error' && page.problems.push(`${line.text()} (${line.location().url})`),
      );
      page.on('pageerror', (error) => page.problems.push(String(error)));
      return page;
    },
    async open(path) {
      const page = await site.newPage();
      await page.goto(site.origin + path);
      await settle(page);
      return page;
    },
  };
  before(async () => {
    ({ server, origin: site.origin } = await startServer(0, routes));
    site.browser = await (process.env.ENGINE === 'firefox' ? launchFirefox() : launchChromium());
  });
  afterEach(async () => {
    await profile?.close();
    profile = undefined;
  });
  after(async () => {
    await site.browser.close();
    server.closeAllConnections();
    server.close();
  });
  return site;
}

/** A route that serves `body` as a whole page. */
export const pageRoute = (path, body, head = '<script type="module" src="/dist/fieldkeeper.js"></script>') => ({
  path,
  methods: ['GET'],
  answer: () =>
    htmlResponse(
      `<!doctype html><html lang="en"><head><title>Test</title><link rel="icon" href="/icon.svg">${head}</head><body>${body}</body></html>`,
    ),
});

export const settle = (page) =>
  page.$$eval('val-form, pet-keeper', (elements) =>
    Promise.all(elements.map((element) => element.ready ?? element.updateComplete)).then(() => {}),
  );

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds wrong on the page, or inside the selector `within`, one line a violation. */
export async function violationsOn(page, options = {}, within = undefined) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  const { violations } = await page.evaluate(
    (given, selector) => window.axe.run(selector ?? document, { preload: false, ...given }),
    options,
    within,
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`);
}

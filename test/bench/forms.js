// Fieldkeeper beside other form libraries, in interleaved rounds of one browser.

import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { BASELINE, baselineFile, QUICK } from './baseline.js';
import { gzipBytes } from './downloads.js';
import { figure, heapOf, median, pairedRatio, printTable } from './figures.js';

const PEERS = ['floor', 'pristine', 'just-validate', 'parsley', 'jquery-validation', 'lion'];
const chosenPeers = process.env.LIBRARIES?.split(' ') ?? (QUICK ? [] : PEERS);

/** The entry file of each version of Fieldkeeper. */
const VERSIONS = { fieldkeeper: '/dist/fieldkeeper.js', ...(BASELINE && { baseline: '/baseline/fieldkeeper.js' }) };
const LIBRARIES = [...new Set([...Object.keys(VERSIONS), ...chosenPeers])];
const SIZES = (process.env.SIZES ?? (QUICK ? '20 200' : '20 100 200 1000')).split(' ').map(Number);
const ROUNDS = Number(process.env.ROUNDS ?? 15);

async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

const measuring = await bundle("export * from './measure-form.js';");
const scripts = new Map();
for (const name of LIBRARIES) {
  const adapter = VERSIONS[name] ? 'fieldkeeper' : name;
  scripts.set(name, await bundle(`export { default } from './libraries/${adapter}.js';`));
}

const served = (path, type, body) => ({
  path,
  methods: ['GET'],
  // Other libraries write HTML from strings, so these pages go without the demo's policy. Isolation makes the clock finer.
  answer: () =>
    new Response(body, {
      headers: {
        'Content-Type': type,
        'Content-Security-Policy': '',
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    }),
});

const baselineRoute = {
  path: '/baseline/',
  methods: ['GET'],
  answer({ url }) {
    const code = readFileSync(baselineFile(new URL(url).pathname.replace('/baseline/', 'dist/')));
    return new Response(code, { headers: { 'Content-Type': 'text/javascript' } });
  },
};

export const routes = [
  ...(BASELINE ? [baselineRoute] : []),
  served('/bench/', 'text/html', '<!doctype html><html lang="en"><title>Benchmark</title><body></body></html>'),
  served('/measure.js', 'text/javascript', measuring),
  ...LIBRARIES.map((name) => served(`/library/${name}.js`, 'text/javascript', scripts.get(name))),
];

async function openLibrary(browser, origin, name) {
  const page = await browser.newPage();
  await page.goto(`${origin}/bench/`);
  if (VERSIONS[name]) await page.evaluate(async (entry) => void (await import(entry)), VERSIONS[name]);
  await page.evaluate(async (name) => {
    window.library = (await import(`/library/${name}.js`)).default;
    window.measure = await import('/measure.js');
  }, name);
  return page;
}

/** The first form of a page, in a browser profile of its own, so that no compiled code is at hand. */
async function measureCold(browser, origin, name, size) {
  const profile = await browser.createBrowserContext();
  const page = await openLibrary(profile, origin, name);
  const { mount, submit } = await page.evaluate((size) => window.measure.mountAndSubmit(window.library, size), size);
  await profile.close();
  return mount + submit;
}

/** A small form first, so that nobody pays for fonts or for compiling in the timed part. */
const warmUp = (page) =>
  page.evaluate(async () => {
    await window.measure.mountAndSubmit(window.library, 5);
    document.body.replaceChildren();
  });

/** Milliseconds since `Performance.enable`. It then turns the counting off, which would slow the keys. */
async function styleAndLayoutOf(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  await session.send('Performance.disable');
  const spent = metrics.filter(({ name }) => name === 'RecalcStyleDuration' || name === 'LayoutDuration');
  return spent.reduce((sum, { value }) => sum + value * 1000, 0);
}

async function measure(browser, origin, name, size) {
  const cold = await measureCold(browser, origin, name, size);
  const page = await openLibrary(browser, origin, name);
  await warmUp(page);
  const session = await page.createCDPSession();
  const before = await heapOf(session);
  await session.send('Performance.enable');
  const times = await page.evaluate((size) => window.measure.mountAndSubmit(window.library, size), size);
  const drawing = await styleAndLayoutOf(session);
  const heap = ((await heapOf(session)) - before) / 1000;
  const keys = (withLayout) =>
    page.evaluate((withLayout) => window.measure.keystrokes(window.library, withLayout), withLayout);
  await keys(false);
  const result = {
    ...times,
    both: times.mount + times.submit,
    cold,
    drawing,
    heap,
    key: await keys(false),
    keyLayout: await keys(true),
  };
  await page.close();
  return result;
}

const COLUMNS = {
  mount: 'Mount, ms',
  submit: 'Failed submit, ms',
  both: 'Both, ms',
  drawing: 'Of that, style and layout, ms',
  cold: 'Both on a cold page, ms',
  key: 'Key, script, ms',
  keyLayout: 'Key with layout, ms',
  heap: 'Heap, kB',
};

async function measureRounds(browser, origin, size) {
  const results = new Map(LIBRARIES.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    // The order alternates, so that nobody always follows the same library.
    for (const name of round % 2 === 0 ? LIBRARIES : LIBRARIES.toReversed()) {
      results.get(name).push(await measure(browser, origin, name, size));
    }
  }
  return (name, column) => results.get(name).map((result) => result[column]);
}

export async function run(browser, origin) {
  const againstBaseline = [];
  for (const size of SIZES) {
    const roundsOf = await measureRounds(browser, origin, size);
    const cell = (name, column) => {
      const middle = median(roundsOf(name, column));
      if (name === 'fieldkeeper') return figure(middle);
      return `${figure(middle)} (${figure(middle / median(roundsOf('fieldkeeper', column)))}×)`;
    };
    const rows = LIBRARIES.map((name) => [name, ...Object.keys(COLUMNS).map((column) => cell(name, column))]);
    printTable([`${size} fields`, ...Object.values(COLUMNS)], rows);

    if (BASELINE) {
      const ratio = (column) => pairedRatio(roundsOf('fieldkeeper', column), roundsOf('baseline', column)).toFixed(2);
      againstBaseline.push([`${size} fields`, ...['key', 'keyLayout', 'both', 'cold'].map(ratio)]);
    }
  }

  // This form needs no file but our entry.
  const codeOf = async (name) => (VERSIONS[name] ? (await fetch(origin + VERSIONS[name])).text() : scripts.get(name));
  const sized = LIBRARIES.filter((name) => name !== 'floor' && name !== 'baseline');
  printTable(
    ['Library', 'Gzip bytes'],
    await Promise.all(sized.map(async (name) => [name, figure(gzipBytes(await codeOf(name)))])),
  );
  if (BASELINE)
    printTable(
      ['Our time ÷ the baseline’s', 'Key', 'Key with layout', 'Mount and submit', 'On a cold page'],
      againstBaseline,
    );
}

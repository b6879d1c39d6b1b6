// Fieldkeeper beside other form libraries, in interleaved rounds of one browser.

import { build } from 'esbuild';
import { gzipBytes } from '../../scripts/build/budgets.js';
import { figure, heapOf, median, printTable } from './figures.js';

const EVERY_LIBRARY = 'fieldkeeper floor pristine just-validate parsley jquery-validation lion';
const LIBRARIES = (process.env.LIBRARIES ?? EVERY_LIBRARY).split(' ');
const SIZES = (process.env.SIZES ?? '20 100 200 1000').split(' ').map(Number);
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
for (const name of LIBRARIES) scripts.set(name, await bundle(`export { default } from './libraries/${name}.js';`));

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

export const routes = [
  served('/bench/', 'text/html', '<!doctype html><html lang="en"><title>Benchmark</title><body></body></html>'),
  served('/measure.js', 'text/javascript', measuring),
  ...LIBRARIES.map((name) => served(`/library/${name}.js`, 'text/javascript', scripts.get(name))),
];

async function openLibrary(browser, origin, name) {
  const page = await browser.newPage();
  await page.goto(`${origin}/bench/`);
  await page.evaluate(async (name) => {
    if (name === 'fieldkeeper') await import('/dist/fieldkeeper.js');
    window.library = (await import(`/library/${name}.js`)).default;
    window.measure = await import('/measure.js');
    // A small form first, so that nobody pays for fonts or for compiling in the timed part.
    await window.measure.mountAndSubmit(window.library, 5);
    document.body.replaceChildren();
  }, name);
  return page;
}

/** Milliseconds since `Performance.enable`. It then turns the counting off, which would slow the keys. */
async function styleAndLayoutOf(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  await session.send('Performance.disable');
  const spent = metrics.filter(({ name }) => name === 'RecalcStyleDuration' || name === 'LayoutDuration');
  return spent.reduce((sum, { value }) => sum + value * 1000, 0);
}

async function measure(browser, origin, name, size) {
  const page = await openLibrary(browser, origin, name);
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
    drawing,
    heap,
    key: await keys(false),
    keyLayout: await keys(true),
  };
  await page.close();
  return result;
}

/** The entry, and the one file that it imports. This form needs no part. */
async function ourBytes(origin) {
  const read = async (file) => (await fetch(`${origin}/dist/${file}`)).text();
  const entry = await read('fieldkeeper.js');
  return gzipBytes(entry) + gzipBytes(await read(/parts\/[^"]+/.exec(entry)[0]));
}

const COLUMNS = {
  mount: 'Mount, ms',
  submit: 'Failed submit, ms',
  both: 'Both, ms',
  drawing: 'Of that, style and layout, ms',
  key: 'Key, script, ms',
  keyLayout: 'Key with layout, ms',
  heap: 'Heap, kB',
};

export async function run(browser, origin) {
  for (const size of SIZES) {
    const results = new Map(LIBRARIES.map((name) => [name, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of LIBRARIES) results.get(name).push(await measure(browser, origin, name, size));
    }
    const middle = (name, column) => median(results.get(name).map((result) => result[column]));
    const cell = (name, column) => {
      const ratio = name === LIBRARIES[0] ? '' : ` (${figure(middle(name, column) / middle(LIBRARIES[0], column))}×)`;
      return figure(middle(name, column)) + ratio;
    };
    const rows = LIBRARIES.map((name) => [name, ...Object.keys(COLUMNS).map((column) => cell(name, column))]);
    printTable([`${size} fields`, ...Object.values(COLUMNS)], rows);
  }
  const bytesOf = async (name) => (name === 'fieldkeeper' ? ourBytes(origin) : gzipBytes(scripts.get(name)));
  const libraries = LIBRARIES.filter((name) => name !== 'floor');
  printTable(
    ['Library', 'Gzip bytes'],
    await Promise.all(libraries.map(async (name) => [name, figure(await bytesOf(name))])),
  );
}

// Fieldkeeper beside other form libraries, in interleaved rounds of one browser.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure, heapOf, median, printTable } from './figures.js';

const LIBRARIES = (process.env.LIBRARIES ?? 'fieldkeeper pristine just-validate parsley jquery-validation lion').split(
  ' ',
);
const SIZES = (process.env.SIZES ?? '20 100 200 1000').split(' ').map(Number);
const ROUNDS = Number(process.env.ROUNDS ?? 5);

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

export async function openLibrary(browser, origin, name) {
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

async function measure(browser, origin, name, size) {
  const page = await openLibrary(browser, origin, name);
  const session = await page.createCDPSession();
  const before = await heapOf(session);
  const times = await page.evaluate((size) => window.measure.mountAndSubmit(window.library, size), size);
  const heap = ((await heapOf(session)) - before) / 1000;
  const keys = (withLayout) =>
    page.evaluate((withLayout) => window.measure.keystrokes(window.library, withLayout), withLayout);
  await keys(false);
  const result = {
    ...times,
    both: times.mount + times.submit,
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
  const others = LIBRARIES.filter((name) => name !== 'fieldkeeper');
  printTable(
    ['Library', 'Gzip bytes'],
    others.map((name) => [name, figure(gzipSync(scripts.get(name), { level: 9 }).length)]),
  );
}

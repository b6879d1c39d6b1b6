// The pages that a snippet is pasted into.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { violationsOn } from '../support/site.js';
import { FIELDS, FORM, KEEPER, press, textsOf, useBoth, useForm, useKeeper } from './support/both-products.js';
import { recipe } from '../support/manual.js';
import { eventually, STRICT, useStage } from './support/stage.js';

const stage = useStage();
const SCRIPTS =
  '<script src="/dist/fieldkeeper.classic.js"></script><script src="/dist/pet-keeper.classic.js"></script>';
const SENT = { email: 'ada@example.org', price: '$1,200.50', colour: '', double: '$2,401.00' };

async function sendsOnce(page, more) {
  await page.click('>>> #send');
  await page.waitForSelector('#thanks');
  assert.deepEqual(stage.posts, [{ ...SENT, ...more }]);
}

describe('inside a page-wide form', () => {
  const pageWide = (content) =>
    `<form action="/join" method="post"><input type="hidden" name="state" value="7"><button name="search">Search</button>${content}</form>`;

  for (const [spelling, form] of [
    ['with no form of its own', `<val-form>${FIELDS}</val-form>`],
    ['with a form tag, which the parser drops', FORM],
  ]) {
    it(`guards its own button, ${spelling}`, async () => {
      const page = await stage.show(pageWide(KEEPER + form), SCRIPTS, STRICT);
      await useBoth(page);
      await sendsOnce(page, { state: '7' });
    });
  }

  it("lets the page's button through", async () => {
    const page = await stage.show(pageWide(`<val-form>${FIELDS}</val-form>`), SCRIPTS, STRICT);
    await page.click('[name=search]');
    await eventually(() => stage.posts.map((post) => 'search' in post), [true]);
  });
});

it('works in a shadow root', async () => {
  const page = await stage.show(
    `<div><template shadowrootmode="open">${FORM}${KEEPER}</template></div>`,
    SCRIPTS,
    STRICT,
  );
  await useBoth(page);
  assert.equal(await page.$eval('>>> [name=email]', (input) => getComputedStyle(input).display), 'block');
  await sendsOnce(page);
});

it('works in a modal dialog, which stays open until the form is valid', async () => {
  const page = await stage.show(`<dialog>${FORM.replace('"post"', '"dialog"')}${KEEPER}</dialog>`, SCRIPTS, STRICT);
  const isOpen = () => page.$eval('dialog', ({ open }) => open);
  await page.$eval('dialog', (dialog) => dialog.showModal());
  await useBoth(page);

  // Escape leaves the keeper's view, and no more.
  await press(page, 'Shop');
  await eventually(() => textsOf(page, '.panel h2'), ['Shop']);
  await page.keyboard.press('Escape');
  await eventually(() => textsOf(page, '.panel h2'), []);
  assert.ok(await isOpen());

  await page.click('#send');
  await eventually(isOpen, false);
});

describe("under a library's reset", () => {
  const installed = (file) => readFileSync(path.join(import.meta.dirname, 'node_modules', file), 'utf8');

  async function tailwind3() {
    const [{ default: postcss }, { default: tailwind }] = await Promise.all([
      import('postcss'),
      import('tailwindcss3'),
    ]);
    const plugin = tailwind({ content: [{ raw: 'p-1' }] });
    return (await postcss(plugin).process('@tailwind base; @tailwind utilities;', { from: undefined })).css;
  }

  async function tailwind4(source = '@import "tailwindcss";') {
    const { compile } = await import('tailwindcss');
    const loadStylesheet = async () => ({ base: '', content: installed('tailwindcss/index.css') });
    return (await compile(source, { loadStylesheet })).build(['p-1', '[&_button]:bg-black']);
  }

  const open = (css, body) =>
    stage.show(
      `<main><h1>Order</h1>${body}</main>`,
      `<link rel="stylesheet" href="${stage.put('site.css', css)}">${SCRIPTS}`,
      `${STRICT}; img-src 'self' data:`,
    );
  const styleOf = (page, selector, property) =>
    page.$eval(selector, (element, property) => getComputedStyle(element)[property], property);

  for (const [name, css] of Object.entries({
    Bootstrap: () => installed('bootstrap/dist/css/bootstrap.css'),
    'Tailwind 3': tailwind3,
    'Tailwind 4': tailwind4,
  })) {
    it(`${name}: controls, button and errors can be told apart`, async () => {
      const page = await open(await css(), FORM + KEEPER);
      await eventually(
        async () => [await styleOf(page, 'label', 'display'), await styleOf(page, '#send', 'color')],
        ['block', 'rgb(255, 255, 255)'],
      );
      await page.click('#send');
      await page.waitForSelector('.val-summary');
      if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${name}.png`, fullPage: true });
      const px = async (selector, property) => parseFloat(await styleOf(page, selector, property));
      assert.ok((await px('[name=email]', 'borderTopWidth')) >= 1, 'a control has a border');
      assert.ok((await px('[name=email]', 'paddingLeft')) >= 4, 'a control has padding');
      assert.ok((await px('.val-summary', 'borderTopWidth')) >= 1, 'the summary has a border');
      assert.notEqual(await styleOf(page, '#send', 'backgroundColor'), 'rgba(0, 0, 0, 0)');
      assert.notEqual(
        await styleOf(page, '[name=email]', 'borderTopColor'),
        await styleOf(page, 'select', 'borderTopColor'),
      );
      const [label, input] = await Promise.all(
        ['label', 'input'].map((tag) => page.$eval(tag, (each) => each.offsetWidth)),
      );
      assert.ok(
        label === input && input === (await page.$eval('val-field', (each) => each.offsetWidth)),
        'a control fills its field',
      );
      assert.deepEqual(await violationsOn(page), []);
      await useForm(page);
      await useKeeper(page);
    });
  }

  it('leaves a control with a class to Bootstrap', async () => {
    const input = '<input class="form-control" aria-label="Name">';
    const page = await open(
      installed('bootstrap/dist/css/bootstrap.css'),
      `${input}<val-form><form><val-field>${input}</val-field></form></val-form>`,
    );
    for (const property of ['padding', 'border', 'borderRadius', 'backgroundColor'])
      assert.equal(await styleOf(page, 'val-field input', property), await styleOf(page, 'main > input', property));
  });

  it("lets Tailwind's utilities win, with the manual's order of layers", async () => {
    const page = await open(
      await tailwind4(recipe('docs/cms.md', 'Bootstrap and Tailwind', 'css')),
      `<div class="[&_button]:bg-black">${FORM}</div>`,
    );
    assert.equal(await styleOf(page, '#send', 'backgroundColor'), 'rgb(0, 0, 0)');
    assert.equal(await styleOf(page, '[name=email]', 'borderTopWidth'), '1px');
  });
});

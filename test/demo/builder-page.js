// What a person does on a builder's page, finding each control by its name.
import assert from 'node:assert/strict';
import { violationsOn } from '../support/site.js';

/** Moving pets are costly to draw on a machine with no graphics card. */
export const STILL = { name: 'prefers-reduced-motion', value: 'reduce' };

export const named = (page, role, name) => page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);

/** Waiting for it to be visible looks at every frame. Waiting for it to exist would miss changes in a shadow root. */
export const visible = (page, selector) => page.waitForSelector(selector, { visible: true });

/** Scrolls clear of the sticky bar, then clicks. */
export async function click(element) {
  await element.evaluate((each) => each.scrollIntoView({ block: 'center' }));
  await element.click();
}

export const press = async (page, name, role = 'button') => click(await named(page, role, name));

export async function fill(page, name, text, scope = page) {
  await click(await named(scope, 'textbox', name));
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.press('Backspace');
  await (text.length > 60 ? page.keyboard.sendCharacter(text) : page.keyboard.type(text));
}

export async function choose(page, name, words) {
  const menu = await named(page, 'combobox', name);
  await menu.focus();
  const distance = () =>
    menu.evaluate((select, text) => {
      const at = [...select.options].findIndex((option) => option.text === text);
      if (at < 0) throw new Error(`There is no option “${text}”.`);
      return at - select.selectedIndex;
    }, words);
  for (let left; (left = await distance());) await page.keyboard.press(left > 0 ? 'ArrowDown' : 'ArrowUp');
}

const focusedName = (page) =>
  page.evaluate(() => {
    const { ariaLabel, labels, textContent } = document.activeElement;
    return (ariaLabel ?? labels?.[0]?.textContent ?? textContent).trim();
  });

export async function tabTo(page, name) {
  for (let count = 0; count < 150; count++) {
    if ((await focusedName(page)).startsWith(name)) return;
    await page.keyboard.press('Tab');
  }
  assert.fail(`Tab never reached “${name}”.`);
}

export const snippetOn = (page) => page.$eval('#snippet > code-box code', (code) => code.textContent);

export const textOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()).join('\n'));

export const shows = async (page, selector, words) =>
  page.waitForFunction((element, text) => element.textContent.includes(text), {}, await visible(page, selector), words);

/** Wide and light, then at 320 px and dark: no violation, no sideways scrolling and no console error. */
export async function assertSound(page) {
  for (const [width, scheme] of [
    [1280, 'light'],
    [320, 'dark'],
  ]) {
    await page.setViewport({ width, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }, STILL]);
    await page.evaluate(() => scrollTo(0, 0));
    assert.deepEqual(await violationsOn(page), []);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `wider than ${width} px`);
  }
  assert.deepEqual(page.problems, []);
}

export function assertPublishedForm(snippet) {
  assert.match(snippet, /^<div\b[^]*<\/div>$/);
  assert.doesNotMatch(snippet, /\n\s/, 'a blank line or an indent');
  assert.doesNotMatch(snippet, /<(?!textarea)([\w-]+)[^<>]*><\/\1>/, 'an empty tag');
  assert.doesNotMatch(snippet, /(-if|compute)="[^"]*[<>&|]/, 'a symbol that a CMS would mangle');
}

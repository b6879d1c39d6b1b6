// What a person does in wp-admin and the block editor.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { violationsOn } from '../../../support/site.js';
import { click } from '../../../support/visitor.js';

const PHONE = { width: 390, height: 800 };

/** The last control under `selector` with this name. Asking the accessibility tree is slow on so large a page. */
export function control(scope, name, selector = 'body') {
  const find = (wanted, within) => {
    const host = document.querySelector(within);
    const all = (host?.shadowRoot ?? host)?.querySelectorAll('a, button, input, select, textarea, summary') ?? [];
    return [...all].findLast((each) => {
      const label = each.labels?.[0];
      const words = label?.querySelector('span, strong') ?? label ?? each.querySelector('strong') ?? each;
      const own = each.matches('input[type=submit], input[type=button]') ? each.value : words.textContent;
      return [each.ariaLabel, own.trim()].includes(wanted) && each.checkVisibility() && !each.disabled;
    });
  };
  return scope.waitForFunction(find, { polling: 100 }, name, selector).catch((cause) => {
    throw new Error(`There is no “${name}” in ${selector}.`, { cause });
  });
}

export const press = async (scope, name, selector) => click(await control(scope, name, selector));

export const follow = (page, name, selector) => Promise.all([page.waitForNavigation(), press(page, name, selector)]);

export async function chord(page, modifier, key, options) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key, options);
  await page.keyboard.up(modifier);
}

export async function type(page, name, text, selector) {
  await press(page, name, selector);
  await chord(page, 'Control', 'a');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

export async function paste(page, text) {
  await page.browserContext().overridePermissions(new URL(page.url()).origin, ['clipboard-sanitized-write']);
  await page.evaluate((each) => navigator.clipboard.writeText(each), text);
  await chord(page, 'Control', 'v', { commands: ['Paste'] });
}

export async function addField(page, kind, label) {
  await press(page, `Add ${kind}`, 'val-builder');
  await page.keyboard.type(label);
}

/** Answers the next `confirm()` or warning before leaving, and gives its text. */
export const answerDialog = (page, answer) =>
  new Promise((resolve) => page.once('dialog', (dialog) => dialog[answer]().then(() => resolve(dialog.message()))));

/** Opens a new post in the block editor, and leaves the caret in its first paragraph. */
export async function newPost(site, user, title, type = 'post') {
  const page = await site.open(`/wp-admin/post-new.php?post_type=${type}`, user);
  await page.locator('.editor-post-title__input').click();
  await page.keyboard.type(title);
  await page.keyboard.press('Enter');
  await page.waitForSelector('.wp-block-paragraph:focus');
  return page;
}

export async function insertBlock(page, search, title) {
  await page.keyboard.type(`/${search}`);
  await press(page, title, '.components-autocomplete__results');
}

/** Typing hides a block's toolbar until the mouse moves, and the editor cannot see it move over a preview's frame. */
export async function showToolbar(page) {
  for (const y of [300, 400]) await page.mouse.move(60, y, { steps: 5 });
}

export const blocksIn = (page) =>
  page.evaluate(() =>
    window.wp.data
      .select('core/block-editor')
      .getBlocks()
      .map(({ name, attributes }) => [name, attributes.form ?? attributes.content]),
  );

/** Gives the post's address. */
export async function publish(page) {
  await page.locator('.editor-post-publish-panel__toggle').click();
  await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
  const link = await page.waitForSelector('.post-publish-panel__postpublish-header a');
  return link.evaluate(({ href }) => href);
}

/** The frame of a block's preview, once it shows a live form with these words. */
export async function previewIn(scope, words) {
  const showsForm = (text) =>
    [...document.querySelectorAll('.fieldkeeper-preview')].find(({ contentDocument }) =>
      contentDocument?.querySelector('val-form:defined')?.textContent.includes(text),
    );
  return (await scope.waitForFunction(showsForm, { polling: 100 }, words)).contentFrame();
}

/** What axe finds inside `selector`. With SHOTS=folder, it also leaves a picture there, and one at a phone's width. */
export async function inspect(page, name, selector) {
  const violations = await violationsOn(page, { iframes: false }, selector);
  if (!process.env.SHOTS) return violations;
  mkdirSync(process.env.SHOTS, { recursive: true });
  const viewport = page.viewport();
  for (const [suffix, size] of Object.entries({ '': viewport, '-phone': PHONE })) {
    await page.setViewport(size);
    await page.waitForNetworkIdle({ idleTime: 600, concurrency: 2 });
    await page.screenshot({ path: path.join(process.env.SHOTS, `${name}${suffix}.png`) });
  }
  await page.setViewport(viewport);
  return violations;
}

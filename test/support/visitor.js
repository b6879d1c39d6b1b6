// What a person does on a whole page, and what they see there.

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

/** It selects by keys, because the page may move between the clicks of a triple click. */
export async function retype(page, name, text) {
  await page.click(`[name="${name}"]`);
  await page.keyboard.down('Control');
  await page.keyboard.press('a', { commands: ['selectAll'] });
  await page.keyboard.up('Control');
  await page.keyboard.type(text);
}

export const textOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()).join('\n'));

export const shows = async (page, selector, words) =>
  page.waitForFunction((element, text) => element.textContent.includes(text), {}, await visible(page, selector), words);

export const holds = (page, name, text) =>
  page.waitForFunction((each, words) => document.forms[0].elements[each].value === words, {}, name, text);

// Plays a keeper on a whole page, with a real mouse, and a clock that outlasts a reload.
import { settle } from '../support/site.js';

export const KEEPER_SCRIPT = '<script type="module" src="/dist/pet-keeper.js"></script>';

export async function openKeeper(site, path, viewport = { width: 1000, height: 1400 }) {
  const page = await site.newPage();
  await page.setViewport(viewport);
  // The clock starts at noon in any time zone, because pets sleep at night.
  await page.evaluateOnNewDocument(
    () => (Date.now = () => new Date(2030, 0, 1, 12).getTime() + (localStorage.hour ?? 0) * 3_600_000),
  );
  await page.goto(site.origin + path);
  await settle(page);
  const inside = (work, ...args) =>
    page.waitForFunction(`(${work})(document.querySelector('pet-keeper'), ...${JSON.stringify(args)})`, {
      polling: 20,
    });
  const keeper = {
    page,
    /** Waits until `work(element, ...args)` gives something. */
    until: inside,
    run: (work, ...args) => page.$eval('pet-keeper', work, ...args),
    names: () => keeper.run((element) => element.pets.map(({ name }) => name)),
    find: (selector) => inside((element, selector) => element.shadowRoot.querySelector(selector), selector),
    button: (label, scope = '.panel') =>
      inside(
        (element, label, scope) =>
          [...element.shadowRoot.querySelectorAll(`${scope} button`)].find((button) =>
            (button.ariaLabel ?? button.textContent).trim().startsWith(label),
          ),
        label,
        scope,
      ),
    press: async (label, scope) => (await keeper.button(label, scope))[viewport.hasTouch ? 'tap' : 'click'](),
    async open(view) {
      await keeper.press(view, '[part=toolbar]');
      await keeper.shows('h2', view);
    },
    shows: (selector, text) =>
      inside(
        (element, selector, text) =>
          [...element.shadowRoot.querySelectorAll(selector)].some((each) => each.textContent.includes(text)),
        selector,
        text,
      ),
    async reload(hour = 0) {
      await page.evaluate((hour) => (localStorage.hour = hour), hour);
      await page.reload();
      await settle(page);
    },
  };
  return keeper;
}

export async function middleOf(handle) {
  const { x, y, width, height } = await handle.boundingBox();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

// Puts a keeper on the test page, and plays it as a visitor would.
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import '../../src/keeper/index.ts';
// Served file by file, the views and their forms can take longer to come than a test waits for a click's answer.
import '../../src/keeper/views/panel.ts';
import { mount, until } from '../support/page.js';
import { click } from '../support/person.js';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** The game's clock, which moves only when a test moves it. */
export const clock = { now: 0 };
const { now } = Date;

beforeEach(() => {
  // Noon in any time zone, because pets sleep at night.
  clock.now = new Date(2030, 0, 1, 12).getTime();
  Date.now = () => clock.now;
});

afterEach(() => {
  Date.now = now;
  scrollTo(0, 0);
  return resetMouse();
});

export const newKey = () => `key-${crypto.getRandomValues(new Uint32Array(2)).join('')}`;

export const EMBER = '<pet-animal name="Ember" species="cat" sex="female" x="100" y="120" motion="still"></pet-animal>';

const wordsOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

export function driverOf(element) {
  const root = element.shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const keeper = {
    element,
    root,
    all,
    find: (selector) => root.querySelector(selector),
    words: (selector) => all(selector).map(wordsOf).join(' '),
    names: () => element.pets.map(({ name }) => name),
    pet: (name) => all('[part=pet]').find((pet) => !name || pet.ariaLabel === name),
    button: (label, scope = '.panel') =>
      all(`${scope} button`).find((each) => (each.ariaLabel ?? wordsOf(each)).startsWith(label)),
    /** Where something is, from the field's top left. */
    placeOf(thing = keeper.pet()) {
      const [box, field] = [thing, keeper.find('[part=field]')].map((each) => each.getBoundingClientRect());
      const [x, y, width, height] = [box.x - field.x, box.y - field.y, box.width, box.height].map(
        (px) => Math.round(px * 10) / 10,
      );
      return { x, y, width, height };
    },
    /** A point on the field, for the real mouse. */
    onField(x, y) {
      keeper.find('[part=field]').scrollIntoView({ block: 'nearest' });
      const field = keeper.find('[part=field]').getBoundingClientRect();
      return [Math.round(field.x + x), Math.round(field.y + y)];
    },
    pointAt: (x, y) => sendMouse({ type: 'move', position: keeper.onField(x, y) }),
    async press(label, scope) {
      await until(() => keeper.button(label, scope), `a button “${label}”`);
      await click(keeper.button(label, scope));
    },
    async open(view) {
      await keeper.press(view, '[part=toolbar]');
      await keeper.shows('h2', view);
    },
    shows: (selector, text) =>
      until(() => keeper.words(selector).includes(text)).catch(() => {
        throw new Error(`${selector} shows “${keeper.words(selector)}”, not “${text}”`);
      }),
  };
  return keeper;
}

/** A keeper that is ready. It saves nothing unless `attributes` name a key. */
export async function keeperWith(tags = EMBER, attributes = '', properties = {}) {
  const box = await mount('');
  const key = attributes.includes('save-key') ? '' : 'save-key="none"';
  const made = await mount(`<template><pet-keeper ${key} ${attributes}>${tags}</pet-keeper></template>`);
  const element = Object.assign(document.importNode(made.firstChild.content, true).firstChild, properties);
  box.append(element);
  await element.ready;
  return driverOf(element);
}

/** A store in memory, as a site would plug in. */
export function memoryStore(text = null) {
  const store = {
    text,
    revision: 0,
    load: async () => store.text && { text: store.text, revision: store.revision },
    async save(next, revision) {
      if (store.text && revision !== store.revision) return false;
      store.text = next;
      return ++store.revision;
    },
  };
  return store;
}

// Puts a keeper on the test page, and plays it as a visitor would.
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import '../../src/keeper/index.ts';
import { ROWS } from '../../src/keeper/field/keyframes.ts';
// Served file by file, the views and their forms can take longer to come than a test waits for a click's answer.
import '../../src/keeper/views/panel.ts';
import '../../src/keeper/alive/playtime.ts';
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

/** Sets a pet's animations to `ms` after their start, as if that much time had passed. */
export function wind(pet, ms) {
  for (const animation of pet.getAnimations({ subtree: true }))
    animation.startTime = document.timeline.currentTime - ms;
}

/** Runs `test` as if the visitor had asked for reduced motion. */
export async function withReducedMotion(test) {
  const { matchMedia } = window;
  window.matchMedia = (query) => matchMedia(query.includes('reduced-motion') ? 'all' : query);
  await test().finally(() => (window.matchMedia = matchMedia));
}

/** What a pet is seen to do: the row of its sheet that shows. */
export function activityOf(pet) {
  const { top } = pet.querySelector('.window').getBoundingClientRect();
  const gaps = [...pet.querySelectorAll('.sheet > .row')].map((row) => Math.abs(row.getBoundingClientRect().top - top));
  return ROWS[gaps.indexOf(Math.min(...gaps))];
}

/** The animation of the trip that a pet is on, if it is on one. */
export const tripOf = (pet) => pet.getAnimations().find(({ effect }) => effect.getTiming().iterations === 1);

/** Each thing that a pet does in turn, over the length of its present animation. */
export function activitiesOf(pet) {
  const duration = pet.getAnimations()[0]?.effect.getTiming().duration ?? 1;
  const seen = [];
  for (let ms = 0; ms < duration; ms += 300) {
    wind(pet, ms);
    if (activityOf(pet) !== seen.at(-1)) seen.push(activityOf(pet));
  }
  wind(pet, 0);
  return seen;
}

/** Takes a pet to the end of its present trip. */
export async function endTrip(pet) {
  const trip = tripOf(pet);
  wind(pet, trip.effect.getTiming().duration);
  await until(() => tripOf(pet) !== trip, 'the end of a trip');
}

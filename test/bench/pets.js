// How busy 500 moving pets keep the main thread, beside the same sprites moved from requestAnimationFrame.
import { setTimeout as pause } from 'node:timers/promises';
import { pageRoute, settle } from '../support/site.js';
import { figure, median, printTable } from './figures.js';

const PETS = 500;
const SECONDS = 4;
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SPECIES = ['cat', 'dog', 'rabbit', 'duck'];
const MOTIONS = ['line', 'circle', 'hop', 'wander', 'bounce'];

/** With `hasMotions`, the site names each pet's motion. Without, the pets live as they like, and sleep at night. */
function fieldRoute(path, hasMotions) {
  const animals = Array.from({ length: PETS }, (_, at) => {
    const motion = hasMotions ? `motion="${MOTIONS[at % 5]}"` : '';
    return `<pet-animal name="Pet ${at}" species="${SPECIES[at % 4]}" ${motion} x="${(at * 37) % 640}" y="${(at * 53) % 260}"></pet-animal>`;
  });
  return pageRoute(
    path,
    `<pet-keeper save-key="none" controls="none" max-pets="${PETS}">${animals.join('')}</pet-keeper>`,
    '<script type="module" src="/dist/pet-keeper.js"></script>',
  );
}

export const routes = [fieldRoute('/pets', true), fieldRoute('/lively-pets', false)];

/** The hour of the visitor's clock at which each field of pets with no motion is measured. */
const HOURS = { 'Fieldkeeper, own habits, by day': 12, 'Fieldkeeper, own habits, by night': 0 };

/** Runs in the page. Moves the clock to an hour of today, from which it runs on. */
function setClock(hour) {
  const { now } = Date;
  const shift = new Date().setHours(hour, 0, 0, 0) - now();
  Date.now = () => now() + shift;
}

/** Each rival's `will-change`. With `transform` each sprite keeps a layer, as ours do, and is not drawn anew each frame. */
const RIVALS = { 'requestAnimationFrame, with will-change': 'transform', 'requestAnimationFrame, without': 'auto' };

/** Runs in the page. Puts a copy of the field in the keeper's place, and takes its pets along the same paths. */
function moveFromScript(willChange) {
  const keeper = document.querySelector('pet-keeper');
  const copy = document.createElement('div');
  const root = copy.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = keeper.shadowRoot.adoptedStyleSheets;
  root.append(keeper.shadowRoot.querySelector('.frame').cloneNode(true));
  const copies = root.querySelectorAll('[part~=pet]');
  const walks = [...keeper.shadowRoot.querySelectorAll('[part~=pet]')].map((pet, at) => {
    const { effect } = pet.getAnimations()[0];
    const { duration } = effect.getTiming();
    const path = effect.getKeyframes().map(({ offset, transform }) => {
      const { e: x, f: y } = new DOMMatrix(transform);
      return { x, y, ms: offset * duration };
    });
    const { style } = copies[at];
    style.willChange = willChange;
    return { style, path, duration };
  });
  keeper.replaceWith(copy);
  const frame = (time) => {
    for (const { style, path, duration } of walks) {
      const ms = time % duration;
      const next = path.findIndex((waypoint) => waypoint.ms > ms);
      const [from, to] = [path[next - 1], path[next]];
      const at = (axis) => from[axis] + ((to[axis] - from[axis]) * (ms - from.ms)) / (to.ms - from.ms);
      style.transform = `translate(${at('x')}px,${at('y')}px) scaleX(${to.x < from.x ? -1 : 1})`;
    }
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

/**
 * Runs in the page. A real mouse's moves arrive one a frame, and each restyles the pets once. A driven one's arrive
 * between frames and restyle them again, unless a frame is already asked for, which counting them does.
 */
function countFrames() {
  window.framesDrawn = 0;
  const count = () => {
    window.framesDrawn++;
    requestAnimationFrame(count);
  };
  requestAnimationFrame(count);
}

/** What the page's main thread spends on tasks during `activity`, by its own processor time. */
async function costOf(page, activity) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const [{ metrics }, frames] = await Promise.all([
      session.send('Performance.getMetrics'),
      page.evaluate(() => window.framesDrawn),
    ]);
    return { spent: metrics.find(({ name }) => name === 'TaskDuration').value * 1000, frames, at: performance.now() };
  };
  const before = await read();
  await activity(before.at + SECONDS * 1000);
  const after = await read();
  const [spent, frames, ms] = ['spent', 'frames', 'at'].map((key) => after[key] - before[key]);
  return { busy: (spent / ms) * 100, perFrame: spent / frames, rate: (frames / ms) * 1000 };
}

const sweep = (page, y) => async (end) => {
  for (let step = 0; performance.now() < end; step++)
    await Promise.all([page.mouse.move(50 + ((step * 7) % 600), y), pause(16)]);
};

async function measure(browser, origin, way) {
  const page = await browser.newPage();
  if (way in HOURS) await page.evaluateOnNewDocument(setClock, HOURS[way]);
  await page.goto(origin + (way in HOURS ? '/lively-pets' : '/pets'));
  await settle(page);
  const shown = await page.$eval('pet-keeper', ({ shadowRoot }) => shadowRoot.querySelectorAll('[part~=pet]').length);
  if (shown !== PETS) throw new Error(`Only ${shown} pets are on the field.`);
  if (way in RIVALS) await page.evaluate(moveFromScript, RIVALS[way]);
  await pause(3000);
  const idle = await costOf(page, () => pause(SECONDS * 1000));
  await page.evaluate(countFrames);
  const beside = await costOf(page, sweep(page, 500));
  const over = await costOf(page, sweep(page, 200));
  await page.close();
  return { idle, beside, over };
}

export async function run(browser, origin) {
  const results = Object.fromEntries(
    ['Fieldkeeper', ...Object.keys(HOURS), ...Object.keys(RIVALS)].map((way) => [way, []]),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const way of Object.keys(results)) results[way].push(await measure(browser, origin, way));
  }
  const rows = Object.entries(results).map(([way, rounds]) => {
    const of = (phase, key) => figure(median(rounds.map((round) => round[phase][key])));
    const moving = (phase) =>
      `${of(phase, 'busy')}%: ${of(phase, 'perFrame')} ms a frame, ${of(phase, 'rate')} a second`;
    return [way, `${of('idle', 'busy')}%`, moving('beside'), moving('over')];
  });
  printTable(
    [`${PETS} pets`, 'Main thread busy, idle', 'Mouse moving beside the field', 'Mouse moving over the pets'],
    rows,
  );
}

// How busy 500 moving pets keep the main thread, beside the same sprites moved from requestAnimationFrame.
import { setTimeout as pause } from 'node:timers/promises';
import { pageRoute, settle } from '../support/site.js';
import { figure, median, printTable } from './figures.js';

const PETS = 500;
const SECONDS = 4;
const ROUNDS = 3;
const SPECIES = ['cat', 'dog', 'rabbit', 'duck'];
const MOTIONS = ['line', 'circle', 'hop', 'wander', 'bounce'];

const animals = Array.from(
  { length: PETS },
  (_, at) =>
    `<pet-animal name="Pet ${at}" species="${SPECIES[at % 4]}" motion="${MOTIONS[at % 5]}" x="${(at * 37) % 640}" y="${(at * 53) % 260}"></pet-animal>`,
);

export const routes = [
  pageRoute(
    '/pets',
    `<pet-keeper save-key="none" controls="none" max-pets="${PETS}">${animals.join('')}</pet-keeper>`,
    '<script type="module" src="/dist/pet-keeper.js"></script>',
  ),
];

/** Runs in the page. */
function moveFromScript() {
  const keeper = document.querySelector('pet-keeper');
  const pets = [...keeper.shadowRoot.querySelectorAll('[part~=pet]')];
  for (const animation of keeper.shadowRoot.getAnimations()) animation.cancel();
  const frame = (time) => {
    pets.forEach((pet, at) => {
      pet.style.transform = `translate(${((at * 37) % 600) + 40 * Math.sin(time / 500 + at)}px, ${(at * 53) % 260}px)`;
    });
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

/** The share of the time that the page's main thread spent on tasks, by its own processor time. */
async function busy(page, activity) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const before = await spent();
  const start = performance.now();
  await activity(start + SECONDS * 1000);
  return (((await spent()) - before) / ((performance.now() - start) / 1000)) * 100;
}

export async function run(browser, origin) {
  const results = { Fieldkeeper: [], requestAnimationFrame: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const way of Object.keys(results)) {
      const page = await browser.newPage();
      await page.goto(`${origin}/pets`);
      await settle(page);
      const shown = await page.$$eval('pet-keeper >>> [part~=pet]', (pets) => pets.length);
      if (shown !== PETS) throw new Error(`Only ${shown} pets are on the field.`);
      if (way !== 'Fieldkeeper') await page.evaluate(moveFromScript);
      await pause(3000);
      const idle = await busy(page, () => pause(SECONDS * 1000));
      const moving = await busy(page, async (end) => {
        for (let step = 0; performance.now() < end; step++)
          await Promise.all([page.mouse.move(50 + ((step * 7) % 600), 200), pause(16)]);
      });
      results[way].push({ idle, moving });
      await page.close();
    }
  }
  const cell = (way, key) => `${figure(median(results[way].map((result) => result[key])))}%`;
  printTable(
    [`${PETS} pets`, 'Main thread busy, idle', 'With the mouse moving'],
    Object.keys(results).map((way) => [way, cell(way, 'idle'), cell(way, 'moving')]),
  );
}

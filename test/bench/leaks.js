// What is left after a form and a keeper have come and gone many times.
import { pageRoute } from '../support/site.js';
import { heapOf, printTable } from './figures.js';

export const routes = [
  pageRoute(
    '/leaks',
    '',
    '<script type="module" src="/dist/fieldkeeper.js"></script><script type="module" src="/dist/pet-keeper.js"></script>',
  ),
];

const MARKUP = `<val-form gate><form>
<val-field name="qty" label="Quantity" rules="required|integer"></val-field>
<val-field name="price" label="Price" datatype="currency" value="2"></val-field>
<val-field name="total" label="Total" compute="qty * price"></val-field>
<val-field name="size" label="Size" type="radio" options="S, M" required></val-field>
<button>Send</button></form></val-form>
<pet-keeper save-key="none"><pet-animal name="Pip" species="cat"></pet-animal></pet-keeper>`;

/** Runs in the page before its scripts. */
function countTimers() {
  const timers = (window.timers = new Set());
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (work, ms, ...details) => {
      const id = realStart(
        (...given) => {
          if (start !== 'setInterval') timers.delete(start + id);
          work(...given);
        },
        ms,
        ...details,
      );
      timers.add(start + id);
      return id;
    };
    window[stop] = (id) => void (timers.delete(start + id), realStop(id));
  }
}

/** Runs in the page. */
async function comeAndGo(markup, times) {
  window.policy ??= window.trustedTypes.createPolicy('leaks', { createHTML: (html) => html });
  for (let time = 0; time < times; time++) {
    document.body.innerHTML = window.policy.createHTML(markup);
    await Promise.all([document.querySelector('val-form').updateComplete, document.querySelector('pet-keeper').ready]);
    document.querySelector('button').click();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.replaceChildren();
  }
  await new Promise((resolve) => setTimeout(resolve, 500));
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

/** Nodes, listeners, timers and heap bytes after `warmUp` rounds, and again after `rounds` more. */
async function leftBehind(page, origin, warmUp, rounds) {
  await page.evaluateOnNewDocument(countTimers);
  await page.goto(`${origin}/leaks`);
  const session = await page.createCDPSession();
  const countAfter = async (times) => {
    await page.evaluate(comeAndGo, MARKUP, times);
    const heap = await heapOf(session);
    const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
    return { nodes, listeners, timers: await page.evaluate(() => window.timers.size), heap };
  };
  return [await countAfter(warmUp), await countAfter(rounds)];
}

export async function run(browser, origin) {
  const page = await browser.newPage();
  // The engine goes on compiling for some hundreds of rounds, and its code counts as heap.
  const [before, after] = await leftBehind(page, origin, 600, 200);
  await page.close();
  printTable(
    ['200 additions and removals', ...Object.keys(before)],
    [
      ['Before', ...Object.values(before)],
      ['After', ...Object.values(after)],
    ],
  );
}

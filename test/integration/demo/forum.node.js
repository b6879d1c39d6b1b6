// The demo's forum, from the command that starts the demo, and again after a restart.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { it } from 'node:test';
import { COMMAND, eventually, runHub } from '../../hub/support/hub.js';
import { openKeeper } from '../../keeper/pages.js';
import { faultsOfLayout } from '../../support/inspection.js';
import { useSite, violationsOn } from '../../support/site.js';

const site = useSite();

async function startDemo(test, data, port = 0) {
  const env = { PORT: String(port), DEMO_DATA: data };
  const demo = runHub([], { env, command: [...COMMAND.slice(0, -1), 'demo/server/start.ts'] });
  const stop = () => (demo.child.kill(), demo.exit);
  test.after(stop);
  const origin = await eventually(() => /demo is at (\S+)\//.exec(demo.output)?.[1]);
  return { origin, stop, newPage: site.newPage };
}

it('two members give and visit, and all the demo’s games outlive a restart', async (test) => {
  const data = mkdtempSync(path.join(tmpdir(), 'demo-test-'));
  const demo = await startDemo(test, data);
  const stored = await openKeeper(demo, '/keeper-profile.html');
  await stored.page.$eval('pet-keeper:not([readonly])', (keeper) => keeper.adopt({ species: 'duck', name: 'Maple' }));

  const keeper = await openKeeper(demo, '/forum.html');
  const { page } = keeper;
  const started = () => page.waitForSelector('pet-keeper:defined');
  await started();
  await keeper.find('#nickname');
  await page.click('[value=bo]');
  await keeper.open('Ledger');
  await keeper.press('Gift Pip');
  await (await keeper.find('[name=member]')).type('ad');
  await (await keeper.find('[name=to]')).click();
  await keeper.press('Gift', '.dialog');
  await keeper.shows('.entry', 'For Ada');
  await page.click('[value=ada]');
  await keeper.press('Open the ledger', '[part=notice]');
  await keeper.press('Accept Pip');
  await keeper.find('[part=pet][aria-label=Pip]');
  await eventually(async () =>
    (await (await fetch(`${demo.origin}/keepers/meadow/members/ada`)).text()).includes('Pip'),
  );
  await page.setViewport({ width: 320, height: 700 });
  assert.deepEqual([await violationsOn(page), await faultsOfLayout(page), page.problems], [[], [], []]);

  await demo.stop();
  await startDemo(test, data, new URL(demo.origin).port);
  test.after(() => rmSync(data, { recursive: true }));
  await Promise.all([page.waitForNavigation(), page.click('pet-card[member=bo]')]);
  await started();
  await keeper.press('Pet Clover', '.lobby');
  await keeper.shows('.lobby', 'Bo will hear of it');
  await page.goto(`${demo.origin}/forum.html`);
  await started();
  await keeper.find('[part=pet][aria-label=Pip]');
  assert.match(await (await fetch(`${demo.origin}/pet-saves/demo`)).text(), /Maple/);
});

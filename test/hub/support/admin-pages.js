// The admin pages in a real browser. With SHOTS=folder, `look` leaves pictures there.
import assert from 'node:assert/strict';
import { violationsOn } from '../../support/site.js';
import { fill, press } from '../../support/visitor.js';
import { PASSWORD, signIn } from './hub.js';

export const PHONE = { width: 360, height: 740 };
export const MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script>';

export const follow = (page, name, role) => Promise.all([page.waitForNavigation(), press(page, name, role)]);

export async function look(page, name) {
  if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/hub-${name}.png`, fullPage: true });
  assert.deepEqual(await violationsOn(page), [], name);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} fits`);
}

export async function openAsOwner(site, hub, address) {
  const page = await site.newPage();
  await signIn(hub);
  await page.goto(hub.origin + address);
  await fill(page, 'Password', PASSWORD);
  await follow(page, 'Sign in');
  return page;
}

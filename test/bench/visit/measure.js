// One round for one form of one library: three visits, each by a new visitor with an empty cache.
import assert from 'node:assert/strict';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { installProbe } from './probe.js';

const ROOT = path.resolve(import.meta.dirname, '../../..');
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const SLOWDOWN = 4;
const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 844, isMobile: true, hasTouch: true };

/** The visitor's pace, in milliseconds. */
const HOLD = 50;
const BETWEEN_KEYS = 70;
const BETWEEN_STEPS = 300;

/** A page that has fetched nothing for this many milliseconds has finished loading. */
const QUIET = 750;

/** Gives a map that fills with the page's requests. Their times are milliseconds since the first one. */
function recordRequests(session) {
  const requests = new Map();
  let first;
  session.on('Network.requestWillBeSent', ({ requestId, request: { url }, timestamp }) => {
    first ??= timestamp;
    if (url.startsWith('http')) requests.set(requestId, { url, start: (timestamp - first) * 1000 });
  });
  const note = (requestId, facts) => Object.assign(requests.get(requestId) ?? {}, facts);
  session.on('Network.responseReceived', ({ requestId, response }) => note(requestId, { status: response.status }));
  session.on('Network.loadingFinished', ({ requestId, timestamp, encodedDataLength }) =>
    note(requestId, { end: (timestamp - first) * 1000, bytes: encodedDataLength }),
  );
  return requests;
}

async function visit({ browser, address, isSlowed = true }, viewport, use) {
  const profile = await browser.createBrowserContext();
  try {
    const page = await profile.newPage();
    page.setDefaultTimeout(90_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    await page.setViewport(viewport);
    await page.evaluateOnNewDocument(installProbe);
    const session = await page.createCDPSession();
    const requests = recordRequests(session);
    await session.send('Network.enable');
    if (isSlowed) {
      await session.send('Network.emulateNetworkConditions', NETWORK);
      await page.emulateCPUThrottling(SLOWDOWN);
    }

    const result = await use(page, requests);
    const { origin } = new URL(address);
    const unwanted = [...requests.values()].filter(
      ({ url, status }) => new URL(url).origin !== origin || status >= 400,
    );
    assert.deepEqual(
      unwanted,
      [],
      `${address} asked for a missing file, or for one from another host, which is blocked`,
    );
    assert.deepEqual(errors, [], `${address} threw an error`);
    return result;
  } finally {
    await profile.close();
  }
}

/** Cumulative layout shift: the worst run of shifts that lasts at most 5 s and has no gap of 1 s. */
function cumulativeShift(shifts) {
  let worst = 0;
  let run;
  for (const { startTime, value } of shifts) {
    if (!run || startTime - run.end >= 1000 || startTime - run.start >= 5000) run = { start: startTime, sum: 0 };
    run.end = startTime;
    run.sum += value;
    worst = Math.max(worst, run.sum);
  }
  return worst;
}

async function loadUntouched(page, { address, scenario }) {
  await page.goto(address);
  await page.evaluate((screen) => window.probe.paintOf(screen), scenario.arrival.ready);
  await page.waitForNetworkIdle({ idleTime: QUIET });
  const shifts = await page.evaluate(() => window.probe.shifts());
  return { shifts, shift: cumulativeShift(shifts) };
}

async function arrive(page, { address, scenario }) {
  await page.evaluateOnNewDocument((arrival) => {
    window.arrival = window.probe.clickWhenReady(arrival);
  }, scenario.arrival);
  await page.goto(address);
  return page.evaluate(() => window.arrival);
}

async function takeStep(page, { name, click, file, keys = [], result, untimed }) {
  const isShown = () => page.evaluate((screen) => window.probe.isShown(screen), result);
  assert.ok(!(await isShown()), 'Its result was there before it.');
  const middle = click && (await page.evaluate((selector) => window.probe.middleOf(selector), click));
  // Ask for the chooser before the next call to the page, or the click could arrive before the page has been told.
  const chooser = file && page.waitForFileChooser();
  await page.evaluate((screen) => window.probe.expect(screen), result);

  if (click) await page.mouse.click(middle.x, middle.y, { delay: HOLD });
  if (file) await (await chooser).accept([path.join(ROOT, file)]);
  for (const key of keys) {
    await pause(BETWEEN_KEYS);
    await page.keyboard.press(key, { delay: HOLD });
  }
  await page.evaluate(() => window.probe.shown);
  await pause(BETWEEN_STEPS);
  const times = await page.evaluate(() => window.probe.timesOfStep());
  return { name, ...times, ...(untimed && { toResult: undefined }) };
}

async function fillIn(page, steps) {
  const times = [];
  for (const step of steps) {
    try {
      times.push(await takeStep(page, step));
    } catch (cause) {
      throw new Error(`The step "${step.name}" failed on ${page.url()}`, { cause });
    }
  }
  return times;
}

/** Visits at full speed, so that the host has compressed the files. With `screenshot`, saves a picture there. */
export const warmUp = (target, screenshot) =>
  visit({ ...target, isSlowed: false }, DESKTOP, async (page) => {
    await loadUntouched(page, target);
    if (screenshot) await page.screenshot({ path: screenshot, fullPage: true });
  });

/** `target` is `{ browser, address, scenario }`. `parts` says which of 'load', 'shift' and 'input' to measure. */
export async function measure(target, parts) {
  const result = {};
  if (parts.includes('load')) result.arrival = await visit(target, DESKTOP, (page) => arrive(page, target));
  if (parts.includes('shift')) result.phone = await visit(target, PHONE, (page) => loadUntouched(page, target));
  await visit(target, DESKTOP, async (page, requests) => {
    result.desktop = await loadUntouched(page, target);
    result.requests = [...requests.values()];
    if (parts.includes('input')) result.steps = await fillIn(page, target.scenario.steps);
    result.laterRequests = [...requests.values()].slice(result.requests.length);
  });
  return result;
}

// What a visitor on a slow phone and a slow line feels of two whole forms, beside SurveyJS and Form.io.
//
// ROUNDS=5                     how many interleaved rounds
// LIBRARIES="surveyjs formio"  the other libraries; QUICK=1 leaves them out
// FORMS="order application"    the forms
// PARTS="load shift input"     what to measure; bytes and the desktop's layout shift are always measured
// DETAILS=1                    also print each request, each layout shift and each step
// SCREENSHOTS=folder           save a picture of each page there
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { launchChromium } from '../support/site.js';
import { QUICK } from './baseline.js';
import { makeCertificate, startHost } from './visit/host.js';
import { PEERS, VERSIONS } from './visit/libraries.js';
import { measure, warmUp } from './visit/measure.js';
import { printDetails, printSummary } from './visit/report.js';
import { SCENARIOS } from './visit/scenarios.js';

const { DETAILS, SCREENSHOTS } = process.env;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const FORMS = process.env.FORMS?.split(' ') ?? Object.keys(SCENARIOS);
const PARTS = (process.env.PARTS ?? 'load shift input').split(' ');

// LIBRARIES may also name the libraries of the forms benchmark.
const chosenPeers = process.env.LIBRARIES?.split(' ') ?? (QUICK ? [] : Object.keys(PEERS));
const LIBRARIES = [
  ...Object.entries(VERSIONS),
  ...Object.entries(PEERS).filter(([name]) => chosenPeers.includes(name)),
];

/** On a busy machine a library can lose an input. One such failure is reported, and a second in a row ends the run. */
async function measureWithRetry(form, target) {
  try {
    return await measure(target, PARTS);
  } catch (error) {
    console.warn(`The ${form} form failed in ${target.name}, so its round is repeated.`, error);
    return measure(target, PARTS);
  }
}

async function measureRounds(browser, hosts, form) {
  const targets = LIBRARIES.map(([name, library]) => ({
    name,
    browser,
    address: `${hosts.get(name).origin}/${form}.html`,
    scenario: SCENARIOS[form](library),
  }));
  for (const target of targets) {
    await warmUp(target, SCREENSHOTS && path.join(SCREENSHOTS, `${form}, ${target.name}.png`));
  }

  const results = new Map(targets.map(({ name }) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    // The order alternates, so that nobody always follows the same library.
    for (const target of round % 2 === 0 ? targets : targets.toReversed()) {
      results.get(target.name).push(await measureWithRetry(form, target));
    }
  }
  return results;
}

export async function run() {
  if (SCREENSHOTS) mkdirSync(SCREENSHOTS, { recursive: true });
  const certificate = makeCertificate();
  // A browser of its own, which trusts the hosts' certificate and can reach no other host.
  const browser = await launchChromium([
    `--ignore-certificate-errors-spki-list=${certificate.keyHash}`,
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    '--no-proxy-server',
    // A change outside the real window is never drawn, so Event Timing would wait for the next one inside it.
    '--window-size=1280,1000',
  ]);
  const hosts = new Map();
  try {
    for (const [name, library] of LIBRARIES) hosts.set(name, await startHost(library, certificate));
    for (const form of FORMS) {
      const results = await measureRounds(browser, hosts, form);
      if (DETAILS) printDetails(form, results);
      printSummary(form, results);
    }
  } finally {
    await browser.close();
    for (const host of hosts.values()) host.close();
  }
}

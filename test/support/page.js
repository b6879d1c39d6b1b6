// Puts markup on the test page, and takes it away after each test.
import { expect, waitUntil } from '@open-wc/testing';

const policy = window.trustedTypes?.createPolicy('tests', { createHTML: (html) => html });
const mounted = [];
const violations = [];

document.addEventListener('securitypolicyviolation', (event) => {
  if (!event.sourceFile.includes('/node_modules/')) violations.push(`${event.violatedDirective}: ${event.blockedURI}`);
  else if (event.sourceFile.includes('lit')) violations.push(`${event.violatedDirective} in a Lit template`);
});

afterEach(function () {
  // The runner hangs on a failure that it cannot copy, such as one that compares elements.
  const failure = this.currentTest.err ?? {};
  try {
    structuredClone([failure.actual, failure.expected]);
  } catch {
    failure.actual = failure.expected = undefined;
  }
  for (const box of mounted.splice(0)) box.remove();
  expect(violations.splice(0), 'CSP violations').to.eql([]);
});

export const trusted = (html) => policy?.createHTML(html) ?? html;

/** Adds `html` to the page in a box, waits for its elements to settle, and gives the box. */
export async function mount(html) {
  const box = document.createElement('div');
  box.innerHTML = trusted(html);
  document.body.append(box);
  mounted.push(box);
  await settled(box);
  return box;
}

export const settled = (box) => Promise.all([...box.querySelectorAll('*')].map((element) => element.updateComplete));

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Waits for `condition`, with room for a busy machine. */
export const until = (condition, what = String(condition)) =>
  waitUntil(condition, what, { timeout: 15_000, interval: 10 });

/** The events of one type that reach `target`, as a list that grows. */
export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

// Real keys and a real mouse, driven by the test runner.
import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { nextTask } from './page.js';

afterEach(() => resetMouse());

export async function press(key) {
  await sendKeys({ press: key });
  await nextTask();
}

export async function pressWith(modifier, key) {
  await executeServerCommand('press-with', { modifier, key });
  await nextTask();
}

export async function type(control, text) {
  control.focus();
  await sendKeys({ type: text });
}

export async function typeAndLeave(control, text) {
  await type(control, text);
  await press('Tab');
}

export async function replaceText(control, text) {
  control.focus();
  control.select();
  await (text ? sendKeys({ type: text }) : press('Backspace'));
}

export function middleOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y, width, height } = element.getClientRects()[0];
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** Scrolling lays out the fields that come into sight, which moves what follows them. A person waits for that. */
async function aimAt(element) {
  const top = () => element.getBoundingClientRect().top;
  const beforeScrolling = top();
  let position = middleOf(element);
  let moving = top() !== beforeScrolling;
  // A pet never stands still, hence the limit.
  for (let tries = 0; moving && tries < 10; tries++) {
    const before = top();
    await nextFrame().then(nextFrame).then(nextFrame);
    moving = top() !== before;
    position = middleOf(element);
  }
  return position;
}

export const hover = async (element) => sendMouse({ type: 'move', position: await aimAt(element) });

export async function click(element) {
  await sendMouse({ type: 'click', position: await aimAt(element) });
  await nextTask();
}

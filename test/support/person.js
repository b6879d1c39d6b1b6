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

export const hover = (element) => sendMouse({ type: 'move', position: middleOf(element) });

export async function click(element) {
  await sendMouse({ type: 'click', position: middleOf(element) });
  await nextTask();
}

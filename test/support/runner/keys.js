// The keyboard, where the runner's own commands fall short under WebDriver.

// https://www.w3.org/TR/webdriver2/#keyboard-actions
const CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

const holding = (key, actions = []) => {
  const value = CODES[key] ?? key;
  return [{ type: 'keyDown', value }, ...actions, { type: 'keyUp', value }];
};

/** The WebDriver actions that press `keys` one after another, with `modifier` held if there is one. */
export function keystrokes(keys, modifier) {
  const presses = keys.flatMap((key) => holding(key));
  return [{ type: 'key', id: 'keyboard', actions: modifier ? holding(modifier, presses) : presses }];
}

/** Adds the command `press-with`, as the runner cannot hold a key down under WebDriver. */
export const pressWithPlugin = {
  name: 'press-with',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command !== 'press-with') return;
    const { modifier, key } = payload;
    if (browser.pressWith) {
      await browser.pressWith(modifier, key);
    } else {
      const { keyboard } = browser.getPage(id);
      await keyboard.down(modifier);
      await keyboard.press(key);
      await keyboard.up(modifier);
    }
    return true;
  },
};

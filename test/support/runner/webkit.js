// Runs the browser tests in WebKitGTK, which has no headless mode, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { WebdriverLauncher } from '@web/test-runner-webdriver';
import { needProgram } from '../../../scripts/programs.js';
import { keystrokes } from './keys.js';

const need = (...names) =>
  needProgram({
    names,
    packages: ['webkit2gtk-driver', 'xvfb'],
    advice: 'These tests need WebKitGTK and Xvfb.',
  });

/** Two clicks this near in time and place may be counted as a double click. */
const DOUBLE_CLICK = { ms: 600, pixels: 10 };

class WebKitLauncher extends WebdriverLauncher {
  #lastClick = { x: 0, y: 0, time: -Infinity };

  /** Each click is a single one, as it is under the other drivers. */
  async sendMouseClick(session, x, y, button) {
    const last = this.#lastClick;
    const wait = last.time + DOUBLE_CLICK.ms - performance.now();
    if (wait > 0 && Math.hypot(x - last.x, y - last.y) < DOUBLE_CLICK.pixels) await pause(wait);
    await super.sendMouseClick(session, x, y, button);
    this.#lastClick = { x, y, time: performance.now() };
  }

  /** A local session never expires, and a heartbeat would cut in on a test's commands. */
  setupHeartbeat() {}

  /** The runner holds all the keys down together, which types a doubled letter once. */
  sendKeys(_session, keys) {
    return this.driver.performActions(keystrokes(keys));
  }

  pressWith(modifier, key) {
    return this.driver.performActions(keystrokes([key], modifier));
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function startOwn(program, args, options) {
  const child = spawn(program, args, { stdio: 'ignore', ...options });
  process.on('exit', () => child.kill());
  child.unref();
  return child;
}

/** Gives the name of a new display. A browser on it ends when it does. */
async function startDisplay() {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const { stdout } = startOwn(need('Xvfb'), args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await Promise.race([once(stdout, 'data'), once(stdout, 'end')]);
  if (!number) throw new Error('Xvfb did not start.');
  stdout.unref();
  return `:${String(number).trim()}`;
}

/** Gives the port of a new driver, once it answers. */
async function startDriver(program, display) {
  const port = await freePort();
  const driver = startOwn(program, [`--port=${port}`, '--host=127.0.0.1'], {
    env: {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      // GTK would otherwise start message buses, which outlive the browser.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      // There is no GPU, and imitating one is slower than drawing without.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  while (!(await fetch(`http://127.0.0.1:${port}/status`).catch(() => null))) {
    if (driver.exitCode !== null || driver.signalCode) throw new Error('WebKitWebDriver did not start.');
    await pause(100);
  }
  return port;
}

export async function webkitLauncher() {
  // Left to themselves, these signals end the runner without an `exit` event.
  for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  const driver = need('WebKitWebDriver');
  const binary = need(...readdirSync('/usr/lib').map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`));
  return new WebKitLauncher({
    hostname: '127.0.0.1',
    port: await startDriver(driver, await startDisplay()),
    logLevel: 'error',
    // A command that is sent again would type its keys twice.
    connectionRetryCount: 0,
    capabilities: {
      browserName: 'MiniBrowser',
      // The driver can miss the end of a load and wait for ever. Each page reports to the runner by itself.
      pageLoadStrategy: 'none',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  });
}

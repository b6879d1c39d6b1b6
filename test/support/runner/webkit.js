// Runs the browser tests in WebKitGTK, which has no headless mode, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { findProgram, needProgram } from '../../../scripts/programs.js';

const NEEDS = { packages: ['webkit2gtk-driver', 'xvfb'], advice: 'These tests need WebKitGTK and Xvfb.' };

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

export async function webkitLauncher() {
  const driver = needProgram({ names: ['WebKitWebDriver'], ...NEEDS });
  const screen = startOwn(
    needProgram({ names: ['Xvfb'], ...NEEDS }),
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [display] = await once(screen.stdout, 'data');
  screen.stdout.unref();
  const port = await freePort();
  startOwn(driver, [`--port=${port}`, '--host=127.0.0.1'], {
    env: { ...process.env, DISPLAY: `:${String(display).trim()}`, NO_AT_BRIDGE: '1' },
  });
  for (let tries = 0; tries < 300 && !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => null)); tries++)
    await pause(100);

  const binary = findProgram(
    readdirSync('/usr/lib').flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    ),
  );
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    logLevel: 'error',
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  });
}

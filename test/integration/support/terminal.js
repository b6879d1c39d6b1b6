// Runs the commands of a job page, as a reader does in a terminal.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { eventually } from '../../hub/support/hub.js';
import { freePort } from './postgres.js';

/** An installation may have to compile SQLite's driver. */
export const INSTALL_MS = 15 * 60_000;

// Settings of the npm that runs the tests, and of a hub on this machine, must not reach the commands.
const LOCAL_SETTING = /^(?:npm_(?:config_(?:local_)?prefix|package|lifecycle)|HUB_|SMTP_|MAIL_|DATABASE_URL)/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCAL_SETTING.test(name))),
  npm_config_prefer_offline: 'true',
  JOBS: 'max',
};

/** Starts `commands` in `cwd`. `stop` ends them, and whatever they have started. */
export function startCommands(cwd, commands) {
  const shell = spawn('sh', ['-ec', commands], { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let hasEnded = false;
  const terminal = {
    output: '',
    exit: once(shell, 'close').then(([code]) => {
      hasEnded = true;
      return code;
    }),
    /** Waits for output that matches `pattern`, and gives the match. */
    prints: (pattern) =>
      eventually(() => {
        const match = pattern.exec(terminal.output);
        if (!match && hasEnded) throw new Error(`${commands} ended without printing ${pattern}:\n${terminal.output}`);
        return match;
      }, 300),
    async stop() {
      if (!hasEnded) process.kill(-shell.pid);
      await terminal.exit;
    },
  };
  for (const stream of [shell.stdout, shell.stderr]) {
    stream.on('data', (chunk) => (terminal.output += stripVTControlCharacters(String(chunk))));
  }
  return terminal;
}

/** Runs `commands` to their end, and gives what they printed. */
export async function runCommands(cwd, commands) {
  const terminal = startCommands(cwd, commands);
  if ((await terminal.exit) !== 0) throw new Error(`${commands} failed:\n${terminal.output}`);
  return terminal.output;
}

/** Gives a function that replaces each of a page's `ports` in a text with one that is free. */
export async function freePortsFor(...ports) {
  const free = new Map();
  for (const port of ports) free.set(String(port), await freePort());
  return (text) => text.replace(/\b\d{4}\b/g, (number) => free.get(number) ?? number);
}

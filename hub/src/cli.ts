#!/usr/bin/env node
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { createAdaptorServer } from '@hono/node-server';
import type { HubOptions } from '../index.d.ts';
import { Accounts } from './admin/accounts.ts';
import { checkOptions, optionsIn, SetupError } from './options.ts';
import { reasonOf } from './reason.ts';
import { openStore } from './store/open.ts';
import { MINUTE_MS } from './time.ts';

const USAGE = `fieldkeeper-hub [flags]                  starts the hub
fieldkeeper-hub reset-password [flags]   prints a link that sets a new password
fieldkeeper-hub backup <file> [flags]    copies a SQLite hub, which may be running

--port <number>    8080 by default
--host <address>   127.0.0.1 by default
--data <folder>    of the SQLite database; ./hub-data by default
--config <folder>  with forms and keepers kept as files, in forms/ and keepers/

From the environment: DATABASE_URL, SMTP_URL, MAIL_FROM, HUB_URL, HUB_ADMIN_TOKEN,
HUB_MEMBER_SECRET, HUB_COINS_TOKEN, HUB_RATE_LIMIT, HUB_TRUST_PROXY and HUB_WEBHOOK_ALLOW.`;

/** Time for the largest post to arrive over a slow line. */
const REQUEST_TIMEOUT_MS = 20 * MINUTE_MS;
/** How long a hub that is told to stop lets posts under way finish. */
const GRACE_MS = 5000;

interface ListenAddress {
  host: string;
  port: number;
}

function readCommandLine(): {
  positionals: string[];
  listenAddress: ListenAddress;
  options: HubOptions;
  wantsHelp: boolean;
} {
  const text = { type: 'string' } as const;
  const flags = { port: text, host: text, data: text, config: text, help: { type: 'boolean', short: 'h' } } as const;
  try {
    const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
    const { port = '8080', host = '127.0.0.1', data, config, help = false } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new Error(`--port must be from 0 to 65535, but is “${port}”.`);
    const options = { ...optionsIn(process.env), data, config };
    return { positionals, listenAddress: { host, port: Number(port) }, options, wantsHelp: help };
  } catch (error) {
    throw new SetupError(`${reasonOf(error).replace(/ To specify.*/, '')}\n\n${USAGE}`);
  }
}

function addressOf({ host, port }: ListenAddress): string {
  if (host === '0.0.0.0' || host === '::') return `http://127.0.0.1:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

const publicLink = ({ url }: HubOptions, listenAddress: ListenAddress, path: string): string =>
  new URL(path, url ?? addressOf(listenAddress)).href;

async function start(options: HubOptions, { host, port }: ListenAddress): Promise<void> {
  checkOptions(options);
  // The other commands, and a wrong setting, need not wait for all this to load.
  const { createHub } = await import('./index.ts');
  const hub = await createHub(options);
  const server = createAdaptorServer({ fetch: hub.fetch }) as Server;
  server.requestTimeout = REQUEST_TIMEOUT_MS;
  await once(server.listen(port, host), 'listening').catch(async (error: NodeJS.ErrnoException) => {
    await hub.close();
    const reason = error.code === 'EADDRINUSE' ? 'That port is taken. Choose another with --port.' : error.message;
    throw new SetupError(`The hub cannot listen on ${host}, port ${port}. ${reason}`);
  });

  const stopping = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const listenAddress = { host, port: (server.address() as AddressInfo).port };
  const lines = [`The hub is at ${addressOf(listenAddress)}/`];
  if (!(await hub.hasPassword())) {
    lines.push(`Choose its password at ${publicLink(options, listenAddress, await hub.passwordLink())}`);
  }
  if (!options.smtpUrl) lines.push('Mail will wait, because SMTP_URL is not set.');
  console.log(lines.join('\n'));

  await stopping;
  setTimeout(() => server.closeAllConnections(), GRACE_MS).unref();
  await once(server.close(), 'close');
  await hub.close();
}

async function resetPassword(given: HubOptions, listenAddress: ListenAddress): Promise<void> {
  const options = checkOptions(given);
  if (!options.databaseUrl) (await import('./store/sqlite.ts')).checkSqliteExists(options.data);
  const store = await openStore(options, 'command');
  const path = await new Accounts(store, options).passwordLink().finally(() => store.db.destroy());
  console.log(`Choose a new password at ${publicLink(given, listenAddress, path)}`);
}

async function backUp(given: HubOptions, file: string): Promise<void> {
  const { databaseUrl, data } = checkOptions(given);
  if (databaseUrl) throw new SetupError('This hub is on PostgreSQL. Back it up with pg_dump.');
  const { backUpSqlite } = await import('./store/sqlite.ts');
  backUpSqlite(data, file);
  console.log(`The hub's forms, entries, files and keepers are in ${file}`);
}

async function run(): Promise<void> {
  const { positionals, listenAddress, options, wantsHelp } = readCommandLine();
  const [command, ...rest] = positionals;
  if (wantsHelp) console.log(USAGE);
  else if (command === undefined) await start(options, listenAddress);
  else if (command === 'reset-password' && rest.length === 0) await resetPassword(options, listenAddress);
  else if (command === 'backup' && rest.length === 1) await backUp(options, rest[0]!);
  else throw new SetupError(`“${positionals.join(' ')}” is not one of these commands:\n\n${USAGE}`);
}

await run().catch((error: unknown) => {
  console.error(error instanceof SetupError ? error.message : error);
  process.exitCode = 1;
});

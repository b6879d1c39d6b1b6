import type { Hub, HubOptions } from '../index.d.ts';
import { Accounts } from './admin/accounts.ts';
import { createApp } from './app.ts';
import { removeExpired } from './clean-up.ts';
import { Courier } from './deliver/courier.ts';
import { Mailer } from './deliver/mailer.ts';
import { formFolder } from './forms/form-files.ts';
import { FormLibrary } from './forms/library.ts';
import { recordDeaths } from './keepers/deaths.ts';
import { keeperFolder } from './keepers/keeper-files.ts';
import { KeeperLibrary } from './keepers/library.ts';
import { MemberTokens } from './keepers/tokens.ts';
import { checkOptions, type Options } from './options.ts';
import { CommitQueue } from './receive/commit-queue.ts';
import { Proofs } from './receive/proofs.ts';
import { repeatTask } from './repeat.ts';
import type { Services } from './services.ts';
import { openStore } from './store/open.ts';
import { resumeDeliveries } from './store/outbox.ts';
import type { Store } from './store/tables.ts';
import { MINUTE_MS } from './time.ts';

const CONFIG_POLL_MS = 2000;
const CLEAN_UP_MS = 10 * MINUTE_MS;

async function startServices(options: Options, store: Store): Promise<Services> {
  const forms = new FormLibrary(store.db);
  const keepers = new KeeperLibrary(store.db);
  const { config, log } = options;
  const folders =
    config === undefined
      ? undefined
      : { forms: formFolder(config, forms, log), keepers: keeperFolder(config, keepers, log) };
  for (const folder of Object.values(folders ?? {})) await folder.sync();
  await resumeDeliveries(store);
  const proofs = await Proofs.open(store.db);
  const mailer = options.smtpUrl ? new Mailer(options.smtpUrl, options.mailFrom) : undefined;
  const courier = new Courier({ options, store, forms, mailer });
  const commits = new CommitQueue(store.db);
  const accounts = new Accounts(store, options);
  const memberTokens = await MemberTokens.open(store.db, options);
  return { options, store, forms, keepers, folders, memberTokens, proofs, commits, mailer, courier, accounts };
}

export async function createHub(given: HubOptions = {}): Promise<Hub> {
  const options = checkOptions(given);
  const store = await openStore(options, 'hub');
  const services = await startServices(options, store).catch(async (error: unknown) => {
    await store.db.destroy();
    throw error;
  });
  const { accounts, folders, courier } = services;
  const app = createApp(services);

  const closing = new AbortController();
  const { signal } = closing;
  const repeat = (task: () => Promise<void>, pauseMs: number) => repeatTask(task, pauseMs, options.log, signal);
  const tasks = [
    courier.run(signal),
    repeat(() => removeExpired(services), CLEAN_UP_MS),
    repeat(() => recordDeaths(services, signal), MINUTE_MS),
    ...Object.values(folders ?? {}).map((folder) => repeat(() => folder.sync(), CONFIG_POLL_MS)),
  ];

  return {
    fetch: (request, connection) => app.fetch(request, connection),
    hasPassword: () => accounts.hasPassword(),
    passwordLink: () => accounts.passwordLink(),
    signInLink: (next) => accounts.signInLink(next),
    async close() {
      closing.abort();
      await Promise.all(tasks);
      await store.db.destroy();
    },
  };
}

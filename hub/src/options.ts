// Checks the hub's own settings, and reads them from the environment.
import type { HubOptions } from '../index.d.ts';
import { AddressList } from './addresses.ts';

/** A mistake in the hub's setup. Its message is enough, so it is shown without a stack trace. */
export class SetupError extends Error {
  override name = 'SetupError';
}

export interface Options extends Omit<HubOptions, 'trustProxy' | 'webhookAllow'> {
  data: string;
  rateLimit: number;
  trustProxy: AddressList;
  webhookAllow: AddressList;
  log: (line: string) => void;
}

const DEFAULT_RATE_LIMIT = 30;

/** The address is not repeated in the message, since it may hold a password. */
function checkUrl(url: string | undefined, setting: string, schemes: string[]): void {
  if (url === undefined || (URL.canParse(url) && schemes.includes(new URL(url).protocol.slice(0, -1)))) return;
  throw new SetupError(`${setting} must be an address that starts with ${schemes.join(':// or ')}://.`);
}

function checkedOrigin(url: string | undefined): string | undefined {
  if (url === undefined) return undefined;
  checkUrl(url, 'HUB_URL', ['https', 'http']);
  const { origin, pathname } = new URL(url);
  if (pathname !== '/') throw new SetupError('HUB_URL must have no path. Give the hub a host name of its own.');
  return origin;
}

function addressList(items: string[] = [], setting: string, { takesHosts = false } = {}): AddressList {
  const list = new AddressList();
  for (const item of items) {
    if (list.addRange(item) || (takesHosts && list.addHost(item))) continue;
    const kinds = takesHosts ? 'hosts, addresses or ranges' : 'addresses or ranges';
    throw new SetupError(`${setting} must list ${kinds}, as in “127.0.0.1, 10.0.0.0/8”, but has “${item}”.`);
  }
  return list;
}

export function checkOptions(given: HubOptions): Options {
  const { data = 'hub-data', rateLimit = DEFAULT_RATE_LIMIT, log = console.error } = given;
  // A socket's address has no host, which `URL` refuses after a user name.
  checkUrl(given.databaseUrl?.replace('@/', '@localhost/'), 'DATABASE_URL', ['postgres', 'postgresql']);
  checkUrl(given.smtpUrl, 'SMTP_URL', ['smtp', 'smtps']);
  if (!Number.isInteger(rateLimit) || rateLimit < 1) {
    throw new SetupError('HUB_RATE_LIMIT must be a whole number of posts a minute, 1 or more.');
  }
  if (given.mailFrom !== undefined && !/\S@\S/.test(given.mailFrom)) {
    throw new SetupError(`MAIL_FROM must be an email address, but is “${given.mailFrom}”.`);
  }
  if (given.coinsToken && [given.adminToken, given.memberSecret].includes(given.coinsToken)) {
    throw new SetupError('HUB_COINS_TOKEN must differ from HUB_ADMIN_TOKEN and HUB_MEMBER_SECRET.');
  }
  return {
    ...given,
    data,
    rateLimit,
    log,
    url: checkedOrigin(given.url),
    trustProxy: addressList(given.trustProxy, 'HUB_TRUST_PROXY'),
    webhookAllow: addressList(given.webhookAllow, 'HUB_WEBHOOK_ALLOW', { takesHosts: true }),
  };
}

export function optionsIn(environment: NodeJS.ProcessEnv): HubOptions {
  const text = (name: string): string | undefined => environment[name]?.trim() || undefined;
  const list = (name: string): string[] | undefined => text(name)?.match(/[^\s,;]+/g) ?? undefined;
  const rateLimit = text('HUB_RATE_LIMIT');
  return {
    databaseUrl: text('DATABASE_URL'),
    url: text('HUB_URL'),
    smtpUrl: text('SMTP_URL'),
    mailFrom: text('MAIL_FROM'),
    adminToken: text('HUB_ADMIN_TOKEN'),
    memberSecret: text('HUB_MEMBER_SECRET'),
    coinsToken: text('HUB_COINS_TOKEN'),
    rateLimit: rateLimit === undefined ? undefined : Number(rateLimit),
    trustProxy: list('HUB_TRUST_PROXY'),
    webhookAllow: list('HUB_WEBHOOK_ALLOW'),
  };
}

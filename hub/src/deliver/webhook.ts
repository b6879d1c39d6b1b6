// Posts an entry to the owner's webhook, signed as Standard Webhooks. It follows no redirect, and reads no reply.
import { lookup } from 'node:dns';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { Webhook } from 'standardwebhooks';
import type { Entry } from '../../../src/core/records/entry.ts';
import { withoutBrackets, type AddressList } from '../addresses.ts';
import type { Settings } from '../forms/settings.ts';
import { isPrivateAddress } from './private-addresses.ts';

const TIMEOUT_SECONDS = 15;

const mayConnect = (url: URL, address: string, allowed: AddressList): boolean =>
  !isPrivateAddress(address) || allowed.hasAddress(address) || allowed.hasHost(url);

const refusalOf = ({ hostname }: URL): Error =>
  new Error(`${hostname} is a private address. To send to it, name it in HUB_WEBHOOK_ALLOW.`);

/** Checks the addresses during the connection's own DNS lookup, which defeats DNS rebinding. */
function guardedLookup(url: URL, allowed: AddressList): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      // `localhost` has two addresses, of which the setting may name one.
      const usable = found.filter(({ address }) => mayConnect(url, address, allowed));
      if (usable.length === 0) return done(refusalOf(url), []);
      return options.all ? done(null, usable) : done(null, usable[0]!.address, usable[0]!.family);
    });
  };
}

export async function sendWebhook(
  { url: address, secret }: NonNullable<Settings['webhook']>,
  form: string,
  entry: Entry,
  allowed: AddressList,
): Promise<void> {
  const url = new URL(address);
  const host = withoutBrackets(url.hostname);
  // Node does no lookup for an IP address, so check that here.
  if (isIP(host) && !mayConnect(url, host, allowed)) throw refusalOf(url);

  const body = JSON.stringify({ type: 'entry.created', timestamp: entry.saved, data: { form, ...entry } });
  const now = new Date();
  const headers = {
    'Content-Type': 'application/json',
    'User-Agent': 'fieldkeeper-hub',
    'webhook-id': entry.id,
    'webhook-timestamp': Math.floor(now.getTime() / 1000),
    'webhook-signature': new Webhook(secret).sign(entry.id, now, body),
  };
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  const options = { method: 'POST', headers, signal, agent: false, lookup: guardedLookup(url, allowed) };
  const request = (url.protocol === 'https:' ? https : http).request(url, options);
  try {
    const [{ statusCode = 0 }] = (await once(request.end(body), 'response')) as [IncomingMessage];
    if (statusCode >= 300 && statusCode < 400)
      throw new Error(`It answered ${statusCode}, a redirect, which is not followed.`);
    if (statusCode >= 400) throw new Error(`It answered ${statusCode}.`);
  } catch (cause) {
    throw signal.aborted ? new Error(`It did not answer in ${TIMEOUT_SECONDS} seconds.`, { cause }) : cause;
  } finally {
    request.on('error', () => {}).destroy();
  }
}

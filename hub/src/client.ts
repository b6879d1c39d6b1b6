// Who a request is from, and what address they asked for, behind a proxy or not.
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Context } from 'hono';
import { withoutBrackets } from './addresses.ts';
import type { Options } from './options.ts';

/** The second argument of the hub's `fetch`. */
export interface Connection {
  address?: string;
  incoming?: IncomingMessage;
}

export const connectionOf = (c: Context): Connection => (c.env as Connection | undefined) ?? {};

function peerOf(c: Context): string {
  const { address, incoming } = connectionOf(c);
  return address ?? incoming?.socket.remoteAddress ?? '';
}

/** Some proxies write the port too. */
const withoutPort = (hop: string): string => withoutBrackets(hop.trim().replace(/^(\[.*\]|[\d.]+):\d+$/, '$1'));

/**
 * Each proxy appends the address that it saw to `X-Forwarded-For`. Walk back to the first address that is not a trusted
 * proxy. Anything before that may be forged.
 */
function addressOf(c: Context, { trustProxy }: Options): string {
  let address = peerOf(c);
  const hops = c.req.header('X-Forwarded-For')?.split(',').map(withoutPort) ?? [];
  while (trustProxy.hasAddress(address) && isIP(hops.at(-1) ?? '')) address = hops.pop()!;
  return address;
}

/** One household has a whole /64 of IPv6 addresses. */
function networkOf(address: string): string {
  const [, mapped] = /^::ffff:([\d.]+)$/i.exec(address) ?? [];
  if (mapped || isIP(address) !== 6) return mapped ?? address;
  const [start = [], end = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...start, ...Array<string>(8 - start.length - end.length).fill('0'), ...end];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}

/** The key under which rate limits count this client. */
export const clientOf = (c: Context, options: Options): string => networkOf(addressOf(c, options));

/** The hub's address as the client knows it. */
export function originOf(c: Context, { url, trustProxy }: Options): string {
  if (url) return url;
  const { protocol, host } = new URL(c.req.url);
  const isSecure = trustProxy.hasAddress(peerOf(c)) && c.req.header('X-Forwarded-Proto')?.startsWith('https');
  return `${isSecure ? 'https:' : protocol}//${host}`;
}

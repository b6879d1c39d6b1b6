// The addresses that a webhook may not go to: those of the hub's own machine and network.
import { isIP } from 'node:net';
import { AddressList } from '../addresses.ts';

// prettier-ignore
const PRIVATE_V4 = new AddressList([
  '0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12', '192.0.0.0/24',
  '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3',
]);

const GLOBAL_V6 = new AddressList(['2000::/3']);
/** Teredo and 6to4, which carry an IPv4 address inside. */
const TUNNELS = new AddressList(['2001::/32', '2002::/16']);
/** On a network without IPv4, the last 32 bits of these are the IPv4 address that they lead to. */
const NAT64 = new AddressList(['64:ff9b::/96']);
const MAPPED = new AddressList(['::ffff:0:0/96']);

/** The last 32 bits of an IPv6 address, as an IPv4 address in IPv6 form. */
function mappedFormOf(address: string): string {
  const groups = new URL(`http://[${address}]`).hostname.slice(1, -1).split(':');
  const [high, low] = groups.slice(-2).map((group) => group || '0');
  return `::ffff:${high}:${low}`;
}

/** Text that is not an IP address counts as private too. */
export function isPrivateAddress(address: string): boolean {
  if (isIP(address) === 4 || MAPPED.hasAddress(address)) return PRIVATE_V4.hasAddress(address);
  if (NAT64.hasAddress(address)) return PRIVATE_V4.hasAddress(mappedFormOf(address));
  return !GLOBAL_V6.hasAddress(address) || TUNNELS.hasAddress(address);
}

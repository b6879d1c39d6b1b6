// Lists of network addresses, as the settings write them.
import { BlockList, isIP } from 'node:net';

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

export const withoutBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

export class AddressList {
  readonly #ranges = new BlockList();
  /** Host names, each with or without a port. */
  readonly #hosts = new Set<string>();
  #hasRanges = false;

  constructor(ranges: string[] = []) {
    for (const range of ranges) this.addRange(range);
  }

  /** Adds an address such as `10.0.0.1`, or a range such as `10.0.0.0/8`. Returns false if it is neither. */
  addRange(range: string): boolean {
    const [, written = '', length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
    const address = withoutBrackets(written);
    const bits = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(length) > bits) return false;
    this.#ranges.addSubnet(address, Number(length ?? bits), familyOf(address));
    this.#hasRanges = true;
    return true;
  }

  /** Adds a host such as `crm.internal` or `localhost:3000`, or an origin. Returns false if it is none of these. */
  addHost(host: string): boolean {
    const [, name, port = ''] = /^(?:https?:\/\/)?([\w.-]+|\[[\da-f:.]+\])(:\d+)?\/?$/i.exec(host) ?? [];
    if (name) this.#hosts.add(name.toLowerCase() + port);
    return name !== undefined;
  }

  /** An IPv4 address counts in its IPv6 form too, as in `::ffff:10.0.0.1`. */
  hasAddress(address: string): boolean {
    return this.#hasRanges && isIP(address) !== 0 && this.#ranges.check(address, familyOf(address));
  }

  hasHost({ hostname, port, protocol }: URL): boolean {
    const usedPort = port || (protocol === 'https:' ? '443' : '80');
    return this.#hosts.has(hostname) || this.#hosts.has(`${hostname}:${usedPort}`);
  }
}

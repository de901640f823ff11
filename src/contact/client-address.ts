import { BlockList, isIP, isIPv6, SocketAddress } from 'node:net';

export type AddressTest = (address: string) => boolean;

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** A test for addresses and ranges such as `10.0.0.0/8`. */
export function addressRanges(ranges: string[]): AddressTest {
  if (ranges.length === 0) return () => false;
  const list = new BlockList();
  for (const range of ranges) {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
    const bits = isIPv6(address) ? 128 : 32;
    if (!isIP(address) || Number(prefix) > bits) {
      throw new Error(`has "${range}", which is neither an address nor a range such as 172.18.0.0/16.`);
    }
    list.addSubnet(address, Number(prefix ?? bits), familyOf(address));
  }
  return (address) => list.check(address, familyOf(address));
}

/** Where nginx connects from: this machine, or a container network. */
const isPrivate = addressRanges(['127.0.0.0/8', '::1', '10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']);

/** The standard spelling of an IP address, or `undefined` if the text is not one. */
function canonical(text: string): string | undefined {
  if (!isIPv6(text)) return isIP(text) ? text : undefined;
  const { address } = new SocketAddress({ address: text.replace(/%.*/, ''), family: 'ipv6' });
  return address.replace(/^::ffff:(?=\d+\.)/, '');
}

/**
 * Each proxy appends the address that it saw to X-Forwarded-For, so only the end of the list is reliable.
 * We believe nginx's entry, and go further left only past proxies that the owner named. Trusting every private
 * address there would let anyone on the home network choose their own.
 */
export function clientAddress(peer: string, forwardedFor: string | undefined, isTrusted: AddressTest): string {
  let client = canonical(peer) ?? peer;
  if (!forwardedFor || !(isPrivate(client) || isTrusted(client))) return client;
  for (const entry of forwardedFor.split(',').reverse()) {
    const address = canonical(entry.trim());
    if (!address) break;
    client = address;
    if (!isTrusted(client)) break;
  }
  return client;
}

/** What the rate limit counts by. One IPv6 subscriber has a whole /64 to pick addresses from. */
export function rateLimitKey(address: string): string {
  if (!isIPv6(address)) return address;
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

import { createHmac, hash } from 'node:crypto';
import { type Endpoint, hostLabel } from '../target.ts';
import { keyTypeOf } from './openssh-format.ts';

/** The host keys that we trust for one host. */
export interface Pins {
  fingerprints: Set<string>;
  revoked: Set<string>;
  /** The types of the keys that were given in full. */
  types: Set<string>;
  /** Whether a bare fingerprint was given, which does not tell its key's type. */
  hasUntyped: boolean;
}

interface Entry {
  marker?: string;
  /** Absent for a line copied from a host's .pub file. */
  hosts?: string;
  key: Buffer;
}

const KEY_TYPE = String.raw`(?:ssh|ecdsa)-[\w@.-]+`;
const ENTRY = new RegExp(String.raw`(?:(@[\w-]+)\s+)?(?<!\S)(?:(\S+)\s+)?${KEY_TYPE}\s+(AAAA[A-Za-z\d+/]+=*)`, 'g');

export function fingerprintOf(key: Buffer): string {
  return `SHA256:${hash('sha256', key, 'base64').replace(/=+$/, '')}`;
}

/** Reads known_hosts lines, bare public keys and `SHA256:` fingerprints, in any mixture. */
export function pinsFor(knownHosts: string, endpoint: Endpoint): Pins {
  const lines = knownHosts.split(/[\r\n]|\\[rn]/).filter((line) => !line.trim().startsWith('#'));
  const entries = lines.flatMap(entriesOf);
  const bare = lines.flatMap((line) => line.match(/SHA256:[A-Za-z\d+/]{43}/g) ?? []);
  const named = (name: string): Entry[] =>
    entries.filter(({ marker, hosts }) => !marker && (hosts === undefined || matchesHosts(hosts, name.toLowerCase())));
  // As in OpenSSH, a line without a port is used when no line has the port.
  const withPort = named(hostLabel(endpoint));
  const keys = (withPort.length > 0 ? withPort : named(endpoint.host)).map(({ key }) => key);
  return {
    fingerprints: new Set([...bare, ...keys.map(fingerprintOf)]),
    revoked: new Set(entries.filter(({ marker }) => marker === '@revoked').map(({ key }) => fingerprintOf(key))),
    types: new Set(keys.map(keyTypeOf)),
    hasUntyped: bare.length > 0,
  };
}

export function isTrusted(pins: Pins, key: Buffer): boolean {
  const fingerprint = fingerprintOf(key);
  return pins.fingerprints.has(fingerprint) && !pins.revoked.has(fingerprint);
}

/** A line holds several entries when its line ends were turned into spaces. */
function entriesOf(line: string): Entry[] {
  return [...line.matchAll(ENTRY)].map(([, marker, hosts, key = '']) => ({
    marker,
    hosts,
    key: Buffer.from(key, 'base64'),
  }));
}

function matchesHosts(hosts: string, name: string): boolean {
  if (hosts.startsWith('|1|')) {
    const [salt = '', digest] = hosts.slice(3).split('|');
    return createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === digest;
  }
  const matching = hosts.split(',').filter((pattern) => matchesPattern(pattern.replace(/^!/, ''), name));
  return matching.length > 0 && !matching.some((pattern) => pattern.startsWith('!'));
}

function matchesPattern(pattern: string, name: string): boolean {
  const source = pattern
    .replace(/^\[(.*)\]:22$/, '$1')
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${source}$`, 'i').test(name);
}

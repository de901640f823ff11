import { codeOf, failure, messageOf } from '../../core/problems.ts';
import { ConnectionError, UnknownNameError } from '../host/link.ts';
import { type Endpoint, hostLabel } from '../target.ts';
import type { Credentials } from './credentials.ts';
import { fingerprintOf } from './known-hosts.ts';

/** What two sides must agree on, by ssh2's words for it: its name, its setting in sshd_config, and a value that works. */
const ALGORITHMS: [RegExp, string, string, string][] = [
  [/no matching key exchange/, 'key exchange', 'KexAlgorithms', 'curve25519-sha256'],
  [/no matching host key/, 'host key type', 'HostKeyAlgorithms', 'ssh-ed25519'],
  [/no matching \S+ cipher/, 'cipher', 'Ciphers', 'aes256-gcm@openssh.com'],
  [/no matching \S+ MAC/, 'MAC', 'MACs', 'hmac-sha2-256-etm@openssh.com'],
];

/** Why a server could not be reached or entered. It is a `ConnectionError` only where a retry may help. */
export function loginFailure(error: unknown, server: Endpoint, { keys, agentSocket }: Credentials): Error {
  const host = hostLabel(server);
  const said = messageOf(error);
  const hasTriedTooMany = /too many authentication failures/i.test(said);
  if (hasTriedTooMany && agentSocket) {
    return failure(
      `${host} closed the connection after too many wrong keys: your SSH agent holds more keys than it lets one try.`,
      'Name the right key with --ssh-key, or take others out of the agent with `ssh-add -d`.',
    );
  }
  if (hasTriedTooMany || (error instanceof Error && 'level' in error && error.level === 'client-authentication')) {
    const tried = keys.map((key) => ` ${fingerprintOf(key.getPublicSSH())}`).join(',');
    return failure(
      `${host} refused the SSH key${tried} for the user ${server.user} (authentication failed).`,
      "Check the user's name, and that the public key is in that user's ~/.ssh/authorized_keys on the host.",
    );
  }
  const [, kind, setting, value] = ALGORITHMS.find(([pattern]) => pattern.test(said)) ?? [];
  if (kind) {
    return failure(
      `${host} and site-action have no ${kind} in common.`,
      `Add ${value} to \`${setting}\` in the host's sshd_config, and reload sshd.`,
    );
  }
  const code = codeOf(error);
  if (code === 'ENOTFOUND') {
    return new UnknownNameError(`The host name ${server.host} is not known.`, 'Check its spelling and its DNS.');
  }
  return new ConnectionError(
    `Could not connect to ${host}: ${code === 'ECONNREFUSED' ? 'connection refused' : said || code}.`,
    'Check that the host is on, that sshd listens on this port, and that the router or tunnel passes it on.',
  );
}

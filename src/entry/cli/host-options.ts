import { readFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { codeOf, failure } from '../../core/problems.ts';
import type { DeployResult, HostOptions, ReleaseOptions } from '../../deploy/types.ts';
import { lostUrlPolicy, releaseCount, sshPort, webAddress } from '../options/values.ts';
import type { CommandContext } from './command.ts';
import type { Flags, FlagValues } from './flags.ts';

export const HOST_FLAGS = {
  target: { value: 'T', required: true, help: 'user@host:/srv/site, or a folder on this machine' },
  'ssh-key': { value: 'FILE', help: 'The private key (default: your SSH agent)' },
  'ssh-passphrase': { value: 'TEXT', help: "The key's passphrase; SITE_ACTION_SSH_PASSPHRASE keeps it out of sight" },
  'ssh-port': { value: 'N', parse: sshPort, help: 'The SSH port (default: 22)' },
  'ssh-known-hosts': { value: 'FILE', help: "The host's keys or fingerprint (default: ~/.ssh/known_hosts)" },
  'ssh-jump': { value: 'HOST', help: 'A jump host: user@host or user@host:port' },
  'ssh-proxy-command': { value: 'COMMAND', help: 'A command that carries the connection; %h and %p are filled in' },
  'nginx-command': { value: 'COMMAND', help: 'How nginx is called on the host; -t or -s reload is appended' },
  'health-url': { value: 'URL', parse: webAddress, help: "Requested from the host's side after the switch" },
} as const satisfies Flags;

export const RELEASE_FLAGS = {
  'keep-releases': { value: 'N', parse: releaseCount, help: 'How many releases stay on the host (default: 5)' },
  'dry-run': { help: 'List what would change, and change nothing' },
  force: { help: "Check the host's real files and repair them; replace a newer commit" },
  'on-lost-url': {
    value: 'warn|fail',
    parse: lostUrlPolicy,
    help: 'When a live URL would become a 404 (default: warn)',
  },
} as const satisfies Flags;

function readFlagFile(flag: string, path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    // The value is left out when it may be the key itself.
    const named = path.length < 200 && !/\n|PRIVATE KEY/.test(path) ? ` "${path}"` : '';
    throw failure(
      `Cannot read the file${named} that --${flag} names (${codeOf(error)}).`,
      'Give the path of a file, not its text.',
    );
  }
}

export function hostOptions(
  flags: FlagValues<typeof HOST_FLAGS>,
  { env, signal, output }: CommandContext,
): HostOptions {
  return {
    target: flags.target,
    sshKey: readFlagFile('ssh-key', flags['ssh-key']),
    sshPassphrase: flags['ssh-passphrase'] ?? (env.SITE_ACTION_SSH_PASSPHRASE || undefined),
    sshPort: flags['ssh-port'],
    sshKnownHosts: readFlagFile('ssh-known-hosts', flags['ssh-known-hosts']),
    sshJump: flags['ssh-jump'],
    sshProxyCommand: flags['ssh-proxy-command'],
    userSsh: { home: env.HOME ?? homedir(), agentSocket: env.SSH_AUTH_SOCK },
    nginxCommand: flags['nginx-command'],
    healthUrl: flags['health-url'],
    owner: `${env.USER ?? env.USERNAME ?? 'someone'}@${hostname()}`,
    signal,
    onProgress: output.progress,
  };
}

export function releaseOptions(flags: FlagValues<typeof RELEASE_FLAGS>): ReleaseOptions {
  return {
    keepReleases: flags['keep-releases'],
    dryRun: flags['dry-run'],
    force: flags.force,
    onLostUrl: flags['on-lost-url'],
  };
}

/** A deploy or a rollback, for `--json`. */
export function deployData({ problems: _problems, baseUrl, ...facts }: DeployResult): Record<string, unknown> {
  return { url: baseUrl, ...facts };
}

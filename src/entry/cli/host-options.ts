import { readFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { codeOf, failure } from '../../core/problems.ts';
import type { DeployResult, HostOptions, ReleaseOptions } from '../../deploy/types.ts';
import { type Values, valuesOf } from '../options/option.ts';
import { OPTIONS } from '../options/table.ts';
import type { CommandContext } from './command.ts';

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

export function hostOptions(flags: Values<typeof OPTIONS.host>, { env, signal, output }: CommandContext): HostOptions {
  return {
    ...valuesOf(OPTIONS.host, flags),
    target: flags.target,
    sshKey: readFlagFile('ssh-key', flags.sshKey),
    sshPassphrase: flags.sshPassphrase ?? (env.SITE_ACTION_SSH_PASSPHRASE || undefined),
    sshKnownHosts: readFlagFile('ssh-known-hosts', flags.sshKnownHosts),
    userSsh: { home: env.HOME ?? homedir(), agentSocket: env.SSH_AUTH_SOCK },
    owner: `${env.USER ?? env.USERNAME ?? 'someone'}@${hostname()}`,
    signal,
    onProgress: output.progress,
  };
}

export function releaseOptions(flags: Values<typeof OPTIONS.release>): ReleaseOptions {
  return valuesOf(OPTIONS.release, flags);
}

/** A deploy or a rollback, for `--json`. */
export function deployData({ problems: _problems, baseUrl, ...facts }: DeployResult): Record<string, unknown> {
  return { url: baseUrl, ...facts };
}

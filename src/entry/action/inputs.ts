import { getInput } from '@actions/core';
import { messageOf, type Problem, ProblemError } from '../../core/problems.ts';
import type { HostOptions } from '../../deploy/types.ts';
import { lostUrlPolicy, oneOf, releaseCount, sshPort, webAddress } from '../options/values.ts';

export type CommandName = 'publish' | 'build' | 'deploy' | 'rollback';

export interface Inputs {
  command: CommandName;
  path: string;
  repository?: string;
  ref?: string;
  token?: string;
  output?: string;
  host: Omit<HostOptions, 'owner'>;
  keepReleases?: number;
  release?: string;
  dryRun: boolean;
  force: boolean;
  strict: boolean;
  onLostUrl?: 'warn' | 'fail';
  cache: boolean;
  baseUrl?: string;
  environment: string;
}

function boolean(text: string): boolean {
  return oneOf('true', 'false')(text) === 'true';
}

function repositoryName(text: string): string {
  if (/^\w[\w.-]*\/(?!\.+$)[\w.-]+$/.test(text)) return text;
  throw new Error('a repository as owner/name');
}

/** Also keeps git from reading it as an option or as a refspec. */
function gitRef(text: string): string {
  if (!/^[-+]|[\s:~^?*[\\]/.test(text)) return text;
  throw new Error('a branch, a tag, a full commit SHA, or a ref such as refs/pull/1/head');
}

/** An unset secret or variable arrives as an empty string, which therefore means "the default". */
function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

/** Reads and checks every input, and throws all that is wrong at once. */
export function readInputs(): Inputs {
  const problems: Problem[] = [];
  function parsed<T>(name: string, parse: (text: string) => T): T | undefined {
    const value = text(name);
    try {
      return value === undefined ? undefined : parse(value);
    } catch (error) {
      const message = `The input \`${name}\` is "${value}", but must be ${messageOf(error)}.`;
      problems.push({ severity: 'error', message, hint: 'Correct it under `with:` in the workflow.' });
      return undefined;
    }
  }
  const inputs: Inputs = {
    command: parsed('command', oneOf('publish', 'build', 'deploy', 'rollback')) ?? 'publish',
    path: text('path') ?? '.',
    repository: parsed('repository', repositoryName),
    ref: parsed('ref', gitRef),
    token: text('token'),
    output: text('output'),
    host: {
      target: text('target') ?? '',
      sshKey: text('ssh-key'),
      // Spaces may be part of a passphrase; a final newline comes from pasting.
      sshPassphrase: getInput('ssh-passphrase', { trimWhitespace: false }).replace(/[\r\n]+$/, '') || undefined,
      sshPort: parsed('ssh-port', sshPort),
      sshKnownHosts: text('ssh-known-hosts'),
      sshJump: text('ssh-jump'),
      sshProxyCommand: text('ssh-proxy-command'),
      nginxCommand: text('nginx-command'),
      healthUrl: parsed('health-url', webAddress),
    },
    keepReleases: parsed('keep-releases', releaseCount),
    release: text('release'),
    dryRun: parsed('dry-run', boolean) ?? false,
    force: parsed('force', boolean) ?? false,
    strict: parsed('strict', boolean) ?? false,
    onLostUrl: parsed('on-lost-url', lostUrlPolicy),
    cache: parsed('cache', boolean) ?? true,
    baseUrl: parsed('base-url', webAddress),
    environment: text('environment') ?? 'production',
  };
  if (problems.length > 0) throw new ProblemError(problems);
  return inputs;
}

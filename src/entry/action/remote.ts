// git, as it reaches the repositories on GitHub.
import { existsSync, mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { setSecret } from '@actions/core';
import { type Git, gitIn } from '../../core/git.ts';
import { messageOf } from '../../core/problems.ts';
import { quote } from '../../deploy/host/shell.ts';

export interface Access {
  serverUrl: string;
  token?: string;
  signal: AbortSignal;
}

const PASSING_FAULT = /returned error: (?:429|5\d\d)|timed out|too slow|reset by peer|early EOF|resolve host/i;
const RETRY_MILLISECONDS = [1000, 4000];

/** On a disk, git finds `NAME.git` under the name alone, but git-lfs does not. */
export function repositoryUrl({ serverUrl }: Access, repository: string): string {
  const url = `${serverUrl}/${repository}`;
  return url.startsWith('file:') && existsSync(new URL(`${url}.git`)) ? `${url}.git` : url;
}

/** GIT_CONFIG_COUNT would need git 2.31, which an older Raspberry Pi OS lacks. */
function withSettings(env: NodeJS.ProcessEnv, settings: string[]): string {
  return [env.GIT_CONFIG_PARAMETERS, ...settings.map(quote)].filter(Boolean).join(' ');
}

/** In a job's container the workspace belongs to another user, and git would refuse to read it. */
export function trustCheckouts(env: NodeJS.ProcessEnv): void {
  env.GIT_CONFIG_PARAMETERS = withSettings(env, ['safe.directory=*']);
}

/** git's settings travel in the environment, so the token is in no file and no argument list. */
export function gitWithAccess(folder: string, { serverUrl, token, signal }: Access, more: string[] = []): Git {
  const { origin, hostname, protocol } = new URL(serverUrl);
  const settings = ['core.autocrlf=false', 'http.lowSpeedLimit=1', 'http.lowSpeedTime=120', ...more];
  // A submodule is often named by its SSH address, for which a runner has no key.
  for (const start of [`git@${hostname}:`, `ssh://git@${hostname}/`])
    settings.push(`url.${serverUrl}/.insteadOf=${start}`);
  if (protocol === 'file:') settings.push('protocol.file.allow=always');
  else if (token) {
    const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
    setSecret(credential);
    settings.push(`http.${origin}/.extraheader=AUTHORIZATION: basic ${credential}`);
  }
  mkdirSync(folder, { recursive: true });
  const env = { ...process.env, GIT_CONFIG_PARAMETERS: withSettings(process.env, settings), GIT_LFS_SKIP_SMUDGE: '1' };
  return gitIn(folder, env, signal);
}

export function retrying<T>(work: () => Promise<T>, signal: AbortSignal, waits = RETRY_MILLISECONDS): Promise<T> {
  return work().catch(async (error: unknown) => {
    const [wait, ...later] = waits;
    if (wait === undefined || !PASSING_FAULT.test(messageOf(error))) throw error;
    await sleep(wait, undefined, { signal });
    return retrying(work, signal, later);
  });
}

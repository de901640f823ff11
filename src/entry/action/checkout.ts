import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { setSecret } from '@actions/core';
import { codeOf, failure, messageOf } from '../../core/problems.ts';
import { runProgram } from '../../core/run-program.ts';
import { quote } from '../../deploy/host/shell.ts';
import { markCheckout } from './checkout-mark.ts';
import type { Checkout } from './checkout-plan.ts';
import { log } from './log.ts';

type Git = (...args: string[]) => Promise<string>;

const PASSING_FAULT = /returned error: (?:429|5\d\d)|timed out|too slow|reset by peer|early EOF|resolve host/i;
const RETRY_MILLISECONDS = [1000, 4000];

/** git's settings travel in the environment, so the token is in no file and no argument list. */
function gitEnvironment({ serverUrl, folder }: Checkout, token: string | undefined): NodeJS.ProcessEnv {
  const settings = [
    'core.autocrlf=false',
    'http.lowSpeedLimit=1',
    'http.lowSpeedTime=120',
    // No other checkout has this HEAD, which the mark relies on.
    'init.defaultBranch=site-action',
    // In a job's container, the workspace belongs to another user.
    `safe.directory=${folder}`,
  ];
  if (token && /^https?:/.test(serverUrl)) {
    const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
    setSecret(credential);
    settings.push(`http.${new URL(serverUrl).origin}/.extraheader=AUTHORIZATION: basic ${credential}`);
  }
  // GIT_CONFIG_COUNT would need git 2.31, which an older Raspberry Pi OS lacks.
  const parameters = [process.env.GIT_CONFIG_PARAMETERS, ...settings.map(quote)];
  return {
    ...process.env,
    GIT_CONFIG_PARAMETERS: parameters.filter(Boolean).join(' '),
    GIT_TERMINAL_PROMPT: '0',
    GIT_LFS_SKIP_SMUDGE: '1',
    LC_ALL: 'C',
  };
}

async function fetchRef(git: Git, ref: string, signal: AbortSignal, waits = RETRY_MILLISECONDS): Promise<unknown> {
  const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
  return git(...fetch, '--depth=1', 'origin', ref).catch(async (error: unknown) => {
    if (/does not support shallow/.test(messageOf(error))) return git(...fetch, 'origin', ref);
    const [wait, ...later] = waits;
    if (wait === undefined || !PASSING_FAULT.test(messageOf(error))) throw error;
    await sleep(wait, undefined, { signal });
    return fetchRef(git, ref, signal, later);
  });
}

/** Without git-lfs the pointers stay, and the build names each one that it needs. */
async function pullLargeFiles(git: Git): Promise<void> {
  const succeeds = (...args: string[]): Promise<boolean> =>
    git(...args).then(
      () => true,
      () => false,
    );
  if (!(await succeeds('grep', '--quiet', 'filter=lfs', '--', '*.gitattributes'))) return;
  if (!(await succeeds('lfs', 'version'))) return log('The repository uses Git LFS, but git-lfs is not installed.');
  await git('lfs', 'install', '--local', '--skip-repo');
  await git('lfs', 'pull');
}

function checkoutFailure(error: unknown, { repository, ref }: Checkout): Error {
  if (codeOf(error) === 'ENOENT') {
    return failure('git is not installed on this runner.', 'Install it, or add `actions/checkout` before this step.');
  }
  const hint = /find remote ref|not our ref/.test(messageOf(error))
    ? '`ref` must be a branch, a tag or a full commit SHA of that repository.'
    : "Check `repository`, and that `token` may read it. The default token needs `contents: read`, and reads no private repository but the workflow's own.";
  return failure(`Could not check out ${ref} of ${repository}:\n${messageOf(error)}`, hint);
}

export async function checkOut(checkout: Checkout, token: string | undefined, signal: AbortSignal): Promise<void> {
  const { serverUrl, repository, ref, folder } = checkout;
  log(`Checking out ${ref} of ${repository}`);
  mkdirSync(folder, { recursive: true });
  const env = gitEnvironment(checkout, token);
  const git: Git = (...args) => runProgram('git', args, { cwd: folder, env, signal });
  try {
    await git('init', '--quiet');
    markCheckout(folder, 'started');
    await git('config', 'remote.origin.url', `${serverUrl}/${repository}`);
    await fetchRef(git, ref, signal);
    await git('checkout', '--quiet', '--force', '--detach', 'FETCH_HEAD');
    markCheckout(folder, 'started');
    await pullLargeFiles(git);
    markCheckout(folder, 'finished');
  } catch (error) {
    signal.throwIfAborted();
    throw checkoutFailure(error, checkout);
  }
}

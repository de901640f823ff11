import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Git } from '../../core/git.ts';
import { codeOf, failure, messageOf, ProblemError } from '../../core/problems.ts';
import { isWithin, SOURCE_FOLDERS } from '../../core/source-folders.ts';
import { submodulesOf } from '../../core/submodules.ts';
import { markCheckout } from './checkout-mark.ts';
import type { Checkout } from './checkout-plan.ts';
import { log } from './log.ts';
import { type Access, gitWithAccess, repositoryUrl, retrying } from './remote.ts';
import { carryOver, holdsSite } from './workspace.ts';

/** Runs a git command that fetches, for one commit alone where the server allows it. */
function shallowly(git: Git, command: string[], operands: string[], signal: AbortSignal): Promise<string> {
  const once = (): Promise<string> =>
    git(...command, '--depth=1', ...operands).catch((error: unknown) => {
      if (/does not support shallow/.test(messageOf(error))) return git(...command, ...operands);
      throw error;
    });
  return retrying(once, signal);
}

async function fetchCommit({ repository, ref, folder }: Checkout, site: string, access: Access): Promise<void> {
  log(`Checking out ${ref} of ${repository}`);
  // No other checkout has this HEAD, which the mark relies on.
  const git = gitWithAccess(folder, access, ['init.defaultBranch=site-action']);
  await git('init', '--quiet');
  await git('config', 'remote.origin.url', repositoryUrl(access, repository));
  markCheckout(folder, 'started');
  try {
    await shallowly(git, ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'], ['origin', ref], access.signal);
    await git('checkout', '--quiet', '--force', '--detach', 'FETCH_HEAD');
  } finally {
    markCheckout(folder, 'started');
  }
  // git leaves the files of a submodule that the new commit no longer has.
  const sources = SOURCE_FOLDERS.map((name) => relative(folder, join(site, name)));
  if (isWithin(site, folder)) await git('--literal-pathspecs', 'clean', '-ffdxq', '--', ...sources);
}

/** Checks out the site's submodules below `root`, and gives their folders. */
async function fetchSubmodules(root: string, site: string, access: Access, keepsFilled = false): Promise<string[]> {
  const git = gitWithAccess(root, access);
  const fetched: string[] = [];
  for (const { folder, isSource } of await submodulesOf(root, site)) {
    if (keepsFilled && existsSync(join(folder, '.git'))) continue;
    const path = relative(root, folder);
    try {
      await git('submodule', 'sync', '--', path);
      await shallowly(git, ['submodule', 'update', '--init', '--force', '--checkout'], ['--', path], access.signal);
    } catch (error) {
      const message = `Could not check out the submodule ${path}:\n${messageOf(error)}`;
      const hint =
        "Check its entry in .gitmodules, and that its commit is pushed. A private one needs a `token` that may read it as well as the site's repository.";
      if (isSource || access.signal.aborted) throw failure(message, hint);
      log(`${message}\nGoing on, as it is outside ${SOURCE_FOLDERS.join('/, ')}/.`);
      continue;
    }
    fetched.push(folder, ...(await fetchSubmodules(folder, site, access)));
  }
  return fetched;
}

function checkoutFailure(error: unknown, { repository, ref }: Checkout): Error {
  if (error instanceof ProblemError) return error;
  if (codeOf(error) === 'ENOENT') {
    return failure('git is not installed on this runner.', 'Install it, or add `actions/checkout` before this step.');
  }
  const hint = /find remote ref|not our ref/.test(messageOf(error))
    ? '`ref` must be a branch, a tag or a full commit SHA of that repository.'
    : "Check `repository`, and that `token` may read it. The default token needs `contents: read`, and reads no private repository but the workflow's own.";
  return failure(`Could not check out ${ref} of ${repository}:\n${messageOf(error)}`, hint);
}

/**
 * Gives the folder to build. `site` is the site's folder in the checkout. `pullLargeFiles` gets the folders that were
 * checked out.
 */
export async function checkOut(
  checkout: Checkout,
  site: string,
  access: Access,
  pullLargeFiles: (folders: string[]) => Promise<void>,
): Promise<string> {
  const { folder, isFetched, written, standby } = checkout;
  try {
    if (!isFetched) await fetchCommit(checkout, site, access);
    const submodules = await fetchSubmodules(folder, site, access, isFetched);
    await pullLargeFiles(isFetched ? submodules : [folder, ...submodules]);
    if (!isFetched) markCheckout(folder, 'finished');
  } catch (error) {
    access.signal.throwIfAborted();
    throw checkoutFailure(error, checkout);
  }
  if (standby && !holdsSite(site)) return standby;
  if (written) await carryOver(written, site);
  return site;
}

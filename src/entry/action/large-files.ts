// Git LFS. Downloads count against the owner's monthly quota, so the objects are kept between runs.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ask } from '../../core/git.ts';
import { fingerprint, sha256OfLargeFile } from '../../core/hash.ts';
import { mayUseCacheService, restoreFolder, saveFolder } from './cache.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';
import { gitWithAccess } from './remote.ts';

/** Removes the objects that are damaged or no longer wanted, and tells whether all the wanted ones are there. */
async function tidy(store: string, wanted: Set<string>): Promise<boolean> {
  const folder = join(store, 'objects');
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  let kept = 0;
  for (const { name, parentPath } of entries.filter((entry) => entry.isFile())) {
    const path = join(parentPath, name);
    if (wanted.has(name) && (await sha256OfLargeFile(path)) === name) kept++;
    else rmSync(path);
  }
  return kept === wanted.size;
}

/**
 * Replaces the pointers in these checkouts by their files, and gives the way to keep what it had to download.
 * Without git-lfs the pointers stay, and the build names each one that it needs.
 */
export async function pullLargeFiles(folders: string[], job: Job): Promise<(() => Promise<void>) | undefined> {
  const { inputs, runner, signal } = job;
  const name = `lfs-${job.siteKey}-${fingerprint(inputs.ref).slice(0, 6)}`;
  // A self-hosted runner keeps its tool cache, so it needs no cache service for this.
  const store = inputs.cache ? join(runner.toolCache, name) : undefined;
  const all = folders.map((folder) => gitWithAccess(folder, job.access, store ? [`lfs.storage=${store}`] : []));
  const found = await Promise.all(all.map((git) => ask(git, 'grep', 'filter=lfs', '--', '*.gitattributes')));
  const checkouts = all.filter((_, at) => found[at]);
  if (!checkouts[0]) return undefined;
  if (!(await ask(checkouts[0], 'lfs', 'version'))) {
    return void log('The repository uses Git LFS, but git-lfs is not installed.');
  }

  const listings = await Promise.all(checkouts.map((git) => git('lfs', 'ls-files', '--long')));
  const wanted = new Set(listings.join('\n').match(/^[0-9a-f]{64}/gm));
  let save: (() => Promise<void>) | undefined;
  if (store && !(await tidy(store, wanted)) && mayUseCacheService(job)) {
    const prefix = `site-action-${name}-`;
    const isAnswering = await restoreFolder(store, prefix, signal);
    if (!(await tidy(store, wanted)) && isAnswering) save = () => saveFolder(store, prefix, signal);
  }
  for (const git of checkouts) {
    await git('lfs', 'install', '--local', '--skip-repo');
    await git('lfs', 'pull');
  }
  return save;
}

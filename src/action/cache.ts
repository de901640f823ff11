import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { bundleId } from '../core/package-files.ts';
import { messageOf } from '../core/problems.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';

type CacheService = typeof import('@actions/cache');

/** An entry never changes, so each save has a new key, and a restore takes the newest one with this start. */
function keyPrefix({ siteKey }: Job): string {
  return `site-action-${siteKey}-${bundleId}-`;
}

/** Pull requests from forks can read a public repository's caches, but must not read another repository's drafts. */
function wouldLeak({ ownRepository, runner }: Job): boolean {
  return !ownRepository && !runner.isPrivate;
}

/** Whatever goes wrong here costs only time. */
async function useService(job: Job, use: (service: CacheService) => Promise<unknown>): Promise<void> {
  if (!job.runner.hasCacheService || wouldLeak(job)) return;
  try {
    await Promise.race([import('@actions/cache').then(use), once(job.signal, 'abort')]);
  } catch (error) {
    log(`Going on without the Actions cache: ${messageOf(error)}`);
  }
}

/** Gives the cache folder, filled from the Actions cache if that has an entry. */
export async function restoreCache(job: Job): Promise<string | undefined> {
  if (!job.inputs.cache) return undefined;
  if (wouldLeak(job)) log('The Actions cache is not used: forks of this repository could read the other one in it.');
  const folder = join(job.runner.temp, `cache-${job.siteKey}`);
  const prefix = keyPrefix(job);
  await useService(job, (service) => service.restoreCache([folder], `${prefix}newest`, [prefix]));
  job.signal.throwIfAborted();
  return folder;
}

export function saveCache(job: Job, folder: string): Promise<void> {
  return useService(job, (service) => service.saveCache([folder], keyPrefix(job) + randomUUID()));
}

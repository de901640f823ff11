import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { bundleId } from '../../core/package-files.ts';
import { messageOf } from '../../core/problems.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';

/** The cache folder, and the way to keep it for the next run. Whatever goes wrong here costs only time. */
export interface SiteCache {
  folder: string;
  save?(): Promise<void>;
}

/** Left alone, @actions/cache would wait a quarter of an hour for a service that says nothing. */
const LOOKUP_SECONDS = 10;
const TRANSFER_SECONDS = 300;

/** Stops waiting, which is all that can be done: @actions/cache takes no signal. */
function limited<Result>(work: Promise<Result>, seconds: number, cancelled: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    cancelled.addEventListener('abort', () => reject(cancelled.reason));
    const timer = setTimeout(() => reject(new Error(`it did not answer in ${seconds} seconds.`)), seconds * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
    cancelled.throwIfAborted();
  });
}

function goOnWithout(error: unknown): undefined {
  log(`Going on without the Actions cache: ${messageOf(error)}`);
}

/** Restores the newest entry whose key starts with `prefix`, and tells whether the service answered. */
export async function restoreFolder(folder: string, prefix: string, signal: AbortSignal): Promise<boolean> {
  try {
    const service = await import('@actions/cache');
    const lookup = service.restoreCache([folder], `${prefix}newest`, [prefix], { lookupOnly: true });
    const key = await limited(lookup, LOOKUP_SECONDS, signal);
    if (key) await limited(service.restoreCache([folder], key), TRANSFER_SECONDS, signal);
    return true;
  } catch (error) {
    goOnWithout(error);
    return false;
  }
}

/** An entry never changes, so each save has a new key. */
export async function saveFolder(folder: string, prefix: string, signal: AbortSignal): Promise<void> {
  const service = await import('@actions/cache');
  await limited(service.saveCache([folder], prefix + randomUUID()), TRANSFER_SECONDS, signal).catch(goOnWithout);
}

export function mayUseCacheService({ runner, ownRepository }: Job): boolean {
  return runner.hasCacheService && (ownRepository || runner.isPrivate);
}

export async function openCache(job: Job): Promise<SiteCache | undefined> {
  const { inputs, runner, siteKey, signal } = job;
  if (!inputs.cache) return undefined;
  const folder = join(runner.temp, `cache-${siteKey}`);
  if (!runner.hasCacheService) return { folder };
  if (!mayUseCacheService(job)) {
    log("The Actions cache is not used: a fork's pull request could read the other repository's drafts in it.");
    return { folder };
  }
  const prefix = `site-action-${siteKey}-${bundleId}-`;
  const isAnswering = await restoreFolder(folder, prefix, signal);
  return { folder, save: isAnswering ? () => saveFolder(folder, prefix, signal) : undefined };
}

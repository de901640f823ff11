// The Actions cache. Whatever goes wrong here costs only time.
import { randomUUID } from 'node:crypto';
import { messageOf } from '../../core/problems.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';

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

export function goOnWithout(error: unknown): undefined {
  log(`Going on without the Actions cache: ${messageOf(error)}`);
}

/** Tells whether the entry was there. */
export async function restoreEntry(path: string, key: string, signal: AbortSignal): Promise<boolean> {
  const service = await import('@actions/cache');
  return (await limited(service.restoreCache([path], key), TRANSFER_SECONDS, signal)) !== undefined;
}

/** Tells whether the entry was saved. */
export async function saveEntry(path: string, key: string, signal: AbortSignal): Promise<boolean> {
  const service = await import('@actions/cache');
  const id = await limited(service.saveCache([path], key), TRANSFER_SECONDS, signal).catch(goOnWithout);
  return id !== undefined && id !== -1;
}

/**
 * Restores the newest entry whose key starts with `prefix`, and tells whether the service answered.
 * `restoreMore` gets its key, and runs beside it.
 */
export async function restoreFolder(
  folder: string,
  prefix: string,
  signal: AbortSignal,
  restoreMore?: (key: string) => Promise<unknown>,
): Promise<boolean> {
  try {
    const service = await import('@actions/cache');
    const lookup = service.restoreCache([folder], `${prefix}newest`, [prefix], { lookupOnly: true });
    const key = await limited(lookup, LOOKUP_SECONDS, signal);
    if (key) await Promise.all([restoreMore?.(key), restoreEntry(folder, key, signal)]);
    return true;
  } catch (error) {
    goOnWithout(error);
    return false;
  }
}

/** An entry never changes, so each save has a new key. */
export async function saveFolder(folder: string, prefix: string, signal: AbortSignal, suffix = ''): Promise<void> {
  await saveEntry(folder, prefix + randomUUID() + suffix, signal);
}

export function mayUseCacheService({ runner, ownRepository }: Job): boolean {
  return runner.hasCacheService && (ownRepository || runner.isPrivate);
}

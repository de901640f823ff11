import { FolderCache } from '../core/cache/folder-cache.ts';
import { memoryCache } from '../core/cache/memory-cache.ts';
import type { Cache } from '../core/cache/types.ts';
import { messageOf, type Problem } from '../core/problems.ts';

export interface CacheOutcome {
  cacheChanged: boolean;
  problems: Problem[];
}

function save(cache: FolderCache, prune: boolean): CacheOutcome {
  try {
    return { cacheChanged: cache.save({ prune }), problems: [] };
  } catch (error) {
    const message = `The cache could not be saved, so the next build will be slower: ${messageOf(error)}`;
    return { cacheChanged: false, problems: [{ severity: 'notice', message, hint: 'Choose another cache folder.' }] };
  } finally {
    cache.close();
  }
}

/** Runs `work` with the cache in `folder`, and saves it, also after a failure: a typo should not cost the images. */
export async function withCache<Result>(
  folder: string | undefined,
  work: (cache: Cache) => Promise<Result>,
  { prune } = { prune: true },
): Promise<[Result, CacheOutcome]> {
  if (!folder) return [await work(memoryCache()), { cacheChanged: false, problems: [] }];
  const cache = new FolderCache(folder);
  try {
    return [await work(cache), save(cache, prune)];
  } catch (error) {
    save(cache, false);
    throw error;
  }
}

import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { MediaOptions } from './types.ts';

/** Each job holds one image in memory, and sharp has four threads of Node's pool to work on. */
const AT_ONCE = Math.min(4, availableParallelism());

/** Works on a few items at a time, and gives the results in order. */
export function mapItems<T, R>(
  task: string,
  items: T[],
  { signal, onProgress }: MediaOptions,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  let done = 0;
  return pLimit(AT_ONCE).map(items, async (item) => {
    signal?.throwIfAborted();
    const result = await work(item);
    onProgress?.({ task, done: ++done, total: items.length });
    return result;
  });
}

import type { Cache } from '../../../core/cache/types.ts';
import type { Problem } from '../../../core/problems.ts';

/** A style or a script, ready to publish. After an error its code is empty. */
export interface Compiled {
  code: string;
  problems: Problem[];
}

export type CompiledStore = Pick<Cache, 'get' | 'set'>;

/** Runs `compile` only when the cache lacks its result, so that a warm build loads no compiler. */
export async function compileOnce(
  cache: CompiledStore,
  key: string,
  compile: () => Promise<Compiled>,
): Promise<Compiled> {
  const known = cache.get<Compiled>(key);
  if (known) return known;
  const compiled = await compile();
  cache.set(key, compiled);
  return compiled;
}

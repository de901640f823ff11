import type { Cache } from '../../core/cache/types.ts';
import type { NativeTools } from '../../core/native/types.ts';

export interface SearchOptions {
  tools: NativeTools;
  cache: Cache;
  signal?: AbortSignal;
}

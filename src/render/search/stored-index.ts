import type { Cache } from '../../core/cache/types.ts';
import type { EntryPoint } from './format.ts';

/** Pagefind's memory grows with its pages, so it gets no more than this at a time. */
export const LARGEST_BATCH = 500;

/** One language's index, as the cache remembers it. */
export interface StoredIndex {
  /** A key of all its records. */
  key: string;
  pages: { key: string; fragment: string; words: number }[];
  /** Names in Pagefind's folder. */
  chunks: string[];
  filters: string[];
  /** Every file, with the cache key of its bytes. */
  files: Record<string, string>;
  entryPoint: EntryPoint;
}

export function readStoredIndex(cache: Cache, language: string): StoredIndex | undefined {
  return cache.get<StoredIndex>(`search:${language}`);
}

export function storeIndex(cache: Cache, language: string, index: StoredIndex): void {
  cache.set(`search:${language}`, index);
}

import type { EntryPoint } from './format.ts';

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

import type { Cache } from '../../core/cache/types.ts';
import { sha256 } from '../../core/hash.ts';
import { compress, fileNames } from './format.ts';

type Finish = (content: Uint8Array) => Uint8Array;

/** Stores the files of a new index in the cache, and lists them. */
export class IndexFiles {
  /** The cache key of each file, by name. */
  readonly keys: Record<string, string> = {};
  readonly #cache: Cache;
  readonly #language: string;

  constructor(cache: Cache, language: string) {
    this.#cache = cache;
    this.#language = language;
  }

  add(name: string, content: Uint8Array, hash = sha256(content), finish?: Finish): void {
    const key = `search-file:${hash}`;
    if (!this.#cache.has(key)) this.#cache.setFile(key, finish?.(content) ?? content);
    this.keys[name] = key;
  }

  /** Names a file by its content, and returns the id in that name. */
  addHashed(kind: keyof typeof fileNames, content: Uint8Array, finish?: Finish): string {
    const hash = sha256(content);
    const id = `${this.#language}_${hash.slice(0, 12)}`;
    this.add(fileNames[kind](id), content, hash, finish);
    return id;
  }

  /** Compresses only what the cache lacks. */
  addEncoded(kind: 'chunk' | 'filter' | 'meta', encoded: Uint8Array): string {
    return this.addHashed(kind, encoded, compress);
  }
}

import type { OutputFiles } from '../core/build.ts';
import type { Cache } from '../core/cache.ts';
import { fingerprint, sha256 } from '../core/hash.ts';
import { lazy } from '../core/memoize.ts';
import type { NativeTools } from '../core/native.ts';
import { runPagefind } from './pagefind.ts';
import type { SearchRecord } from './records.ts';

export interface SearchOptions {
  tools: NativeTools;
  cache: Cache;
}

const FOLDER = 'public/pagefind/';

/** The search index. Pagefind runs only when the indexed text is new. */
export async function buildSearchIndex(records: SearchRecord[], { tools, cache }: SearchOptions): Promise<OutputFiles> {
  if (records.length === 0) return new Map();
  const run = lazy(() => runPagefind(records, tools));
  const remake = (name: string) => async () => (await run()).get(name) ?? '';
  const key = `search:${fingerprint(records.map((record) => record.key))}`;

  const listing = cache.get<[name: string, hash: string][]>(key) ?? [];
  const files: OutputFiles = new Map();
  for (const [name, hash] of listing) {
    const file = cache.getFile(`search-file:${hash}`, remake(name));
    if (file) files.set(FOLDER + name, file);
  }
  if (listing.length > 0 && files.size === listing.length) return files;

  const made = [...(await run())].map(([name, bytes]) => ({ name, bytes, hash: sha256(bytes) }));
  cache.set(
    key,
    made.map(({ name, hash }) => [name, hash]),
  );
  return new Map(
    made.map(({ name, bytes, hash }) => [
      FOLDER + name,
      cache.getFile(`search-file:${hash}`, async () => bytes) ?? cache.setFile(`search-file:${hash}`, bytes),
    ]),
  );
}

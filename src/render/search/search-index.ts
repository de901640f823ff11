import { type OutputFiles, outputFile } from '../../core/build.ts';
import { memoryCache } from '../../core/cache/memory-cache.ts';
import { fingerprint } from '../../core/hash.ts';
import { lazy } from '../../core/memoize.ts';
import type { Batch } from './batch.ts';
import type { SearchRecord } from './records.ts';
import { readStoredIndex, type StoredIndex, storeIndex } from './stored-index.ts';
import type { SearchOptions } from './types.ts';

interface LanguageIndex {
  /** By name in Pagefind's folder. */
  files: OutputFiles;
  entryPoint: StoredIndex['entryPoint'];
}

const FOLDER = 'public/pagefind/';

async function languageIndex(
  language: string,
  records: SearchRecord[],
  options: SearchOptions,
  batches: Batch[] = [],
): Promise<LanguageIndex> {
  const { cache } = options;
  const withoutCache = lazy(() => languageIndex(language, records, { ...options, cache: memoryCache() }));
  const open = ({ files: keys, entryPoint }: StoredIndex): LanguageIndex | undefined => {
    const files: OutputFiles = new Map();
    for (const [name, key] of Object.entries(keys)) {
      const file = cache.getFile(key, async () => (await withoutCache()).files.get(name)?.read() ?? '');
      if (!file) return undefined;
      files.set(name, file);
    }
    return { files, entryPoint };
  };

  const key = fingerprint(records.map((record) => record.key));
  const previous = readStoredIndex(cache, language);
  const unchanged = previous?.key === key ? open(previous) : undefined;
  if (unchanged) return unchanged;

  const { updateIndex } = await import('./update-index.ts');
  const stored = { key, ...(await updateIndex({ ...options, language, records, previous, batches })) };
  storeIndex(cache, language, stored);
  return open(stored) ?? withoutCache();
}

/** The search index: one for each language that has pages. Pagefind runs only when the indexed text is new. */
export async function buildSearchIndex(
  records: SearchRecord[],
  options: SearchOptions,
  batches: Batch[] = [],
): Promise<OutputFiles> {
  const languages = [...new Set(records.map(({ language }) => language))].sort();
  const indexes = await Promise.all(
    languages.map((language) => {
      const isOwn = (item: { language: string }): boolean => item.language === language;
      return languageIndex(language, records.filter(isOwn), options, batches.filter(isOwn));
    }),
  );
  const files: OutputFiles = new Map(
    indexes.flatMap((index) => [...index.files].map(([name, file]) => [FOLDER + name, file])),
  );
  if (!indexes[0]) return files;
  const entryPoint = {
    ...indexes[0].entryPoint,
    languages: Object.assign({}, ...indexes.map((index) => index.entryPoint.languages)),
  };
  return files.set(`${FOLDER}pagefind-entry.json`, outputFile(JSON.stringify(entryPoint)));
}

import { type Batch, indexBatch } from './batch.ts';
import { divideWords } from './chunks.ts';
import { encode, fileNames, type Meta } from './format.ts';
import { IndexFiles } from './index-files.ts';
import { mergeFilters, mergeWords, type Part } from './merge.ts';
import type { SearchRecord } from './records.ts';
import { LARGEST_BATCH, type StoredIndex } from './stored-index.ts';
import type { SearchOptions } from './types.ts';
import { encodeChunk } from './words.ts';

export interface IndexJob extends SearchOptions {
  language: string;
  /** In the index's order. */
  records: SearchRecord[];
  previous?: StoredIndex;
  /** Indexes of some of the records, made while Markdown was still rendering. */
  batches: Batch[];
}

type Page = StoredIndex['pages'][number];
/** An index to merge, before its pages have their final numbers. `undefined` stands for a page to leave out. */
type Source = Omit<Part, 'numbers'> & { pages: (Page | undefined)[] };

/** The previous index, unless the cache has lost some of it. */
function previousSource({ previous, cache }: IndexJob, wanted: Set<string>, files: IndexFiles): Source[] {
  if (!previous) return [];
  const read = (names: string[]): Buffer[] => names.flatMap((name) => cache.getBytes(previous.files[name] ?? '') ?? []);
  const [chunks, filters] = [read(previous.chunks), read(previous.filters)];
  if (chunks.length < previous.chunks.length || filters.length < previous.filters.length) return [];
  const pages = previous.pages.map((page) => {
    const name = fileNames.fragment(page.fragment);
    const key = previous.files[name] ?? '';
    if (!cache.has(key) || !wanted.delete(page.key)) return undefined;
    files.keys[name] = key;
    return page;
  });
  return [{ chunks, filters, pages }];
}

function batchSource(batch: Batch, wanted: Set<string>, files: IndexFiles): Source {
  const pages = batch.pages.map((page) =>
    page && wanted.delete(page.key) ? { ...page, fragment: files.addHashed('fragment', page.fragment) } : undefined,
  );
  return { chunks: batch.chunks, filters: batch.filters, pages };
}

/** Finds every record in some source, and has Pagefind read those that are in none. */
async function gatherSources(job: IndexJob, files: IndexFiles): Promise<{ sources: Source[]; last: Batch }> {
  // The records that no source has supplied yet. Each source removes the ones that it has.
  const wanted = new Set(job.records.map(({ key }) => key));
  const sources = [
    ...previousSource(job, wanted, files),
    ...job.batches.map((batch) => batchSource(batch, wanted, files)),
  ];
  const fresh = job.records.filter(({ key }) => wanted.has(key));
  let last: Batch;
  do {
    last = await indexBatch(job.language, fresh.splice(0, LARGEST_BATCH), job);
    sources.push(batchSource(last, wanted, files));
  } while (fresh.length > 0);
  return { sources, last };
}

/**
 * Makes one language's index. Pagefind reads only the pages that the previous index lacks; the result is the same as
 * if it had read them all.
 */
export async function updateIndex(job: IndexJob): Promise<Omit<StoredIndex, 'key'>> {
  const { language, records } = job;
  const files = new IndexFiles(job.cache, language);
  const { sources, last } = await gatherSources(job, files);
  for (const [name, bytes] of last.runtime) files.add(name, bytes);

  const indexed = new Map(sources.flatMap((source) => source.pages.map((page) => [page?.key, page])));
  const pages = records.flatMap(({ key }) => indexed.get(key) ?? []);
  const numbers = new Map(pages.map((page, number) => [page, number]));
  const parts = sources.map((source) => ({
    ...source,
    numbers: source.pages.map((page) => (page && numbers.get(page)) ?? -1),
  }));

  const ranges = divideWords(mergeWords(parts), (words) => files.addEncoded('chunk', encodeChunk(words)));
  const chunks = ranges.flatMap(({ from, to, ids }) => ids.map((id): Meta[2][number] => [from, to, id]));
  const filters = mergeFilters(parts).map((filter): Meta[3][number] => [
    filter[0],
    files.addEncoded('filter', encode(filter)),
  ]);
  const [version, , , , sorts, metaFields] = last.meta;
  const metaPages = pages.map(({ fragment, words }): Meta[1][number] => [fragment, words, '']);
  const hash = files.addEncoded('meta', encode([version, metaPages, chunks, filters, sorts, metaFields]));
  const wasm = last.entryPoint.languages[language]?.wasm ?? null;
  return {
    pages,
    chunks: chunks.map(([, , id]) => fileNames.chunk(id)),
    filters: filters.map(([, id]) => fileNames.filter(id)),
    files: files.keys,
    entryPoint: { ...last.entryPoint, languages: { [language]: { hash, wasm, page_count: pages.length } } },
  };
}

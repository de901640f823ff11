import type { Cache } from '../core/cache.ts';
import { sha256 } from '../core/hash.ts';
import type { NativeTools } from '../core/native.ts';
import { divideWords } from './chunks.ts';
import {
  type Chunk,
  compress,
  decode,
  ENTRY_POINT,
  type EntryPoint,
  encode,
  type Filter,
  fileNames,
  type Meta,
  unpack,
} from './format.ts';
import { mergeFilters, mergeWords, type Part } from './merge.ts';
import { runPagefind } from './pagefind.ts';
import { recordHead, type SearchRecord } from './records.ts';
import type { StoredIndex } from './stored-index.ts';

export interface IndexJob {
  language: string;
  /** In the index's order. */
  records: SearchRecord[];
  previous?: StoredIndex;
  tools: NativeTools;
  cache: Cache;
  signal?: AbortSignal;
}

type Page = StoredIndex['pages'][number];
/** A part with its pages, before they have their final numbers. */
type Source = Omit<Part, 'numbers'> & { pages: (Page | undefined)[] };

/** Pagefind's memory grows with its pages, so it gets this many at a time. */
const BATCH = 1000;

/** Keeps the files of a new index in the cache, and lists them. */
class IndexFiles {
  readonly keys: Record<string, string> = {};
  readonly #job: IndexJob;

  constructor(job: IndexJob) {
    this.#job = job;
  }

  add(name: string, content: Uint8Array, finish: (content: Uint8Array) => Uint8Array = (bytes) => bytes): void {
    const key = `search-file:${sha256(content)}`;
    if (!this.#job.cache.getBytes(key)) this.#job.cache.setFile(key, finish(content));
    this.keys[name] = key;
  }

  /** Names a file by its content, and returns the id in that name. */
  addHashed(kind: keyof typeof fileNames, content: Uint8Array, finish?: typeof compress): string {
    const id = `${this.#job.language}_${sha256(content).slice(0, 12)}`;
    this.add(fileNames[kind](id), content, finish);
    return id;
  }
}

/** The previous index, unless the cache has lost some of it. */
function previousSource({ previous, records, cache }: IndexJob, files: IndexFiles): Source | undefined {
  if (!previous) return undefined;
  const read = (names: string[]): Buffer[] => names.flatMap((name) => cache.getBytes(previous.files[name] ?? '') ?? []);
  const [chunks, filters] = [read(previous.chunks), read(previous.filters)];
  if (chunks.length < previous.chunks.length || filters.length < previous.filters.length) return undefined;
  const wanted = new Set(records.map(({ key }) => key));
  const pages = previous.pages.map((page) => {
    const name = fileNames.fragment(page.fragment);
    const key = previous.files[name] ?? '';
    if (!wanted.has(page.key) || !cache.getBytes(key)) return undefined;
    files.keys[name] = key;
    return page;
  });
  return { chunks, filters, pages };
}

async function indexBatch(
  job: IndexJob,
  records: SearchRecord[],
  files: IndexFiles,
): Promise<Source & { meta: Meta; entryPoint: EntryPoint }> {
  // Fields are numbered by name, so a page that has them all, and is dropped later, makes every batch agree.
  const filler = { url: '/#', html: () => recordHead(job.language, { title: 'x', date: 'x' }) };
  const made = await runPagefind([filler, ...records], job.tools, job.signal);
  const read = (name: string): Uint8Array => made.get(name) ?? new Uint8Array();
  const entryPoint: EntryPoint = JSON.parse(Buffer.from(read(ENTRY_POINT)).toString());
  const meta = decode<Meta>(read(fileNames.meta(entryPoint.languages[job.language]?.hash ?? '')));
  for (const [name, bytes] of made) if (name !== ENTRY_POINT && !name.includes('.pf_')) files.add(name, bytes);

  const keys = new Map(records.map(({ url, key }) => [url, key]));
  const pages = meta[1].map(([id, words]) => {
    const fragment = read(fileNames.fragment(id));
    const key = keys.get(JSON.parse(unpack(fragment).toString()).url);
    return key === undefined ? undefined : { key, words, fragment: files.addHashed('fragment', fragment) };
  });
  const chunks = meta[2].map(([, , id]) => read(fileNames.chunk(id)));
  return { pages, chunks, filters: meta[3].map(([, id]) => read(fileNames.filter(id))), meta, entryPoint };
}

/**
 * Makes one language's index. Pagefind reads only the pages that the previous index lacks; the result is the same as
 * if it had read them all.
 */
export async function updateIndex(job: IndexJob): Promise<Omit<StoredIndex, 'key'>> {
  const { language, records } = job;
  const files = new IndexFiles(job);
  const kept = previousSource(job, files);
  const known = new Set(kept?.pages.map((page) => page?.key));
  const fresh = records.filter(({ key }) => !known.has(key));

  const first = await indexBatch(job, fresh.slice(0, BATCH), files);
  const sources: Source[] = kept ? [kept, first] : [first];
  for (let start = BATCH; start < fresh.length; start += BATCH) {
    job.signal?.throwIfAborted();
    sources.push(await indexBatch(job, fresh.slice(start, start + BATCH), files));
  }

  const indexed = new Map(sources.flatMap((source) => source.pages.map((page) => [page?.key, page])));
  const pages = records.flatMap(({ key }) => indexed.get(key) ?? []);
  const numbers = new Map(pages.map((page, number) => [page, number]));
  const parts = sources.map((source) => ({
    ...source,
    numbers: source.pages.map((page) => (page && numbers.get(page)) ?? -1),
  }));

  const store = (kind: 'chunk' | 'filter' | 'meta', value: Chunk | Filter | Meta): string =>
    files.addHashed(kind, encode(value), compress);
  const chunks = divideWords(mergeWords(parts), (words) => store('chunk', [words])).flatMap(({ from, to, ids }) =>
    ids.map((id): Meta[2][number] => [from, to, id]),
  );
  const filters = mergeFilters(parts).map((filter): Meta[3][number] => [filter[0], store('filter', filter)]);
  const [version, , , , sorts, metaFields] = first.meta;
  const hash = store('meta', [
    version,
    pages.map(({ fragment, words }) => [fragment, words, '']),
    chunks,
    filters,
    sorts,
    metaFields,
  ]);
  const wasm = first.entryPoint.languages[language]?.wasm ?? null;
  return {
    pages,
    chunks: chunks.map(([, , id]) => fileNames.chunk(id)),
    filters: filters.map(([, id]) => fileNames.filter(id)),
    files: files.keys,
    entryPoint: { ...first.entryPoint, languages: { [language]: { hash, wasm, page_count: pages.length } } },
  };
}

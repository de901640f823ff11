import {
  LARGEST_BATCH
} from "./src-render-search-stored-index.shared.js";
import {
  compareWords,
  compress,
  decode,
  encode,
  fileNames,
  indexBatch
} from "./src-render-search-batch.shared.js";
import "./src-content-enclosure.shared.js";
import "./src-content-dates.shared.js";
import "./src-content-references.shared.js";
import "./src-core-locales.shared.js";
import "./src-core-markup.shared.js";
import "./src-content-terms.shared.js";
import {
  sha256
} from "./src-core-hash.shared.js";
import "./src-core-memoize.shared.js";
import "./src-core-urls.shared.js";
import "./src-content-data-file.shared.js";
import "./src-core-problems.shared.js";

// src/render/search/chunks.ts
var RANGE_WEIGHT = 2e4;
var FILE_WEIGHT = 6e3;
function weightOf([, postings, variants]) {
  const weigh = (list) => list.reduce((sum, [, body, meta]) => sum + body.length + meta.length + 1, 0);
  return variants.reduce((sum, [, list]) => sum + weigh(list) + 1, weigh(postings));
}
function meet(before, after) {
  const [last, first] = [[...before.to], [...after.from]];
  const length = first.findIndex((letter, at) => letter !== last[at]) + 1;
  const to = last.slice(0, length).join("");
  if (compareWords(to, before.from) >= 0) before.to = to;
  after.from = first.slice(0, length).join("");
}
function divideWords(words, store) {
  const ranges = [];
  let range;
  let pending = [];
  let rangeWeight = 0;
  let fileWeight = 0;
  const endFile = () => {
    if (pending.length > 0) range?.ids.push(store(pending));
    pending = [];
    fileWeight = 0;
  };
  for (const word of words) {
    const weight = weightOf(word);
    if (!range || rangeWeight >= RANGE_WEIGHT) {
      endFile();
      range = { from: word[0], to: word[0], ids: [] };
      const before = ranges.at(-1);
      if (before) meet(before, range);
      ranges.push(range);
      rangeWeight = 0;
    } else if (fileWeight >= FILE_WEIGHT || weight >= FILE_WEIGHT) {
      endFile();
    }
    pending.push(word);
    range.to = word[0];
    rangeWeight += weight;
    fileWeight += weight;
  }
  endFile();
  return ranges;
}

// src/render/search/index-files.ts
var IndexFiles = class {
  /** The cache key of each file, by name. */
  keys = {};
  #cache;
  #language;
  constructor(cache, language) {
    this.#cache = cache;
    this.#language = language;
  }
  add(name, content, hash = sha256(content), finish) {
    const key = `search-file:${hash}`;
    if (!this.#cache.getBytes(key)) this.#cache.setFile(key, finish?.(content) ?? content);
    this.keys[name] = key;
  }
  /** Names a file by its content, and returns the id in that name. */
  addHashed(kind, content, finish) {
    const hash = sha256(content);
    const id = `${this.#language}_${hash.slice(0, 12)}`;
    this.add(fileNames[kind](id), content, hash, finish);
    return id;
  }
  /** Compresses only what the cache lacks. */
  addEncoded(kind, value) {
    return this.addHashed(kind, encode(value), compress);
  }
};

// src/render/search/merge.ts
function gather(into, name, items) {
  if (items.length > 0) into.set(name, into.get(name)?.concat(items) ?? items);
}
function sortedByName(map) {
  return [...map].sort(([a], [b]) => compareWords(a, b));
}
function renumber(postings, numbers) {
  let page = 0;
  return postings.filter((posting) => {
    page += posting[0];
    posting[0] = numbers[page] ?? -1;
    return posting[0] >= 0;
  });
}
function toSteps(postings) {
  let previous = 0;
  for (const posting of postings.sort((a, b) => a[0] - b[0])) {
    const page = posting[0];
    posting[0] = page - previous;
    previous = page;
  }
  return postings;
}
function* wordsOf({ chunks }) {
  for (const chunk of chunks) yield* decode(chunk)[0];
}
function* mergeWords(parts) {
  const readers = parts.map((part) => {
    const words = wordsOf(part);
    return { words, numbers: part.numbers, word: words.next().value };
  });
  for (; ; ) {
    const [stem] = readers.flatMap(({ word }) => word?.[0] ?? []).sort(compareWords);
    if (stem === void 0) return;
    let postings = [];
    const variants = /* @__PURE__ */ new Map();
    for (const reader of readers) {
      if (reader.word?.[0] !== stem) continue;
      postings = postings.concat(renumber(reader.word[1], reader.numbers));
      for (const [spelling, found] of reader.word[2]) gather(variants, spelling, renumber(found, reader.numbers));
      reader.word = reader.words.next().value;
    }
    if (postings.length === 0 && variants.size === 0) continue;
    yield [stem, toSteps(postings), sortedByName(variants).map(([spelling, found]) => [spelling, toSteps(found)])];
  }
}
function mergeFilters(parts) {
  const filters = /* @__PURE__ */ new Map();
  for (const { filters: files, numbers } of parts) {
    for (const [name, values] of files.map(decode)) {
      const merged = filters.get(name) ?? /* @__PURE__ */ new Map();
      for (const [value, pages] of values) {
        gather(
          merged,
          value,
          pages.map((page) => numbers[page] ?? -1).filter((page) => page >= 0)
        );
      }
      if (merged.size > 0) filters.set(name, merged);
    }
  }
  return sortedByName(filters).map(([name, values]) => [
    name,
    sortedByName(values).map(([value, pages]) => [value, pages.sort((a, b) => a - b)])
  ]);
}

// src/render/search/update-index.ts
function previousSource({ previous, cache }, wanted, files) {
  if (!previous) return [];
  const read = (names) => names.flatMap((name) => cache.getBytes(previous.files[name] ?? "") ?? []);
  const [chunks, filters] = [read(previous.chunks), read(previous.filters)];
  if (chunks.length < previous.chunks.length || filters.length < previous.filters.length) return [];
  const pages = previous.pages.map((page) => {
    const name = fileNames.fragment(page.fragment);
    const key = previous.files[name] ?? "";
    if (!cache.getBytes(key) || !wanted.delete(page.key)) return void 0;
    files.keys[name] = key;
    return page;
  });
  return [{ chunks, filters, pages }];
}
function batchSource(batch, wanted, files) {
  const pages = batch.pages.map(
    (page) => page && wanted.delete(page.key) ? { ...page, fragment: files.addHashed("fragment", page.fragment) } : void 0
  );
  return { chunks: batch.chunks, filters: batch.filters, pages };
}
async function gatherSources(job, files) {
  const wanted = new Set(job.records.map(({ key }) => key));
  const sources = [
    ...previousSource(job, wanted, files),
    ...job.batches.map((batch) => batchSource(batch, wanted, files))
  ];
  const fresh = job.records.filter(({ key }) => wanted.has(key));
  let last;
  do {
    last = await indexBatch(job.language, fresh.splice(0, LARGEST_BATCH), job);
    sources.push(batchSource(last, wanted, files));
  } while (fresh.length > 0);
  return { sources, last };
}
async function updateIndex(job) {
  const { language, records } = job;
  const files = new IndexFiles(job.cache, language);
  const { sources, last } = await gatherSources(job, files);
  for (const [name, bytes] of last.runtime) files.add(name, bytes);
  const indexed = new Map(sources.flatMap((source) => source.pages.map((page) => [page?.key, page])));
  const pages = records.flatMap(({ key }) => indexed.get(key) ?? []);
  const numbers = new Map(pages.map((page, number) => [page, number]));
  const parts = sources.map((source) => ({
    ...source,
    numbers: source.pages.map((page) => (page && numbers.get(page)) ?? -1)
  }));
  const ranges = divideWords(mergeWords(parts), (words) => files.addEncoded("chunk", [words]));
  const chunks = ranges.flatMap(({ from, to, ids }) => ids.map((id) => [from, to, id]));
  const filters = mergeFilters(parts).map((filter) => [filter[0], files.addEncoded("filter", filter)]);
  const [version, , , , sorts, metaFields] = last.meta;
  const metaPages = pages.map(({ fragment, words }) => [fragment, words, ""]);
  const hash = files.addEncoded("meta", [version, metaPages, chunks, filters, sorts, metaFields]);
  const wasm = last.entryPoint.languages[language]?.wasm ?? null;
  return {
    pages,
    chunks: chunks.map(([, , id]) => fileNames.chunk(id)),
    filters: filters.map(([, id]) => fileNames.filter(id)),
    files: files.keys,
    entryPoint: { ...last.entryPoint, languages: { [language]: { hash, wasm, page_count: pages.length } } }
  };
}
export {
  updateIndex
};

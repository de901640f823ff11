import {
  recordHead
} from "./src-core-markup.shared.js";
import "./src-core-urls.shared.js";
import {
  sha256
} from "./src-core-hash.shared.js";
import {
  failure
} from "./src-core-problems.shared.js";

// src/search/format.ts
import { gunzipSync } from "node:zlib";
import { Decoder, Encoder } from "./lib-cbor-x-index-no-eval.js";
import { gzipSync } from "./lib-fflate.js";
var ENTRY_POINT = "pagefind-entry.json";
var SIGNATURE = Buffer.from("pagefind_dcd");
var fileNames = {
  meta: (id) => `pagefind.${id}.pf_meta`,
  chunk: (id) => `index/${id}.pf_index`,
  filter: (id) => `filter/${id}.pf_filter`,
  fragment: (id) => `fragment/${id}.pf_fragment`
};
var decoder = new Decoder({ useRecords: false });
var encoder = new Encoder({ useRecords: false });
function unpack(file) {
  return gunzipSync(file).subarray(SIGNATURE.length);
}
function decode(file) {
  return decoder.decode(unpack(file));
}
function encode(value) {
  return Buffer.concat([SIGNATURE, encoder.encode(value)]);
}
function compress(encoded) {
  return gzipSync(encoded, { level: 4, mtime: 0 });
}
function compareWords(a, b) {
  if (a === b) return 0;
  return /[\ud800-\udfff]/.test(a + b) ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : a < b ? -1 : 1;
}

// src/search/chunks.ts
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

// src/search/merge.ts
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

// src/search/pagefind.ts
function confirm(reply) {
  if (reply.errors.length > 0) throw failure(`Pagefind failed: ${reply.errors.join("; ")}`);
  return reply;
}
async function runPagefind(pages, tools, signal) {
  const pagefind = await tools.pagefind();
  const { index } = confirm(await pagefind.createIndex());
  if (!index) throw failure("Pagefind made no index.");
  const stop = () => void pagefind.close();
  signal?.addEventListener("abort", stop);
  try {
    (await Promise.all(pages.map(({ url, html }) => index.addHTMLFile({ url, content: html() })))).forEach(confirm);
    const { files } = confirm(await index.getFiles());
    return new Map(files.map(({ path, content }) => [path, content]));
  } finally {
    signal?.removeEventListener("abort", stop);
    signal?.throwIfAborted();
    await index.deleteIndex();
  }
}

// src/search/update-index.ts
var BATCH = 1e3;
var IndexFiles = class {
  keys = {};
  #job;
  constructor(job) {
    this.#job = job;
  }
  add(name, content, finish = (bytes) => bytes) {
    const key = `search-file:${sha256(content)}`;
    if (!this.#job.cache.getBytes(key)) this.#job.cache.setFile(key, finish(content));
    this.keys[name] = key;
  }
  /** Names a file by its content, and returns the id in that name. */
  addHashed(kind, content, finish) {
    const id = `${this.#job.language}_${sha256(content).slice(0, 12)}`;
    this.add(fileNames[kind](id), content, finish);
    return id;
  }
};
function previousSource({ previous, records, cache }, files) {
  if (!previous) return void 0;
  const read = (names) => names.flatMap((name) => cache.getBytes(previous.files[name] ?? "") ?? []);
  const [chunks, filters] = [read(previous.chunks), read(previous.filters)];
  if (chunks.length < previous.chunks.length || filters.length < previous.filters.length) return void 0;
  const wanted = new Set(records.map(({ key }) => key));
  const pages = previous.pages.map((page) => {
    const name = fileNames.fragment(page.fragment);
    const key = previous.files[name] ?? "";
    if (!wanted.has(page.key) || !cache.getBytes(key)) return void 0;
    files.keys[name] = key;
    return page;
  });
  return { chunks, filters, pages };
}
async function indexBatch(job, records, files) {
  const filler = { url: "/#", html: () => recordHead(job.language, { title: "x", date: "x" }) };
  const made = await runPagefind([filler, ...records], job.tools, job.signal);
  const read = (name) => made.get(name) ?? new Uint8Array();
  const entryPoint = JSON.parse(Buffer.from(read(ENTRY_POINT)).toString());
  const meta = decode(read(fileNames.meta(entryPoint.languages[job.language]?.hash ?? "")));
  for (const [name, bytes] of made) if (name !== ENTRY_POINT && !name.includes(".pf_")) files.add(name, bytes);
  const keys = new Map(records.map(({ url, key }) => [url, key]));
  const pages = meta[1].map(([id, words]) => {
    const fragment = read(fileNames.fragment(id));
    const key = keys.get(JSON.parse(unpack(fragment).toString()).url);
    return key === void 0 ? void 0 : { key, words, fragment: files.addHashed("fragment", fragment) };
  });
  const chunks = meta[2].map(([, , id]) => read(fileNames.chunk(id)));
  return { pages, chunks, filters: meta[3].map(([, id]) => read(fileNames.filter(id))), meta, entryPoint };
}
async function updateIndex(job) {
  const { language, records } = job;
  const files = new IndexFiles(job);
  const kept = previousSource(job, files);
  const known = new Set(kept?.pages.map((page) => page?.key));
  const fresh = records.filter(({ key }) => !known.has(key));
  const first = await indexBatch(job, fresh.slice(0, BATCH), files);
  const sources = kept ? [kept, first] : [first];
  for (let start = BATCH; start < fresh.length; start += BATCH) {
    job.signal?.throwIfAborted();
    sources.push(await indexBatch(job, fresh.slice(start, start + BATCH), files));
  }
  const indexed = new Map(sources.flatMap((source) => source.pages.map((page) => [page?.key, page])));
  const pages = records.flatMap(({ key }) => indexed.get(key) ?? []);
  const numbers = new Map(pages.map((page, number) => [page, number]));
  const parts = sources.map((source) => ({
    ...source,
    numbers: source.pages.map((page) => (page && numbers.get(page)) ?? -1)
  }));
  const store = (kind, value) => files.addHashed(kind, encode(value), compress);
  const chunks = divideWords(mergeWords(parts), (words) => store("chunk", [words])).flatMap(
    ({ from, to, ids }) => ids.map((id) => [from, to, id])
  );
  const filters = mergeFilters(parts).map((filter) => [filter[0], store("filter", filter)]);
  const [version, , , , sorts, metaFields] = first.meta;
  const hash = store("meta", [
    version,
    pages.map(({ fragment, words }) => [fragment, words, ""]),
    chunks,
    filters,
    sorts,
    metaFields
  ]);
  const wasm = first.entryPoint.languages[language]?.wasm ?? null;
  return {
    pages,
    chunks: chunks.map(([, , id]) => fileNames.chunk(id)),
    filters: filters.map(([, id]) => fileNames.filter(id)),
    files: files.keys,
    entryPoint: { ...first.entryPoint, languages: { [language]: { hash, wasm, page_count: pages.length } } }
  };
}
export {
  updateIndex
};

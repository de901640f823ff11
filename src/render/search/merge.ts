import { type Chunk, compareWords, decode, type Filter, type Posting, type Word } from './format.ts';

/** An index of some of a language's pages. */
export interface Part {
  chunks: Uint8Array[];
  filters: Uint8Array[];
  /** For each of its pages, the number in the merged index; -1 drops the page. */
  numbers: number[];
}

/** Gathers the numbered items of several parts under their names. */
function gather<Item>(into: Map<string, Item[]>, name: string, items: Item[]): void {
  if (items.length > 0) into.set(name, into.get(name)?.concat(items) ?? items);
}

function sortedByName<Value>(map: Map<string, Value>): [string, Value][] {
  return [...map].sort(([a], [b]) => compareWords(a, b));
}

/** Turns page numbers that are stored as differences into the merged index's page numbers. */
function renumber(postings: Posting[], numbers: number[]): Posting[] {
  let page = 0;
  return postings.filter((posting) => {
    page += posting[0];
    posting[0] = numbers[page] ?? -1;
    return posting[0] >= 0;
  });
}

function toSteps(postings: Posting[]): Posting[] {
  let previous = 0;
  for (const posting of postings.sort((a, b) => a[0] - b[0])) {
    const page = posting[0];
    posting[0] = page - previous;
    previous = page;
  }
  return postings;
}

function* wordsOf({ chunks }: Part): Generator<Word, undefined> {
  for (const chunk of chunks) yield* decode<Chunk>(chunk)[0];
}

/** The words of all parts, in order. Only one chunk of each part is decoded at a time. */
export function* mergeWords(parts: Part[]): Generator<Word> {
  const readers = parts.map((part) => {
    const words = wordsOf(part);
    return { words, numbers: part.numbers, word: words.next().value };
  });
  for (;;) {
    const [stem] = readers.flatMap(({ word }) => word?.[0] ?? []).sort(compareWords);
    if (stem === undefined) return;
    let postings: Posting[] = [];
    const variants = new Map<string, Posting[]>();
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

export function mergeFilters(parts: Part[]): Filter[] {
  const filters = new Map<string, Map<string, number[]>>();
  for (const { filters: files, numbers } of parts) {
    for (const [name, values] of files.map(decode<Filter>)) {
      const merged = filters.get(name) ?? new Map<string, number[]>();
      for (const [value, pages] of values) {
        gather(
          merged,
          value,
          pages.map((page) => numbers[page] ?? -1).filter((page) => page >= 0),
        );
      }
      if (merged.size > 0) filters.set(name, merged);
    }
  }
  return sortedByName(filters).map(([name, values]) => [
    name,
    sortedByName(values).map(([value, pages]) => [value, pages.sort((a, b) => a - b)]),
  ]);
}

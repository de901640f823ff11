import { compareWords, decode, type Filter } from './format.ts';
import { type EncodedWord, encodeWord, type Posting, readWords } from './words.ts';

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

/** The words of all parts, in order. Only one chunk of each part is unpacked at a time. */
export function* mergeWords(parts: Part[]): Generator<EncodedWord> {
  const readers = parts.map(({ chunks, numbers }) => {
    const words = readWords(chunks, numbers);
    return { words, word: words.next().value };
  });
  for (;;) {
    let stem: string | undefined;
    for (const { word } of readers)
      if (word && (stem === undefined || compareWords(word.stem, stem) < 0)) stem = word.stem;
    if (stem === undefined) return;
    let postings: Posting[] = [];
    const variants = new Map<string, Posting[]>();
    for (const reader of readers) {
      if (reader.word?.stem !== stem) continue;
      postings = postings.concat(reader.word.postings);
      for (const [spelling, found] of reader.word.variants) gather(variants, spelling, found);
      reader.word = reader.words.next().value;
    }
    if (postings.length > 0 || variants.size > 0)
      yield encodeWord({ stem, postings, variants: sortedByName(variants) });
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

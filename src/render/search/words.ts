// A chunk of Pagefind's index is [[word, …]], where
//   word    = [stem, [posting, …], [[spelling, [posting, …]], …]]
//   posting = [page, [position, …], [position in the metadata, …]], with the page as a step from the previous posting's
// Positions are most of an index, and a merge never changes them, so they are copied as bytes and never decoded.
import { CborReader, CborWriter, LIST, NUMBER } from './cbor.ts';
import { SIGNATURE, unpack } from './format.ts';

/** A word's occurrences on one page. Its two lists of positions lie in `bytes`. */
export interface Posting {
  page: number;
  positions: number;
  bytes: Buffer;
  start: number;
  end: number;
}

export interface Word {
  stem: string;
  postings: Posting[];
  variants: [spelling: string, postings: Posting[]][];
}

export interface EncodedWord {
  stem: string;
  /** Pagefind's measure of its size. */
  weight: number;
  bytes: Buffer;
}

function readPostings(reader: CborReader, numbers: number[]): Posting[] {
  const postings: Posting[] = [];
  let oldPage = 0;
  for (let left = reader.head(); left > 0; left--) {
    reader.head();
    oldPage += reader.head();
    const start = reader.at;
    const positions = reader.skipNumbers() + reader.skipNumbers();
    const page = numbers[oldPage] ?? -1;
    if (page >= 0) postings.push({ page, positions, bytes: reader.bytes, start, end: reader.at });
  }
  return postings;
}

/** The words of these chunks. `numbers` has each page's new number, or -1 to drop it. */
export function* readWords(chunks: Uint8Array[], numbers: number[]): Generator<Word, undefined> {
  for (const chunk of chunks) {
    const reader = new CborReader(unpack(chunk));
    reader.head();
    for (let wordsLeft = reader.head(); wordsLeft > 0; wordsLeft--) {
      reader.head();
      const word: Word = { stem: reader.text(), postings: readPostings(reader, numbers), variants: [] };
      for (let left = reader.head(); left > 0; left--) {
        reader.head();
        word.variants.push([reader.text(), readPostings(reader, numbers)]);
      }
      yield word;
    }
  }
}

const writer = new CborWriter();

/** Writes postings in the order of their pages, and gives their weight. */
function writePostings(postings: Posting[]): number {
  let previous = 0;
  let weight = 0;
  writer.head(LIST, postings.length);
  for (const { page, positions, bytes, start, end } of postings.sort((a, b) => a.page - b.page)) {
    writer.head(LIST, 3);
    writer.head(NUMBER, page - previous);
    writer.copy(bytes, start, end);
    previous = page;
    weight += positions + 1;
  }
  return weight;
}

export function encodeWord({ stem, postings, variants }: Word): EncodedWord {
  writer.head(LIST, 3);
  writer.text(stem);
  let weight = writePostings(postings);
  writer.head(LIST, variants.length);
  for (const [spelling, found] of variants) {
    writer.head(LIST, 2);
    writer.text(spelling);
    weight += writePostings(found) + 1;
  }
  return { stem, weight, bytes: writer.take() };
}

export function encodeChunk(words: EncodedWord[]): Buffer {
  writer.head(LIST, 1);
  writer.head(LIST, words.length);
  return Buffer.concat([SIGNATURE, writer.take(), ...words.map(({ bytes }) => bytes)]);
}

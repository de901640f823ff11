import { compareWords } from './format.ts';
import type { EncodedWord } from './words.ts';

/** The size at which Pagefind starts a new range of words. A query loads whole ranges, so ours must match. */
const RANGE_WEIGHT = 20_000;
/** A range is stored in a few files, so that a new sentence sends a few small ones. */
const FILE_WEIGHT = 6_000;

export interface Range {
  from: string;
  to: string;
  /** The ids of its files. */
  ids: string[];
}

/** Cuts the two words at a boundary down to the first letter that tells them apart, as Pagefind does. */
function meet(before: Range, after: Range): void {
  const [last, first] = [[...before.to], [...after.from]];
  const length = first.findIndex((letter, at) => letter !== last[at]) + 1;
  const to = last.slice(0, length).join('');
  if (compareWords(to, before.from) >= 0) before.to = to;
  after.from = first.slice(0, length).join('');
}

/** Divides ordered words into ranges. `store` keeps one file's words and returns its id. */
export function divideWords(words: Iterable<EncodedWord>, store: (words: EncodedWord[]) => string): Range[] {
  const ranges: Range[] = [];
  let range: Range | undefined;
  let pending: EncodedWord[] = [];
  let rangeWeight = 0;
  let fileWeight = 0;
  const endFile = (): void => {
    if (pending.length > 0) range?.ids.push(store(pending));
    pending = [];
    fileWeight = 0;
  };

  for (const word of words) {
    const { stem, weight } = word;
    if (!range || rangeWeight >= RANGE_WEIGHT) {
      endFile();
      range = { from: stem, to: stem, ids: [] };
      const before = ranges.at(-1);
      if (before) meet(before, range);
      ranges.push(range);
      rangeWeight = 0;
    } else if (fileWeight >= FILE_WEIGHT || weight >= FILE_WEIGHT) {
      endFile();
    }
    pending.push(word);
    range.to = stem;
    rangeWeight += weight;
    fileWeight += weight;
  }
  endFile();
  return ranges;
}

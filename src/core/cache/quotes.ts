// A post's text is in its page and in several feeds. Such a file is stored without the texts that it quotes.
import type { PackReader, Quote, Slot } from './pack.ts';

/** A value's slot, and those of its quotes, each with its place. */
export interface Pieces {
  own: Slot;
  quoted: [slot: Slot, at: number][];
  size: number;
}

/** Cuts out of `bytes` those values of `keys` that follow each other in it. */
export function cutQuotes(
  bytes: Buffer,
  keys: string[],
  read: (key: string) => Buffer | undefined,
): { own: Buffer; quotes: Quote[] } {
  const kept: Buffer[] = [];
  const quotes: Quote[] = [];
  let [from, keptLength] = [0, 0];
  for (const key of keys) {
    const value = read(key);
    const start = value?.length ? bytes.indexOf(value, from) : -1;
    if (!value || start < 0) continue;
    kept.push(bytes.subarray(from, start));
    keptLength += start - from;
    quotes.push([key, keptLength]);
    from = start + value.length;
  }
  return { own: quotes.length > 0 ? Buffer.concat([...kept, bytes.subarray(from)]) : bytes, quotes };
}

/** Reads a whole value into `buffer`, which has its size. Gives nothing when a piece is damaged. */
export function joinPieces({ own, quoted, size }: Pieces, reader: PackReader, buffer: Buffer): Buffer | undefined {
  // The own bytes start out at the end, and move forward to make way for each quote.
  const rest = reader.read(own, buffer.subarray(size - own[2]));
  if (!rest) return undefined;
  let [from, end] = [0, 0];
  for (const [slot, at] of quoted) {
    end += rest.copy(buffer, end, from, at);
    if (!reader.read(slot, buffer.subarray(end))) return undefined;
    end += slot[2];
    from = at;
  }
  return buffer;
}

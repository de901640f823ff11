// MP4 and MOV files are trees of *boxes*: a size, a type of four letters, and then data or more boxes.

export interface Box {
  type: string;
  start: number;
  /** Where its content begins. */
  content: number;
  end: number;
}

export type ReadAt = (offset: number, length: number) => Buffer;

/** The boxes from `start` to `end`. It stops at the first that makes no sense; one that is cut off ends at `end`. */
export function* boxesIn(read: ReadAt, start: number, end: number): Generator<Box> {
  for (let at = start; at + 8 <= end; ) {
    const header = read(at, 16);
    const isLarge = header.readUInt32BE(0) === 1 && header.length === 16;
    const size = isLarge ? Number(header.readBigUInt64BE(8)) : header.readUInt32BE(0) || end - at;
    const headerSize = isLarge ? 16 : 8;
    if (size < headerSize || at + headerSize > end) return;
    yield { type: header.toString('latin1', 4, 8), start: at, content: at + headerSize, end: Math.min(at + size, end) };
    at += size;
  }
}

import { type Box, boxesIn } from './boxes.ts';
import { eraseLocation } from './remove-location.ts';

/** Android and QuickTime write `©xyz`, and ffmpeg writes `loci` in an MP4. */
const PLACE_BOXES = new Set(['©xyz', 'loci']);
/** Such as an iPhone's `com.apple.quicktime.location.ISO6709`. */
const PLACE_KEY = /location|gps|latitude|longitude/i;
/** A position as ISO 6709 spells it: `+52.2297+021.0122+100.0/`. */
export const POSITION = /[+-]\d{1,6}\.\d{2,20}[+-]\d{1,7}\.\d{2,20}(?:[+-][\d.]{1,20})?/g;
const DEEPEST = 8;

function childrenOf(bytes: Buffer, { content, end }: Box, skip = 0): Box[] {
  return [...boxesIn((at, length) => bytes.subarray(at, at + length), content + skip, end)];
}

/** The items of an `ilst` are numbered by their keys' places in `keys`. */
function placeItems(bytes: Buffer, children: Box[]): Box[] {
  const inside = (type: string, skip?: number): Box[] =>
    children.filter((box) => box.type === type).flatMap((box) => childrenOf(bytes, box, skip));
  const keys = inside('keys', 8).map(({ content, end }) => bytes.toString('latin1', content, end));
  return inside('ilst').filter(
    ({ type, start }) => PLACE_BOXES.has(type) || PLACE_KEY.test(keys[bytes.readUInt32BE(start + 4) - 1] ?? ''),
  );
}

function eraseBox(bytes: Buffer, box: Box, depth: number): void {
  if (PLACE_BOXES.has(box.type)) {
    // Players skip a `free` box.
    bytes.fill(0, box.content, box.end).write('free', box.start + 4, 'latin1');
  }
  if ((box.type !== 'udta' && box.type !== 'meta') || depth > DEEPEST) return;
  // In MP4, but not in QuickTime, `meta` starts with four bytes of zeros.
  const hasVersion = box.type === 'meta' && bytes.toString('hex', box.content, box.content + 4) === '00000000';
  const children = childrenOf(bytes, box, hasVersion ? 4 : 0);
  for (const child of children) eraseBox(bytes, child, depth + 1);
  // QuickTime allows no `free` box among the items, so only their values go. A value follows its type and language.
  for (const value of placeItems(bytes, children).flatMap((item) => childrenOf(bytes, item))) {
    if (value.type === 'data') bytes.fill(0, value.content + 8, value.end);
  }
}

/** Blanks the place in `bytes`, which are one whole box of metadata. Nothing moves. */
export function eraseVideoLocation(bytes: Buffer): void {
  for (const box of childrenOf(bytes, { type: '', start: 0, content: 0, end: bytes.length })) eraseBox(bytes, box, 0);
  // XMP, a preview picture's EXIF, and a position in a maker's own box.
  eraseLocation(bytes);
  for (const { 0: position, index } of bytes.toString('latin1').matchAll(POSITION)) {
    bytes.fill(' ', index, index + position.length);
  }
}

// Finds the pictures that a failed transfer leaves behind, without decoding them. Data after a picture's end is usual.
import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../../content/limits.ts';

const PICTURE_NAME = /\.(?:jpe?g|jpe|jfif|a?png|gif|webp|avif)$/i;

/** The segments before the first scan are stepped over, since a thumbnail among them has an end of its own. */
function isWholeJpeg(bytes: Buffer): boolean {
  let at = 2;
  while (at + 4 <= bytes.length) {
    const marker = bytes[at] === 0xff ? bytes.readUInt8(at + 1) : 0;
    if (marker === 0xda) return bytes.includes('ffd9', at, 'hex');
    at += marker < 0xc0 || marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return false;
}

function isWholeGif(bytes: Buffer): boolean {
  const paletteBytes = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(bytes[10]);
  let frames = 0;
  while (bytes[at] === 0x21 || bytes[at] === 0x2c) {
    const isFrame = bytes[at] === 0x2c;
    at += isFrame ? 11 + paletteBytes(bytes[at + 9]) : 2;
    for (let size = bytes[at++]; size; size = bytes[at++]) at += size;
    frames += Number(isFrame);
  }
  return frames > 0 && at <= bytes.length;
}

function isWholeAvif(bytes: Buffer): boolean {
  let at = 0;
  while (at + 8 <= bytes.length) {
    const size = bytes.readUInt32BE(at);
    if (bytes.toString('latin1', at + 4, at + 8) === 'mdat') return at + size <= bytes.length;
    at += Math.max(size, 8);
  }
  return false;
}

/** By the file's start, in hex: its name need not match its format. */
const FORMATS: [RegExp, (bytes: Buffer) => boolean][] = [
  [/^ffd8ff/, isWholeJpeg],
  [/^89504e47/, (bytes) => bytes.lastIndexOf('IEND') > 0],
  [/^47494638/, isWholeGif],
  [/^52494646.{8}57454250/, (bytes) => 8 + bytes.readUInt32LE(4) <= bytes.length],
  [/^.{8}66747970/, isWholeAvif],
  [/^424d.{8}00000000/, (bytes) => bytes.readUInt32LE(2) <= bytes.length],
];

/** False for a picture that is empty, cut off or really an error page, which would stop the build. */
export function isIntact(path: string, name: string): boolean {
  if (!PICTURE_NAME.test(name) || statSync(path).size > LIMITS.imageBytes) return true;
  const bytes = readFileSync(path);
  const start = bytes.toString('hex', 0, 12);
  return FORMATS.some(([signature, isWhole]) => signature.test(start) && isWhole(bytes));
}

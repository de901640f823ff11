import { crc32, inflateSync } from 'node:zlib';
import { MEGABYTE } from '../../../content/limits.ts';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;

type Erase = (bytes: Buffer) => boolean;

export function isPng(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === '\x89PNG';
}

/** PNG needs its own way, because its chunks have checksums and its text may be compressed. */
export function removePngLocation(png: Buffer, erase: Erase): Buffer | undefined {
  const parts = [png.subarray(0, SIGNATURE_BYTES)];
  let found = false;
  let at = SIGNATURE_BYTES;
  while (at + FRAME_BYTES <= png.length) {
    const chunk = png.subarray(at, at + FRAME_BYTES + png.readUInt32BE(at));
    const cleaned = cleanChunk(chunk, erase);
    parts.push(cleaned ?? chunk);
    found ||= cleaned !== undefined;
    at += chunk.length;
  }
  return found ? Buffer.concat([...parts, png.subarray(at)]) : undefined;
}

/** What to put in place of a chunk that has a location. */
function cleanChunk(chunk: Buffer, erase: Erase): Buffer | undefined {
  const type = chunk.toString('latin1', 4, 8);
  if (/^(?:tEXt|zTXt|iTXt)$/.test(type))
    return textHasLocation(type, chunk.subarray(8, -4), erase) ? Buffer.of() : undefined;
  if (type.toLowerCase() !== 'exif') return undefined;
  const copy = Buffer.from(chunk);
  if (!erase(copy.subarray(8, -4))) return undefined;
  copy.writeUInt32BE(crc32(copy.subarray(4, -4)), copy.length - 4);
  return copy;
}

/** ImageMagick writes a chunk for each EXIF tag, and whole profiles in hexadecimal. */
function textHasLocation(type: string, data: Buffer, erase: Erase): boolean {
  const keywordEnd = data.indexOf(0);
  const keyword = data.toString('latin1', 0, keywordEnd);
  if (/GPS/i.test(keyword)) return true;
  const text = textOf(type, data.subarray(keywordEnd + 1));
  if (!keyword.startsWith('Raw profile type')) return erase(text);
  const hexadecimal = text.toString('latin1').trim().split(/\s+/).slice(2).join('');
  return erase(Buffer.from(hexadecimal, 'hex'));
}

/** A copy of a chunk's text; `rest` is what follows the keyword. */
function textOf(type: string, rest: Buffer): Buffer {
  try {
    const options = { maxOutputLength: 16 * MEGABYTE };
    if (type === 'zTXt') return inflateSync(rest.subarray(1), options);
    // A flag and a method, then a language and a translated keyword, each ended by a zero.
    if (type === 'iTXt' && rest[0])
      return inflateSync(rest.subarray(rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1), options);
    return Buffer.from(rest);
  } catch {
    return Buffer.of();
  }
}

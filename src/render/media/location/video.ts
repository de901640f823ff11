// Finds where a video says that it was filmed. Only its metadata is read, which is a few kilobytes of any file.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { MEGABYTE } from '../../../content/limits.ts';
import { type Box, boxesIn, type ReadAt } from './boxes.ts';
import { eraseVideoLocation, POSITION } from './video-metadata.ts';

/** Bytes to write over those of a file. */
export interface Patch {
  offset: number;
  bytes: Buffer;
}

export interface VideoLocation {
  /** They blank the place. */
  patches: Patch[];
  /** Where it may remain all the same. It finishes the sentence "The place is in …". */
  remains?: string;
}

/** A phone's sound recordings hold the place too. */
export const VIDEO_FILE = /\.(?:mp4|m4[va]|mov|qt|3g[p2]|lrv|webm|mkv|avi|ogv|wmv)$/i;

const FIRST_BOXES = new Set(['ftyp', 'moov', 'mdat', 'wide', 'free', 'skip', 'pnot']);
const CONTAINERS = new Set(['moov', 'trak', 'mdia', 'minf', 'stbl']);
/** An editor that rewrites the metadata may leave the old copy in a `free` box. */
const METADATA = new Set(['udta', 'meta', 'uuid', 'free', 'skip']);
const LARGEST_METADATA = 32 * MEGABYTE;
const DEEPEST = 6;
/** The formats of tracks that record a route: GoPro's, DJI's, 360° cameras' and Apple's. */
const ROUTE_TRACK = /^.{12}(?:gpmd|djmd|camm|mebx.*quicktime\.location)/s;

function difference(original: Buffer, changed: Buffer, offset: number): Patch[] {
  if (original.equals(changed)) return [];
  const differs = (byte: number, at: number): boolean => byte !== original[at];
  const first = changed.findIndex(differs);
  return [{ offset: offset + first, bytes: Buffer.from(changed.subarray(first, changed.findLastIndex(differs) + 1)) }];
}

function search(read: ReadAt, boxes: Iterable<Box>, found: VideoLocation, depth = 0): void {
  for (const { type, start, content, end } of boxes) {
    if (CONTAINERS.has(type) && depth < DEEPEST) search(read, boxesIn(read, content, end), found, depth + 1);
    // Dashcams list their route's records in `gps `.
    if (
      type === 'gps ' ||
      (type === 'stsd' && ROUTE_TRACK.test(read(content, Math.min(end - content, 4096)).toString('latin1')))
    ) {
      found.remains = "the camera's own data track";
    }
    if (!METADATA.has(type)) continue;
    if (end - start > LARGEST_METADATA) {
      if (type !== 'free' && type !== 'skip') found.remains = 'metadata too large to read';
      continue;
    }
    const original = read(start, end - start);
    const blanked = Buffer.from(original);
    eraseVideoLocation(blanked);
    found.patches.push(...difference(original, blanked, start));
  }
}

/** Any other format keeps its tags at one of its ends. */
function searchEnds(read: ReadAt, size: number): VideoLocation {
  const ends = [0, Math.max(0, size - MEGABYTE)].map((offset) => read(offset, MEGABYTE).toString('latin1'));
  return { patches: [], remains: ends.some((text) => text.search(POSITION) >= 0) ? 'its tags' : undefined };
}

export function findVideoLocation(path: string): VideoLocation {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const read: ReadAt = (offset, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
    };
    if (!FIRST_BOXES.has(read(4, 4).toString('latin1'))) return searchEnds(read, size);
    const found: VideoLocation = { patches: [] };
    search(read, boxesIn(read, 0, size), found);
    return found;
  } finally {
    closeSync(descriptor);
  }
}

import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { MEGABYTE } from '../../content/limits.ts';
import { unreadable } from '../../content/read-source.ts';
import type { FileRecord, OutputFile } from '../../core/build.ts';
import { type Problem, ProblemError } from '../../core/problems.ts';
import { findVideoLocation, type Patch, VIDEO_FILE, type VideoLocation } from './location/video.ts';
import type { MediaItem, MediaOptions } from './types.ts';
import { whileUnchanged } from './unchanged.ts';

interface VideoFacts extends VideoLocation {
  /** Of the file with its patches. */
  record?: FileRecord;
}

// Nothing is kept between runs: the key would be the file's hash, which costs as much as the result.
const knownFacts = whileUnchanged<VideoFacts>();

async function* patchedChunks(path: string, patches: Patch[]): AsyncGenerator<Buffer> {
  let start = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: MEGABYTE })) {
    for (const { offset, bytes } of patches) {
      const overlaps = offset < start + chunk.length && offset + bytes.length > start;
      if (overlaps) bytes.copy(chunk, Math.max(0, offset - start), Math.max(0, start - offset));
    }
    start += chunk.length;
    yield chunk;
  }
}

async function inspect({ file, absolutePath, isStatic }: MediaItem): Promise<VideoFacts> {
  try {
    const location = findVideoLocation(absolutePath);
    if (isStatic || location.patches.length === 0) return location;
    const digest = createHash('sha256');
    let size = 0;
    for await (const chunk of patchedChunks(absolutePath, location.patches)) {
      digest.update(chunk);
      size += chunk.length;
    }
    return { ...location, record: { hash: digest.digest('hex'), size } };
  } catch (error) {
    throw new ProblemError([unreadable(file, error)]);
  }
}

function warnings({ file, isStatic }: MediaItem, { patches, remains }: VideoFacts): Problem[] {
  if (remains) {
    const message = `This video may hold the place where it was filmed in ${remains}, which cannot be blanked.`;
    const hint =
      'Publish a copy with only picture and sound: ffmpeg -i OLD -map 0:v:0 -map "0:a?" -map_metadata -1 -c copy NEW';
    return [{ severity: 'warning', file, message, hint }];
  }
  if (!isStatic || patches.length === 0) return [];
  const message = 'This video holds GPS data, and files in static/ are published as they are.';
  const hint = "Move it to an entry's files/ folder, where its location is removed, or export it without one.";
  return [{ severity: 'warning', file, message, hint }];
}

/** `blanked` is the video without the place where it was filmed, if it is under `content/` and names one. */
export async function checkVideo(
  item: MediaItem,
  { cache }: MediaOptions,
): Promise<{ blanked?: OutputFile; problems: Problem[] }> {
  if (!VIDEO_FILE.test(item.file)) return { problems: [] };
  const facts = await knownFacts(cache, item.absolutePath, () => inspect(item));
  const chunks = (): AsyncGenerator<Buffer> => patchedChunks(item.absolutePath, facts.patches);
  const blanked: OutputFile | undefined = facts.record && {
    ...facts.record,
    read: () => buffer(chunks()),
    writeTo: (path) => pipeline(chunks, createWriteStream(path)),
  };
  return { blanked, problems: warnings(item, facts) };
}

import { readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { MEGABYTE } from '../../content/limits.ts';
import { unreadable } from '../../content/read-source.ts';
import type { FileRecord, OutputFile } from '../../core/build.ts';
import { sha256, sha256OfLargeFile } from '../../core/hash.ts';
import { failure, ProblemError } from '../../core/problems.ts';
import { encode, recipeOf } from './encode.ts';
import { lfsPointerFault } from './faults.ts';
import { removeLocation } from './location/remove-location.ts';
import type { MediaItem, PublishOptions, Variant } from './types.ts';
import { whileUnchanged } from './unchanged.ts';

const knownRecords = whileUnchanged<FileRecord>();

/** The file itself: a copy, except that a photo under `content/` loses its location. */
export async function originalFile(item: MediaItem, { cache }: PublishOptions): Promise<OutputFile> {
  const { absolutePath, image, isStatic } = item;
  if (image?.withoutLocation && !isStatic) {
    const read = async (): Promise<Uint8Array> => {
      const bytes = await readFile(absolutePath);
      return removeLocation(bytes) ?? bytes;
    };
    return { ...image.withoutLocation, read };
  }
  const record = image?.source.hash ? image.source : await knownRecords(cache, absolutePath, () => recordOf(item));
  return { ...record, copyFrom: absolutePath, read: () => readFile(absolutePath) };
}

async function recordOf({ file, absolutePath }: MediaItem): Promise<FileRecord> {
  let bytes: Buffer;
  try {
    const { size } = statSync(absolutePath);
    if (size > MEGABYTE) return { hash: await sha256OfLargeFile(absolutePath), size };
    bytes = readFileSync(absolutePath);
  } catch (error) {
    throw new ProblemError([unreadable(file, error)]);
  }
  const fault = lfsPointerFault(bytes);
  if (fault) throw failure(fault.message, fault.hint, { file });
  return { hash: sha256(bytes), size: bytes.length };
}

/** A variant from the cache, or else newly encoded. One that the host already has is encoded only if it is read. */
export async function variantFile(item: MediaItem, variant: Variant, options: PublishOptions): Promise<OutputFile> {
  const { cache, live } = options;
  const recipe = recipeOf(item, variant);
  const key = `variant:${recipe}`;
  const make = (): Promise<Buffer> => encode(item, variant, options);
  const cached = cache.getFile(key, make);
  if (cached) return { ...cached, recipe };
  if (options.encodeOnRead) {
    return {
      hash: '',
      size: 0,
      read: async () => (cache.getFile(key, make) ?? cache.setFile(key, await make())).read(),
    };
  }

  const onHost = live?.files[`public${variant.path}`];
  if (onHost?.recipe !== recipe) return { ...cache.setFile(key, await make()), recipe };
  const read = async (): Promise<Uint8Array> => {
    const made = cache.setFile(key, await make());
    if (made.hash === onHost.hash) return made.read();
    const message = `${variant.path} was made on another kind of machine, and cannot be made the same here.`;
    throw failure(message, 'Publish again with `force`, which sends a new copy.', { file: item.file });
  };
  return { hash: onHost.hash, size: onHost.size, recipe, isOnHostOnly: true, read };
}

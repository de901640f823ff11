import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import { LIMITS } from '../../content/limits.ts';
import { fingerprint } from '../../core/hash.ts';
import { lazy } from '../../core/memoize.ts';
import { packagePath } from '../../core/package-files.ts';
import { messageOf, ProblemError } from '../../core/problems.ts';
import { damageFault } from './faults.ts';
import type { MediaItem, MediaOptions, Variant } from './types.ts';

/** Raise this when a change here alters the encoded bytes. Otherwise hosts keep the variants of the older version. */
const ENCODING_VERSION = 1;

/** The default effort takes five times as long, for a few per cent. */
const AVIF_EFFORT = 2;
/** AVIF needs a lower quality setting than WebP to look as good. */
const AVIF_QUALITY_RATIO = 0.7;

/** What libraries say of ordinary files from some phones and editors. Any other warning means damage. */
const HARMLESS =
  /Invalid SOS parameters|extraneous bytes|unknown JFIF revision|Adobe color transform|iCCP|profile|exif/i;

const sharpVersion = lazy(
  (): string => JSON.parse(readFileSync(packagePath('native/package.json'), 'utf8')).dependencies.sharp,
);

/** A variant's "recipe": a hash of everything that it is made from. It does not load sharp. */
export function recipeOf(item: MediaItem, { width, format, quality }: Variant): string {
  return fingerprint(ENCODING_VERSION, sharpVersion(), item.image?.source.hash, width, format, quality);
}

/** sharp converts to sRGB and drops all metadata by itself. */
export function encode(item: MediaItem, { width, format, quality }: Variant, options: MediaOptions): Promise<Buffer> {
  return decode(item, options, (image) => {
    const resized = image.resize({ width, withoutEnlargement: true });
    if (format === 'webp') return resized.webp({ quality });
    return resized.avif({ quality: Math.ceil(quality * AVIF_QUALITY_RATIO), effort: AVIF_EFFORT });
  });
}

/** Reads the whole image, since a cut-off file still has a sound header. */
export async function proveSound(item: MediaItem, options: MediaOptions): Promise<void> {
  await decode(item, options, (image) => image.resize({ width: 16, height: 16, fit: 'fill' }).raw());
}

async function decode(item: MediaItem, { tools }: MediaOptions, finish: (image: Sharp) => Sharp): Promise<Buffer> {
  const [sharp, bytes] = await Promise.all([tools.sharp(), readFile(item.absolutePath)]);
  const animated = item.image?.raster?.animated ?? false;
  const attempt = (failOn: 'warning' | 'error'): Promise<Buffer> =>
    finish(sharp(bytes, { animated, autoOrient: true, failOn, limitInputPixels: LIMITS.imagePixels })).toBuffer();
  try {
    return await attempt('warning').catch((error) =>
      HARMLESS.test(messageOf(error)) ? attempt('error') : Promise.reject(error),
    );
  } catch (error) {
    throw new ProblemError([{ severity: 'error', file: item.file, ...damageFault(error) }]);
  }
}

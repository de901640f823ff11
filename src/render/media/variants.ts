import { posix } from 'node:path';
import type { ImageSettings } from '../../content/model.ts';
import { nameFault } from '../../content/paths.ts';
import { sha256 } from '../../core/hash.ts';
import type { ImageFacts, MediaItem, Variant } from './types.ts';

/** Enough for a wide column on a dense screen. The original stays in `src` for those who want more. */
const FULL_WIDTH = 1920;
/** Neither WebP nor AVIF can be taller. */
const TALLEST = 16_383;

/** Names each image's variants. `name-640w.webp` is what notACMS calls them, so only a clash changes that. */
export function assignVariants(items: MediaItem[], settings: ImageSettings): void {
  const taken = new Set(items.map(({ path }) => path));
  // notACMS has variants for WebP alone, so those keep their names; and published images choose before drafts.
  const rank = ({ onDemand, isStatic, path }: MediaItem): number =>
    (onDemand ? 4 : 0) + (isStatic ? 2 : 0) + (/\.webp$/i.test(path) ? 0 : 1);
  for (const item of items.toSorted((a, b) => rank(a) - rank(b))) {
    item.variants = variantsOf(item.image, settings).map((variant) => {
      if (isOriginal(variant, item.image)) return { ...variant, path: item.path };
      const path = freePath(item, `-${variant.width}w.${variant.format}`, taken);
      taken.add(path);
      return { ...variant, path };
    });
  }
}

function variantsOf(
  image: ImageFacts | undefined,
  { widths, quality, formats }: ImageSettings,
): Omit<Variant, 'path'>[] {
  const { size, raster } = image ?? {};
  if (!size || !raster) return [];
  const full = Math.min(size.width, Math.max(FULL_WIDTH, ...widths));
  if ((size.height * full) / size.width > TALLEST) return [];
  const all = [...widths.filter((width) => width < full), full];
  return formats
    .filter((format) => format === 'webp' || !raster.animated)
    .flatMap((format) => all.map((width) => ({ width, format, quality })));
}

/** Whether the original can serve as this variant: it is an upright WebP of just that width. */
function isOriginal({ format, width }: Omit<Variant, 'path'>, image: ImageFacts | undefined): boolean {
  return (
    format === 'webp' && image?.raster?.isWebp === true && image.raster.isShownAlike && width === image.size?.width
  );
}

function freePath({ path, file }: MediaItem, suffix: string, taken: Set<string>): string {
  const { dir, name, ext } = posix.parse(path);
  const plain = [name, `${name}-${ext.slice(1).toLowerCase()}`].map((stem) => posix.join(dir, stem + suffix));
  const free = plain.find((candidate) => !taken.has(candidate) && !nameFault(candidate));
  return free ?? posix.join(dir, sha256(file).slice(0, 12) + suffix);
}

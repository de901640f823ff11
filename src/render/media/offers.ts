// Which of an image's files a page offers to the browser.
import type { ImageInfo } from '../../content/references.ts';
import type { OutputFiles } from '../../core/build.ts';
import type { Cache } from '../../core/cache/types.ts';
import { withVersion } from '../../core/picture-versions.ts';
import { urlOf } from '../../core/urls.ts';
import type { MediaItem, Variant } from './types.ts';

type Candidate = Pick<Variant, 'path' | 'width'>;

const keyOf = ({ version }: MediaItem): string => `heavy:${version}`;

/** What an earlier run found. It only spares pages a second rendering: every build weighs the files again. */
export function rememberedHeavy(item: MediaItem, cache: Cache): string[] {
  return (item.variants.length > 0 ? cache.get<string[]>(keyOf(item)) : undefined) ?? [];
}

/** The paths of the variants that are heavier than the original. Nothing, while one of them is not encoded. */
export function weigh(item: MediaItem, files: OutputFiles, cache: Cache): string[] | undefined {
  const sizeOf = (path: string): number => files.get(`public${path}`)?.size ?? 0;
  const paths = item.variants.map(({ path }) => path);
  if (!paths.every(sizeOf)) return undefined;
  const heavy = paths.filter((path) => sizeOf(path) > sizeOf(item.path));
  if (heavy.join() !== rememberedHeavy(item, cache).join()) cache.set(keyOf(item), heavy);
  return heavy;
}

/** The widest must have a stand-in, or a large screen would get a small picture. */
function candidates({ path, image, variants, heavy }: MediaItem, format: Variant['format']): Candidate[] {
  const all = variants.filter((variant) => variant.format === format);
  const light = all.filter((variant) => !heavy.includes(variant.path));
  const widest = all.at(-1);
  if (!widest || light.includes(widest)) return light;
  if (format === 'avif') return [];
  return [...light, image?.size && image.raster?.isShownAlike ? { path, width: image.size.width } : widest];
}

/** What a page needs to show the image. */
export function imageInfo(item: MediaItem, site: { basePath: string }): ImageInfo | undefined {
  if (!item.image?.size) return undefined;
  const { width, height } = item.image.size;
  const sources = (['avif', 'webp'] as const).flatMap((format) => {
    const srcset = candidates(item, format)
      .map((one) => `${withVersion(urlOf(site, one.path), item.version)} ${one.width}w`)
      .join(', ');
    return srcset ? [{ type: `image/${format}`, srcset }] : [];
  });
  return { width, height, sources };
}

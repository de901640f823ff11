import type { Site } from '../../content/model.ts';
import { createReferenceTable } from '../../content/references.ts';
import { inspectImage, isImage } from './inspect.ts';
import { listItems } from './items.ts';
import { mapItems } from './map-items.ts';
import type { ImageFacts, MediaOptions, MediaPlan } from './types.ts';
import { whileUnchanged } from './unchanged.ts';
import { assignVariants, imageInfo } from './variants.ts';

const knownFacts = whileUnchanged<ImageFacts>();

/** Measures the images and names every file, so that pages can be rendered. `publishMedia` reports the faults. */
export async function planMedia(site: Site, options: MediaOptions): Promise<MediaPlan> {
  const items = listItems(site);
  await mapItems('Reading images', items.filter(isImage), options, async (item) => {
    item.image = await knownFacts(options.cache, item.absolutePath, () => inspectImage(item, options));
  });
  assignVariants(items, site.config.images);
  // Where two files have one path, the table keeps the first: that must be the one that is surely published.
  const targets = items
    .toSorted((a, b) => Number(a.onDemand) - Number(b.onDemand))
    .map((item) => ({ path: item.path, mediaFile: item.file, image: imageInfo(item, site.config.basePath) }));
  return { items, references: createReferenceTable(site, targets) };
}

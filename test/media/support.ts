import sharp from 'sharp';
import { resolveReference } from '../../src/content/references.ts';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { VERSIONS_FOLDER } from '../../src/core/picture-versions.ts';
import { planMedia, publishMedia, weighedPlan } from '../../src/render/media/index.ts';
import { load, POST, titled } from '../content/support.ts';

export const FILES = 'content/blog/first/files';

/** Noise, because a plain colour compresses to almost nothing and hides damage. */
export function picture(width = 100, height = 60) {
  const noise = { type: 'gaussian', mean: 128, sigma: 30 };
  return sharp({ create: { width, height, channels: 3, background: 'grey', noise } });
}

/** Runs the media steps on a site folder, or on a new site with one post and these files. */
export async function publish(files, { settings = 'images: {widths: [32, 64]}', referenced = [], ...given } = {}) {
  const { site, root } = await load(typeof files === 'string' ? files : { [POST]: titled(), ...files }, { settings });
  const options = { tools: { sharp: async () => sharp }, cache: memoryCache(), ...given };
  const plan = await planMedia(site, options);
  const result = await publishMedia(plan, new Set(referenced), options);
  const { references } = weighedPlan(site, plan, result.files, options);
  return {
    ...result,
    root,
    names: [...result.files.keys()]
      .map((name) => name.slice('public'.length))
      .filter((path) => !path.startsWith(VERSIONS_FOLDER))
      .sort(),
    read: async (path) => Buffer.from(await result.files.get(`public${path}`).read()),
    /** The names and widths in each `srcset` of a picture in `FILES`, best format first. */
    offered: (name) =>
      resolveReference(references, POST, `files/${name}`).image.sources.map(({ srcset }) =>
        srcset.replace(/\/media\/first\/|\?v=\w{12}/g, ''),
      ),
    resolve: (href, from = POST) => resolveReference(references, from, href),
  };
}

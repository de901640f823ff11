import { looseKey } from '../../core/suggest.ts';
import { isMap } from '../data-file.ts';
import type { Entry } from '../model.ts';
import type { FrontMatter } from '../schema/front-matter.ts';
import { looseText } from './fields.ts';

type Cover = Pick<Entry, 'image' | 'imageAlt' | 'coverKey'>;

/** What other generators' themes call a cover, in the form of `looseKey`. The plainest come first. */
const COVER_KEYS = [
  /^(?:cover|hero|featured?|banner|header|main|post)(?:image|img|photo|picture)$/,
  /^(?:image|cover|hero|feature|banner|header)$/,
  /^(?:thumbnail|teaser|og|social)(?:image|img)?$/,
];
/** Where such a key is a map, as in `cover.image`. */
const INNER_KEYS = ['image', 'src', 'path', 'url', 'feature', 'overlay_image', 'teaser'];
const IMAGE = /^https:\/\/\S+$|\.(?:avif|gif|jpe?g|png|svg|webp)(?:\?|$)/i;

const firstText = (values: unknown[]): string | undefined => values.flatMap(looseText)[0];

function coverUnder(key: string, keys: Record<string, unknown>): Cover | undefined {
  const value = keys[key];
  const inner = isMap(value) ? value : { image: value };
  const image = firstText(INNER_KEYS.map((name) => inner[name]));
  if (!image || !IMAGE.test(image) || inner.hidden === true) return undefined;
  const altKey = Object.keys(keys).find((name) => looseKey(name) === `${looseKey(key)}alt`) ?? '';
  return { image, imageAlt: firstText([inner.alt, keys[altKey]]), coverKey: key };
}

function foreignCover(matter: FrontMatter): Cover | undefined {
  // Zola keeps a theme's keys under `extra`, and Hugo under `params`.
  const maps = [matter, matter.extra, matter.params].filter(isMap);
  const covers = COVER_KEYS.flatMap((pattern) =>
    maps.flatMap((keys) =>
      Object.keys(keys).flatMap((key) => (pattern.test(looseKey(key)) && coverUnder(key, keys)) || []),
    ),
  );
  return covers[0];
}

/** The featured image: from `image`, else from a key that plainly means one. */
export function readCover(matter: FrontMatter): Cover {
  const { image, image_alt: alt, images } = matter;
  const own = isMap(image) ? image.path || undefined : looseText(image ?? images)[0];
  const ownAlt = alt ?? (isMap(image) ? image.alt : undefined);
  const foreign = own || image === false || image === '' ? undefined : foreignCover(matter);
  return foreign ? { ...foreign, imageAlt: ownAlt ?? foreign.imageAlt } : { image: own, imageAlt: ownAlt };
}

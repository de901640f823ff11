import { looseKey } from '../../core/suggest.ts';
import { isMap, toList } from '../data-file.ts';
import type { Entry } from '../model.ts';
import type { FrontMatter } from '../schema/front-matter.ts';
import { looseText } from './fields.ts';

type Cover = Pick<Entry, 'image' | 'imageAlt' | 'coverKey'>;

/** What other generators' themes call a cover, in the form of `looseKey`. The plainest come first. */
const COVER_KEYS = [
  /^(?:cover|hero|featured?|banner|header|main|post)(?:image|img|photo|picture)(?:url|path|src)?$/,
  /^(?:images?|img|cover|hero|feature|banner|header)(?:url|path|src)?$/,
  /^(?:thumb(?:nail)?|teaser|preview|og|social|share)(?:image|img)?(?:url|path|src)?$/,
];
/** Where such a key is a map, as in `cover.image`. */
const INNER_KEYS = ['image', 'src', 'path', 'url', 'filename', 'feature', 'overlay_image', 'teaser', 'og_image'];
const IMAGE = /^https:\/\/\S+$|\.(?:avif|gif|hei[cf]|jpe?g|png|svg|tiff?|webp)(?:\?|$)/i;
/** Obsidian writes a file among the keys as "[[wall.jpg]]". */
const WIKI_LINK = /^!?\[\[([^|\]]+).*\]\]$/;

const firstText = (values: unknown[]): string | undefined => values.flatMap(looseText)[0];
const firstImage = (values: unknown[]): string | undefined => firstText(values)?.replace(WIKI_LINK, '$1');

function coverUnder(key: string, keys: Record<string, unknown>): Cover | undefined {
  const [value] = toList(keys[key]);
  const inner = isMap(value) ? value : { image: value };
  const image = firstImage(INNER_KEYS.map((name) => inner[name]));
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
  const own = isMap(image) ? image.path || undefined : firstImage([image ?? images]);
  const ownAlt = alt ?? (isMap(image) ? image.alt : undefined);
  const foreign = own || image === false || image === '' ? undefined : foreignCover(matter);
  return foreign ? { ...foreign, imageAlt: ownAlt ?? foreign.imageAlt } : { image: own, imageAlt: ownAlt };
}

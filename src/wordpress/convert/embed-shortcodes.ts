// Shortcodes that showed something from another site, or from a plugin's own tables.
import type { Handler } from './read-shortcode.ts';

/** By shortcode: the form of an id, and the address that it completes. */
const PAGES = new Map<string, [RegExp, string]>([
  ['youtube', [/^[\w-]{11}$/, 'https://www.youtube.com/watch?v=']],
  ['vimeo', [/^\d+$/, 'https://vimeo.com/']],
  ['dailymotion', [/^[a-z\d]+(?=$|[&_])/i, 'https://www.dailymotion.com/video/']],
  ['wpvideo', [/^[a-z\d]{8}$/i, 'https://videopress.com/v/']],
  ['videopress', [/^[a-z\d]{8}$/i, 'https://videopress.com/v/']],
]);

export const EMBED_SHORTCODES = [
  ...PAGES.keys(),
  ...'embed tweet instagram soundcloud spotify gist googlemaps googlevideo slideshare flickr'.split(' '),
];
export const NEXTGEN_SHORTCODES = 'ngg ngg_images nggallery nggalbum nggtags singlepic imagebrowser'.split(' ');

export const isUrl = (value: string): boolean => /^(?:https?:\/)?\/\S+$/.test(value);

export const embed: Handler = ({ name, attributes, content = '' }) => {
  const [form, start] = PAGES.get(name) ?? [];
  const id = form?.exec(attributes.get('id') ?? attributes.get('guid') ?? attributes.get('0') ?? content.trim())?.[0];
  const url = [content.trim(), ...attributes.values()].find(isUrl) ?? (id && start + id);
  return url ? `<p>${url}</p>` : undefined;
};

export function nextGenWarning(which: string): [string, string] {
  return [
    `NextGEN's ${which} was left out: an export does not say which pictures it showed.`,
    "Copy them from wp-content/gallery to this entry's files/ folder, and add them to the text.",
  ];
}

export const nextGen: Handler = ({ name, attributes }, context) => {
  const id = ['id', 'ids', 'container_ids', 'gallery_ids', 'image_ids', '0'].map((key) => attributes.get(key));
  context.warn(...nextGenWarning(`[${[name, id.find(Boolean) ?? []].flat().join(' ')}]`));
  return '';
};

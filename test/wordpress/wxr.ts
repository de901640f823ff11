import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parse } from 'yaml';
import { importWordPress } from '../../src/wordpress/import.ts';
import { tempFolder } from '../support/folders.ts';

export const HOME = 'https://old.example';
export const UPLOADS = `${HOME}/wp-content/uploads`;
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
/** A picture that differs from others by the text after its end. */
export const picture = (mark) => Buffer.concat([PNG, Buffer.from(mark)]);

const cdata = (text) => `<![CDATA[${String(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
const fields = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<${name}>${cdata(value)}</${name}>`)
    .join('\n');

/** PHP's `serialize`, for text and maps. */
export function php(value) {
  if (typeof value === 'string') return `s:${Buffer.byteLength(value)}:"${value}";`;
  const entries = Object.entries(value);
  return `a:${entries.length}:{${entries.flat().map(php).join('')}}`;
}

function comment({ id, author = 'Reader', text = 'Nice.', approved = 1, date = '2020-04-01 10:00:00', ...rest }) {
  const values = {
    id,
    author,
    content: text,
    approved,
    date,
    author_email: 'reader@example.com',
    author_IP: '192.0.2.9',
    ...rest,
  };
  return `<wp:comment>${fields(Object.fromEntries(Object.entries(values).map(([name, value]) => [`wp:comment_${name}`, value])))}</wp:comment>`;
}

/** One item. `categories` and `tags` are lists of `[slug, name]`, and `terms` has such lists by taxonomy. */
export function post({ id = 1, slug = `post-${id}`, date = '2020-03-04 10:00:00', home = HOME, ...item } = {}) {
  const terms = (domain, list = []) =>
    list.map(([nicename, name]) => `<category domain="${domain}" nicename="${nicename}">${cdata(name)}</category>`);
  const meta = Object.entries(item.meta ?? {}).flatMap(([key, values]) =>
    [values]
      .flat()
      .map((value) => `<wp:postmeta>${fields({ 'wp:meta_key': key, 'wp:meta_value': value })}</wp:postmeta>`),
  );
  const own = fields({
    title: item.title ?? `Post ${id}`,
    link: home + (item.link ?? `/${date.slice(0, 4)}/${date.slice(5, 7)}/${slug}/`),
    'dc:creator': item.author ?? 'editor',
    guid: `${home}/?p=${id}`,
    'content:encoded': item.content ?? 'Text.',
    'excerpt:encoded': item.excerpt,
    'wp:post_id': id,
    'wp:post_date': date,
    'wp:post_date_gmt': item.gmt ?? date,
    'wp:post_modified': item.modified,
    'wp:post_name': slug,
    'wp:status': item.status ?? 'publish',
    'wp:post_parent': item.parent,
    'wp:menu_order': item.order,
    'wp:post_type': item.type ?? 'post',
    'wp:post_password': item.password,
    'wp:is_sticky': item.sticky,
    'wp:attachment_url': item.url,
  });
  const parts = [
    ...terms('category', item.categories),
    ...terms('post_tag', item.tags),
    ...terms('nav_menu', item.menus),
    ...Object.entries(item.terms ?? {}).flatMap(([taxonomy, list]) => terms(taxonomy, list)),
  ];
  return `<item>\n${[own, ...parts, ...meta, ...(item.comments ?? []).map(comment)].join('\n')}\n</item>\n`;
}

export const page = (item) => post({ type: 'page', link: `/${item.slug}/`, ...item });

/** `sizes` are the names of its smaller copies. */
export function attachment({ id, name, sizes = [], original, uploads = UPLOADS, alt, ...item }) {
  const metadata = {
    file: name,
    sizes: { ...sizes.map((file) => ({ file })) },
    ...(original && { original_image: original }),
  };
  const meta = { _wp_attached_file: name, _wp_attachment_metadata: php(metadata), _wp_attachment_image_alt: alt ?? [] };
  const usual = { slug: `file-${id}`, link: `/file-${id}/`, content: '', status: 'inherit' };
  return post({ ...usual, id, type: 'attachment', url: `${uploads}/${name}`, meta, ...item });
}

export const category = (id, slug, name, parent = '') =>
  `<wp:category>${fields({ 'wp:term_id': id, 'wp:category_nicename': slug, 'wp:category_parent': parent, 'wp:cat_name': name })}</wp:category>`;

export function wxr(items, { home = HOME, siteUrl = home, language = 'en-US' } = {}) {
  return `<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/">
<channel>
<title>Old &amp; good</title><link>${home}</link><description>Notes</description><language>${language}</language>
<wp:wxr_version>1.2</wp:wxr_version><wp:base_site_url>${siteUrl}</wp:base_site_url><wp:base_blog_url>${home}</wp:base_blog_url>
<wp:author>${fields({ 'wp:author_id': 1, 'wp:author_login': 'editor', 'wp:author_display_name': 'The Editor' })}</wp:author>
${[items].flat().join('')}</channel>
</rss>
`;
}

/** Every file under `folder`, with its bytes as Latin-1 text. */
export function snapshot(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

/** Imports whole exports, given as text or bytes. `uploads` is a tree of files. Names are under `content/`. */
export async function importFiles(exports, { uploads, into = join(tempFolder(), 'site'), ...options } = {}) {
  const folder = tempFolder(Object.fromEntries(exports.map((content, index) => [`${index}.xml`, content])));
  const result = await importWordPress({
    exports: exports.map((_, index) => join(folder, `${index}.xml`)),
    uploads: typeof uploads === 'object' ? tempFolder(uploads) : uploads,
    into,
    ...options,
  });
  const read = (name) => readFileSync(join(into, 'content', name), 'utf8');
  const parts = (name) => /^---\n(.*?\n)---\n\n?(.*)$/s.exec(read(`${name}/${result.settings.locale}.md`));
  return {
    ...result,
    into,
    read,
    yaml: (name) => parse(read(name)),
    matter: (name) => parse(parts(name)[1]),
    body: (name) => parts(name)[2].trimEnd(),
    names: () => Object.keys(snapshot(join(into, 'content'))),
    messages: result.problems.map(({ message }) => message),
  };
}

export function importItems(items, { channel, ...options } = {}) {
  return importFiles([wxr(items, channel)], options);
}

import { posix } from 'node:path';
import { slugify } from '../../content/terms.ts';
import type { Blog } from '../blog/blog.ts';
import { prettyPathOf } from '../blog/old-site.ts';
import type { Summary } from '../blog/survey.ts';
import type { Findings } from '../findings.ts';
import type { Destination } from './destination.ts';
import { folderName, safeName, UniqueNames } from './names.ts';
import type { SiteWriter } from './writer.ts';

/** Where an item goes. */
export interface Placement {
  item: Summary;
  file: string;
  path: string;
}

export interface PlacementSetup {
  blog: Blog;
  destination: Destination;
  writer: SiteWriter;
  keepUrls: boolean;
  findings: Findings;
}

export const BLOG_PATH = '/blog/';
/** The folder under `content/` for public uploads that belong to no entry. */
export const LOOSE_UPLOADS = 'uploads';

/** Paths that the build or nginx answers itself, or soon will as the blog grows. */
const GENERATED =
  /^\/(?:(?:feed|search|404|500|pagefind|api\/contact|sitemap\.xml|robots\.txt|llms\.txt)\/|(?:404|500|index)\.html|(?:blog|tag|archive)\/(?:.+\/)?page\/\d+\/|(?:blog|tag)\/[^/]+\/feed\/|tag\/[^/]+\/|archive\/\d{4}\/(?:\d\d\/)?)$/i;
const ORDER = ['published', 'scheduled', 'draft'];

function slugOf(item: Summary): string {
  const slug = safeName(item.slug) || safeName(slugify(item.title), 100) || String(item.id ?? 'untitled');
  return slug.replace(/\.(html?|xml)$/i, '-$1');
}

/** A page under its ancestors. One that was not public does not lend its name. */
function nestedPath(page: Summary, blog: Blog): string {
  const line = [page];
  for (
    let parent = blog.byId.get(page.parent ?? 0);
    parent && !line.includes(parent);
    parent = blog.byId.get(parent.parent ?? 0)
  ) {
    if (parent.visibility !== 'published' || line.length > 20) break;
    line.unshift(parent);
  }
  return `/${line.map(slugOf).join('/')}/`;
}

function oldPath(item: Summary, blog: Blog): string | undefined {
  const segments = (prettyPathOf(blog.site, item.link) ?? '')
    .replace(/^\/index\.php/, '')
    .split('/')
    .map((segment) => safeName(segment))
    .filter(Boolean);
  if (segments.length === 0) return undefined;
  return `/${segments.join('/')}${item.link.endsWith('.html') ? '' : '/'}`;
}

function wantedPath(item: Summary, { blog, keepUrls }: PlacementSetup): string {
  if (item === blog.frontPage) return '/';
  if (item === blog.postsPage) return BLOG_PATH;
  if (item.type !== 'post') return oldPath(item, blog) ?? nestedPath(item, blog);
  return (keepUrls ? oldPath(item, blog) : undefined) ?? `${BLOG_PATH}${slugOf(item)}/`;
}

function claimPath(item: Summary, wanted: string, paths: UniqueNames, blog: Blog): string {
  if (wanted === '/' && paths.claim('/') === '/') return '/';
  const path = wanted === '/' ? nestedPath(item, blog) : wanted;
  const [, before = '', after = ''] = /^(.*?)(\/|\.html)$/s.exec(path) ?? [];
  // Any name after `/tag/` may be a tag's.
  return paths.claim(before.replace(/^\/tag\//i, '/tag-'), after);
}

function newFile(item: Summary, path: string, folders: UniqueNames, locale: string): string {
  if (item.type === 'post') return `content/blog/${folders.claim(folderName(slugOf(item)))}/${locale}.md`;
  const name =
    path
      .replace(/\.html$/, '')
      .split('/')
      .filter(Boolean)
      .join('-') || 'home';
  return `content/pages/${folders.claim(folderName(name))}/${locale}.md`;
}

/** The files of earlier imports by item key, wherever the owner has moved them. */
function earlierFiles({ destination, writer }: PlacementSetup): Map<string, string> {
  const present = new Set(destination.files);
  const files = new Map(writer.ledger.entries);
  for (const { id, file } of destination.entries) {
    if (id && !present.has(files.get(String(id)) ?? '')) files.set(String(id), file);
  }
  return files;
}

/** Gives every entry a file and a path of its own. What was public chooses first. */
export function placeEntries(setup: PlacementSetup): Placement[] {
  const { blog, destination, writer, findings } = setup;
  const earlier = earlierFiles(setup);
  const rewritten = new Set(
    blog.entries.flatMap(({ key }) => earlier.get(key) ?? []).filter((file) => writer.isUntouched(file)),
  );
  const fixed = new Map(
    destination.entries.filter(({ file }) => !rewritten.has(file)).map(({ file, path }) => [file, path]),
  );
  const paths = new UniqueNames(fixed.values(), (path) => GENERATED.test(path));
  // A folder's name is part of its media's URLs, so it is unique in the whole site.
  const usedFolders = [...destination.files, ...earlier.values()].flatMap((file) =>
    posix.dirname(file).split('/').slice(2),
  );
  const folders = new UniqueNames([...usedFolders, 'files', LOOSE_UPLOADS]);
  const rank = (item: Summary): number => ORDER.indexOf(item.visibility) * 2 + (item === blog.postsPage ? 0 : 1);

  return blog.entries
    .toSorted((a, b) => rank(a) - rank(b) || (a.id ?? a.ordinal) - (b.id ?? b.ordinal))
    .map((item) => {
      const earlierFile = earlier.get(item.key);
      const fixedPath = fixed.get(earlierFile ?? '');
      if (earlierFile && fixedPath) return { item, file: earlierFile, path: fixedPath };
      const wanted = wantedPath(item, setup);
      const path = claimPath(item, wanted, paths, blog);
      const file = earlierFile ?? newFile(item, path, folders, destination.locale);
      if (path !== wanted && item.visibility === 'published') {
        const hint = 'Change its `slug` if you prefer another.';
        findings.warn(`"${item.title}" is at ${path}, because ${wanted} is taken.`, hint, { file });
      }
      return { item, file, path };
    });
}

import type { Blog } from '../blog/blog.ts';
import type { Summary } from '../blog/survey.ts';
import type { Findings } from '../findings.ts';
import type { Destination } from './destination.ts';
import { folderName, UniqueNames } from './names.ts';
import { nestedPath, slugOf, wantedPath } from './paths.ts';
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

/** The folder under `content/` for public uploads that belong to no entry. */
export const LOOSE_UPLOADS = 'uploads';

/** Paths that the build or nginx answers itself, or soon will as the blog grows. */
const GENERATED =
  /^\/(?:(?:feed|search|404|500|pagefind|api\/contact|sitemap\.xml|robots\.txt|llms\.txt)\/|(?:404|500|index)\.html|(?:blog|tag|archive)\/(?:.+\/)?page\/\d+\/|(?:blog|tag)\/[^/]+\/feed\/|tag\/[^/]+\/|archive\/(?:19|20)\d\d\/(?:\d\d\/)?)$/i;
const ORDER = ['published', 'scheduled', 'draft'];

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

/** Hands out paths and folders that nothing in the site has yet. */
class Placer {
  private readonly setup: PlacementSetup;
  private readonly earlier: Map<string, string>;
  /** The path of each file that the import will not change. */
  private readonly fixed: Map<string, string>;
  /** The files of unedited samples, by path. */
  private readonly samples: Map<string, string>;
  private readonly paths: UniqueNames;
  private readonly folders: UniqueNames;

  constructor(setup: PlacementSetup) {
    const { blog, destination, writer } = setup;
    this.setup = setup;
    this.earlier = earlierFiles(setup);
    const own = blog.entries.flatMap(({ key }) => this.earlier.get(key) ?? []);
    const rewritten = new Set(own.filter((file) => writer.isUntouched(file)));
    const staying = destination.entries.filter(({ file }) => !rewritten.has(file));
    this.fixed = new Map(staying.map(({ file, path }) => [file, path]));
    this.samples = new Map(staying.filter(({ isSample }) => isSample).map(({ file, path }) => [path, file]));
    this.paths = new UniqueNames(this.fixed.values(), (path) => GENERATED.test(path));
    // A folder's name is part of its media's URLs, so it is unique in the whole site.
    const used = [...destination.files, ...this.earlier.values()].flatMap((file) => file.split('/').slice(2, -1));
    this.folders = new UniqueNames([...used, 'files', LOOSE_UPLOADS]);
  }

  place(item: Summary): Placement {
    const { blog, destination, keepUrls, findings } = this.setup;
    const earlierFile = this.earlier.get(item.key);
    const fixedPath = this.fixed.get(earlierFile ?? '');
    if (earlierFile && fixedPath) return { item, file: earlierFile, path: fixedPath };
    const wanted = wantedPath(item, blog, keepUrls);
    const sample = earlierFile ? undefined : this.takeSample(item, wanted);
    if (sample) return { item, file: sample, path: wanted };
    const path = claimPath(item, wanted, this.paths, blog);
    const file = earlierFile ?? newFile(item, path, this.folders, destination.locale);
    if (path !== wanted && item.visibility === 'published') {
      const hint = 'Change its `slug` if you prefer another.';
      findings.warn(`"${item.title}" is at ${path}, because ${wanted} is taken.`, hint, { file });
    }
    return { item, file, path };
  }

  /** Most blogs have an `/about/`, and its old links must not end at a sample text. */
  private takeSample(item: Summary, path: string): string | undefined {
    const file = this.samples.get(path);
    if (!file || item.visibility !== 'published' || file.startsWith('content/blog/') !== (item.type === 'post'))
      return undefined;
    this.samples.delete(path);
    this.setup.writer.adopt(file);
    this.setup.findings.notice(`"${item.title}" took the place of the unedited sample at ${path}.`, undefined, {
      file,
    });
    return file;
  }
}

/** Gives every entry a file and a path of its own. What was public chooses first; a page, to keep its URL, before a post. */
export function placeEntries(setup: PlacementSetup): Placement[] {
  const { entries, postsPage } = setup.blog;
  const placer = new Placer(setup);
  const turn = (item: Summary): number => (item === postsPage ? 0 : item.type === 'post' ? 2 : 1);
  const rank = (item: Summary): number => ORDER.indexOf(item.visibility) * 3 + turn(item);
  return entries
    .toSorted((a, b) => rank(a) - rank(b) || (a.id ?? a.ordinal) - (b.id ?? b.ordinal))
    .map((item) => placer.place(item));
}

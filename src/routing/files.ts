// Which file nginx sends for a path. `nginx/serving.ts` says the same in nginx's language.

/** The paths of a site's files under `public/`: `/index.html`, `/feed/index.xml`, `/photo.jpg`. */
export type Files = ReadonlySet<string>;

/** What answers for a folder, in this order. */
export const INDEX_FILES = ['index.html', 'index.xml'];

/** A path in which a name starts with a dot, other than a first `/.well-known/`. */
export const HIDDEN_PATH = /(?!^\/\.well-known\/)\/\./;

export function fileAt(files: Files, path: string): string | undefined {
  if (HIDDEN_PATH.test(path)) return undefined;
  if (!path.endsWith('/')) return files.has(path) ? path : undefined;
  return INDEX_FILES.map((name) => path + name).find((file) => files.has(file));
}

/** The usual address of a file: its folder's, for an index file. */
export function pathOfFile(file: string): string {
  return INDEX_FILES.some((name) => file.endsWith(`/${name}`)) ? file.replace(/[^/]+$/, '') : file;
}

/** The files that are served, among the names of a build's files. */
export function publicFiles(names: Iterable<string>): Set<string> {
  return new Set([...names].filter((name) => name.startsWith('public/')).map((name) => name.slice('public'.length)));
}

import { posix } from 'node:path';
import { decodePath, urlOf } from '../core/urls.ts';
import type { Site } from './model.ts';

export interface ImageInfo {
  /** After EXIF rotation. */
  width: number;
  height: number;
  /** Best format first. The last suits the `img` element itself. Empty when there are no variants, as for SVG. */
  sources: { type: string; srcset: string }[];
}

export interface Target {
  path: string;
  /** A post's path without the site's `permalink`. Links that were written for it still lead to the post. */
  plainPath?: string;
  /** The file under `content/` or `static/`, when the target is not an entry. */
  mediaFile?: string;
  /** A picture's, for `withVersion`. */
  version?: string;
  image?: ImageInfo;
}

/** All that a link in Markdown can lead to. */
export interface ReferenceTable {
  origin: string;
  basePath: string;
  /** The decoded base path, which links may include or omit. Unset if a path of the site begins the same way. */
  optionalPrefix?: string;
  /** Published entries, media and static files, by their file. */
  byFile: Map<string, Target>;
  /** Media and static files, and the variants of images, by their path. */
  byPath: Map<string, Target>;
  /** Other names for the files of `byFile`: in lower case, an entry's folder, an entry's path. */
  aliases?: Map<string, string>;
  /** The language of each published entry, by its file. */
  locales?: Map<string, string>;
}

export interface Reference extends Partial<Target> {
  /** What to put in the page. */
  url: string;
  /** `path` is set for `internal` only. `unresolved` is a relative link that names no file. */
  kind: 'internal' | 'external' | 'fragment' | 'unresolved';
  /** Decoded, without `#`. */
  fragment?: string;
}

const HAS_SCHEME_OR_HOST = /^(?:[a-z][a-z0-9+.-]*:|\/\/)/i;

/** Where two files have one path or alias, the first has it. */
export function createReferenceTable(site: Site, media: Target[]): ReferenceTable {
  const { origin, basePath, locales } = site.config;
  const entries = site.entries.filter(({ status }) => status === 'published');
  const byFile = new Map<string, Target>(
    entries.map(({ file, path, plainPath }) => [file, plainPath ? { path, plainPath } : { path }]),
  );
  const byPath = new Map<string, Target>();
  const aliases = new Map<string, string>();
  const alias = (name: string, file: string): void => {
    if (!aliases.has(name)) aliases.set(name, file);
  };
  for (const target of media) {
    if (target.mediaFile) byFile.set(target.mediaFile, target);
    if (!byPath.has(target.path)) byPath.set(target.path, target);
  }
  for (const file of byFile.keys()) alias(file.toLowerCase(), file);
  for (const { file, path, locale, translationKey } of entries) {
    const folder = translationKey.replace(/\/_index$/, '').toLowerCase();
    alias(path, file);
    alias(`${locale}:${folder}`, file);
    if (locale === locales[0].code) alias(folder, file);
  }
  for (const { file, plainPath } of entries) if (plainPath) alias(plainPath, file);
  const prefix = decodePath(basePath);
  const routes = locales.flatMap((locale) => Object.values(locale.routes));
  const paths = [...routes, ...entries.map(({ path }) => path), ...byPath.keys()];
  return {
    origin,
    basePath,
    optionalPrefix: prefix && !paths.some((path) => path.startsWith(`${prefix}/`)) ? prefix : undefined,
    byFile,
    byPath,
    aliases,
    locales: new Map(entries.map(({ file, locale }) => [file, locale])),
  };
}

/** Works out where `href`, written in the file `from`, leads. */
export function resolveReference(table: ReferenceTable, from: string, href: string): Reference {
  const home = table.origin + table.basePath;
  const isOwn = href.startsWith(home) && /^(?:$|[/?#])/.test(href.slice(home.length));
  if (!isOwn && HAS_SCHEME_OR_HOST.test(href)) return { url: href, kind: 'external' };

  const local = isOwn ? href.slice(home.length).replace(/^\/*/, '/') : href;
  const [, written = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(local) ?? [];
  const fragment = hash ? decodePath(hash.slice(1)) : undefined;
  if (!written) return { url: href, kind: 'fragment', fragment };

  const name = isOwn ? decodePath(written) : withoutPrefix(decodePath(written), table.optionalPrefix);
  const target = name.startsWith('/') ? findAbsolute(table, name) : findRelative(table, from, name);
  if (!target) return { url: href, kind: 'unresolved', fragment };
  return { ...target, url: urlOf(table, target.path) + query + hash, kind: 'internal', fragment };
}

function withoutPrefix(path: string, prefix: string | undefined): string {
  return prefix && path.startsWith(`${prefix}/`) ? path.slice(prefix.length) : path;
}

/** A path of the site; or a file, named from `content/` as Hugo does, or from the site's folder as editors do. */
function findAbsolute({ byPath, byFile, aliases }: ReferenceTable, path: string): Target {
  const file = byPath.get(path) ?? byFile.get(`content${path}`) ?? byFile.get(path.slice(1));
  return file ?? byFile.get(aliases?.get(path) ?? '') ?? { path };
}

/** A file or an entry's folder, seen from the file; else a path, seen from the page as a browser would. */
function findRelative(table: ReferenceTable, from: string, name: string): Target | undefined {
  const { byFile, byPath, aliases, locales } = table;
  const file = posix.join(posix.dirname(from), name.replaceAll('\\', '/'));
  const exact = byFile.get(file);
  if (exact) return exact;

  const loose = file.replace(/\/$/, '').toLowerCase();
  const named = (alias: string): Target | undefined => byFile.get(aliases?.get(alias) ?? '');
  const nearFile = named(`${locales?.get(from)}:${loose}`) ?? named(loose);
  const seenFrom = (page: string | undefined): Target | undefined => {
    const path = page && posix.join(page.replace(/[^/]*$/, ''), name);
    return path ? (named(path) ?? named(`${path}/`) ?? byPath.get(path)) : undefined;
  };
  return nearFile ?? seenFrom(byFile.get(from)?.path) ?? seenFrom(byFile.get(from)?.plainPath);
}

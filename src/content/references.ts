import { posix } from 'node:path';
import { decodePath, encodePath } from '../core/urls.ts';

export interface ImageInfo {
  /** After EXIF rotation. */
  width: number;
  height: number;
  /** Best format first. The last is WebP, and suits the `img` element itself. Empty for SVG. */
  sources: { type: string; srcset: string }[];
}

export interface Target {
  path: string;
  /** The file under `content/` or `static/`, when the target is not an entry. */
  mediaFile?: string;
  image?: ImageInfo;
}

/** All that a link in Markdown can lead to. Plain data, so that it can be sent to a worker. */
export interface ReferenceTable {
  origin: string;
  basePath: string;
  /** Published entries, media and static files, by their file. */
  byFile: Map<string, Target>;
  /** Media and static files, by their path. */
  byPath: Map<string, Target>;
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

/** Works out where `href`, written in the file `from`, leads. */
export function resolveReference(table: ReferenceTable, from: string, href: string): Reference {
  const home = `${table.origin}${table.basePath}/`;
  if (href.startsWith(home)) return resolveReference(table, from, href.slice(home.length - 1));
  if (HAS_SCHEME_OR_HOST.test(href)) return { url: href, kind: 'external' };

  const [, written = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(href) ?? [];
  const fragment = hash ? decodePath(hash.slice(1)) : undefined;
  if (!written) return { url: href, kind: 'fragment', fragment };

  const name = decodePath(written);
  const target = name.startsWith('/')
    ? (table.byPath.get(name) ?? { path: name })
    : table.byFile.get(posix.join(posix.dirname(from), name));
  if (!target) return { url: href, kind: 'unresolved', fragment };
  return { ...target, url: table.basePath + encodePath(target.path) + query + hash, kind: 'internal', fragment };
}

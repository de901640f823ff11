// A few of a release's redirects, to ask nginx for. A `location` of the host's own can take them away from the includes.
import type { Build, Manifest } from '../../core/build.ts';
import { matchUrl } from '../../routing/match.ts';
import { requestFor } from '../../routing/redirects/urls.ts';
import { routingFromManifest, storedRouting } from '../../routing/stored.ts';

const MOST_EXTENSIONS = 8;
const MEDIA_FOLDER = /upload|wp-content|image|img|media|photo/i;

export function extensionOf(path: string): string {
  return /\.([a-z][a-z\d]{1,4})$/i.exec(path)?.[1]?.toLowerCase() ?? '';
}

/** One without an extension, and one for each of the commonest extensions: encoded, without the base path. */
export function sampleRedirects({ urls }: Manifest): string[] {
  const kinds = new Map<string, { key: string; count: number }>();
  for (const [key, { kind }] of Object.entries(urls)) {
    // A query is looked up before any location is chosen.
    if (kind !== 'redirect' || key.includes('?')) continue;
    for (const example of examplesOf(key)) {
      const extension = extensionOf(example);
      const known = kinds.get(extension) ?? { key: example, count: extension ? 0 : Number.POSITIVE_INFINITY };
      // A block for `.jpg` may not match a camera's `.JPG`, so lower case is asked for where there is any.
      kinds.set(extension, { key: known.key.endsWith(extension) ? known.key : example, count: known.count + 1 });
    }
  }
  const commonest = [...kinds.values()].sort((a, b) => b.count - a.count).slice(0, MOST_EXTENSIONS + 1);
  return commonest.map(({ key }) => requestFor(key, ''));
}

function examplesOf(key: string): string[] {
  if (!key.endsWith('*')) return [key];
  const page = `${key.slice(0, -1)}any-name`;
  return MEDIA_FOLDER.test(key) ? [page, `${page}.jpg`] : [page];
}

/** Those of the paths that the includes would not answer with a 404. */
export function answeredByIncludes(build: Pick<Build, 'manifest' | 'routing'>, paths: string[]): string[] {
  if (paths.length === 0) return [];
  const { table } = storedRouting(build) ?? routingFromManifest(build.manifest);
  return paths.filter((path) => matchUrl(table, table.basePath + path).status !== 404);
}

import { posix } from 'node:path';
import type { Importer, Syntax } from 'sass';
import { decodePath, encodePath } from '../../../core/urls.ts';
import type { Theme } from '../theme.ts';

const SCHEME = 'theme:';

export function styleUrl(themeName: string): URL {
  return new URL(`${SCHEME}/${encodePath(themeName)}`);
}

export function themeNameOf(url: URL): string {
  return decodePath(url.pathname.slice(1));
}

export function syntaxOf(themeName: string): Syntax {
  return themeName.endsWith('.css') ? 'css' : 'scss';
}

/**
 * Serves `@use` from the theme in memory. Sass asks first with the name resolved against the file that holds it,
 * then with the name as written, which is looked up from `styles/`.
 */
export function styleImporter(theme: Theme): Importer<'sync'> {
  return {
    canonicalize(written) {
      const url = new URL(written, styleUrl('styles/'));
      const found = url.protocol === SCHEME ? findStyle(theme, themeNameOf(url)) : undefined;
      if (found) return styleUrl(found);
      if (written.startsWith(SCHEME)) return null;
      // Giving up here, rather than with null, keeps Sass from going on to the folders in SASS_PATH.
      throw `There is no style "${decodePath(written)}" in layouts/styles.`;
    },
    load(url) {
      const name = themeNameOf(url);
      return { contents: theme.get(name)?.text ?? '', syntax: syntaxOf(name) };
    },
  };
}

function findStyle(theme: Theme, name: string): string | undefined {
  const partial = posix.join(posix.dirname(name), `_${posix.basename(name)}`);
  const endings = ['', '.scss', '.css', '/_index.scss', '/index.scss'];
  const found = endings
    .flatMap((ending) => [name + ending, partial + ending])
    .filter((candidate) => /^styles\/.+\.s?css$/.test(candidate) && theme.has(candidate));
  return found.find((candidate) => theme.get(candidate)?.own) ?? found[0];
}

import { readFileSync } from 'node:fs';
import { decodeText } from '../../content/decode-text.ts';
import { walkFolder } from '../../content/walk.ts';
import { sha256 } from '../../core/hash.ts';
import { packagePath } from '../../core/package-files.ts';
import type { Problem } from '../../core/problems.ts';
import { compareText } from '../../core/urls.ts';
import type { Theme } from './theme.ts';

const FOLDER = 'layouts';
const TEXT_FILE = /\.(?:liquid|s[ac]ss|css|m?js|ya?ml|json)$/i;

/** The default theme, with the site's layouts over it when a site is given. */
export function loadTheme(siteRoot?: string): { theme: Theme; problems: Problem[] } {
  const files: Theme = new Map();
  const problems: Problem[] = [];
  for (const root of siteRoot ? [packagePath('.'), siteRoot] : [packagePath('.')]) {
    const own = root === siteRoot;
    const found = walkFolder(root, FOLDER);
    problems.push(...found.problems);
    for (const { file, absolutePath } of found.files) {
      const bytes = readFileSync(absolutePath);
      const decoded = TEXT_FILE.test(file) ? decodeText(bytes, file) : undefined;
      problems.push(...(decoded?.problems ?? []));
      const name = file.slice(FOLDER.length + 1).replace(/\.yml$/i, '.yaml');
      const replaces = files.get(name);
      files.set(name, { file, own, hash: sha256(bytes), bytes, text: decoded?.text ?? '', replaces });
    }
  }
  return { theme: new Map([...files].sort(([a], [b]) => compareText(a, b))), problems };
}

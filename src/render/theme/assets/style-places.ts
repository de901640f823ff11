import type { Place } from '../../../core/problems.ts';
import type { Theme } from '../theme.ts';

/** The first line of the site's own styles that holds `text`. */
export function findInOwnStyles(theme: Theme, text: string): Place | undefined {
  for (const [name, file] of theme) {
    if (!file.own || !name.startsWith('styles/')) continue;
    const index = file.text.split('\n').findIndex((line) => line.includes(text) && !/^\s*\/\//.test(line));
    if (index >= 0) return { file: file.file, line: index + 1 };
  }
  return undefined;
}

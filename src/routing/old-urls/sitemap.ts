import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { SaxesParser } from 'saxes';
import { failure } from '../../core/problems.ts';
import { decodePath } from '../../core/urls.ts';

/** Calls `take` for each page of a sitemap. Gives the addresses of the sitemaps that an index names. */
export async function readSitemap(
  file: string,
  text: AsyncIterable<string>,
  take: (url: string, line: number) => void,
): Promise<string[]> {
  const parser = new SaxesParser();
  const open: string[] = [];
  const sitemaps: string[] = [];
  let content = '';
  const gather = (piece: string): void => {
    content += piece;
  };
  parser.on('opentag', ({ name }) => {
    open.push(name.replace(/.*:/, ''));
    content = '';
  });
  parser.on('text', gather);
  parser.on('cdata', gather);
  parser.on('closetag', () => {
    if (open.pop() !== 'loc') return;
    if (open.at(-1) === 'url') take(content.trim(), parser.line);
    if (open.at(-1) === 'sitemap') sitemaps.push(content.trim());
  });
  parser.on('error', ({ message }) => {
    // WordPress's plugins often let a blank line slip out before the declaration.
    if (message.includes('XML declaration must be at the start')) return;
    throw failure(`${file} is not a whole sitemap: ${message}`, 'Download it again, as XML and not as a page.');
  });
  for await (const piece of text) parser.write(piece);
  parser.close();
  return sitemaps;
}

/** Where a sitemap that an index names has been saved: beside the index or in its own folder, zipped or not. */
export function savedCopy(index: string, url: string): string | undefined {
  const { pathname = '', search = '' } = URL.parse(url, 'http://host') ?? {};
  const path = posix.normalize(decodePath(pathname));
  const names = [path + search, posix.basename(path) + search];
  return names
    .flatMap((name) => [name, `${name}.gz`, name.replace(/\.gz$/, '')])
    .map((name) => join(dirname(index), name))
    .find((file) => !file.endsWith('/') && file !== join(index) && existsSync(file));
}

// Measures the suggester on the real old addresses of three blogs in ../shared, and prints the figures.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodePath } from '../../src/core/urls.ts';
import { siteAddresses } from '../../src/pipeline/addresses.ts';
import { matchUrl } from '../../src/routing/match.ts';
import { suggester } from '../../src/routing/suggest/suggester.ts';
import { importWordPress } from '../../src/wordpress/import.ts';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { NOW, tools } from '../support/sites.ts';
import { BLOG } from './support/wordpress-blog.ts';

const BLOGS = join(PROJECT, '../shared/blogs');

/** The blog's posts under /blog/, with no redirects. `oldAddresses` gives what a post's text and name say it had. */
function movedBlog(folder, oldAddresses) {
  const urls = {};
  const cases = [];
  for (const file of readdirSync(join(BLOGS, folder), { recursive: true }).sort()) {
    if (!/(?<!_index)\.(?:md|markdown)$/.test(file)) continue;
    const name = file.replace(/^\d{4}-\d\d-\d\d-|(?:\/index)?\.\w+$/g, '');
    const path = `/blog/${name.toLowerCase()}/`;
    urls[path] = { kind: 'page', source: `content/blog/${file}` };
    for (const old of oldAddresses(readFileSync(join(BLOGS, folder, file), 'utf8'), file, name))
      cases.push([old, path]);
  }
  return { urls, cases };
}

const jekyll = () =>
  movedBlog('jekyll/_posts', (_, file, name) => [`/news/${file.slice(0, 10).replaceAll('-', '/')}/${name}/`]);
const rust = () =>
  movedBlog('rust/posts', (text) =>
    [...text.matchAll(/^(?:path = |aliases = \[\s*)"([^"]+)"/gm)].map(([, path]) => `/${path}`),
  );

/** The imported blog without its redirects, which say what is right. */
async function wordpress() {
  const site = tempFolder();
  await importWordPress({ exports: [join(BLOG, 'export.xml')], uploads: join(BLOG, 'uploads'), into: site });
  const { table, urls } = await siteAddresses({ site, now: NOW, tools });
  const asked = readFileSync(join(BLOG, 'urls.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const cases = asked.flatMap(([url, , expected]) => {
    const { location, origin } = matchUrl(table, url);
    return origin && location && !url.includes('?') && expected !== 'any' ? [[url, decodeURIComponent(location)]] : [];
  });
  return { urls: Object.fromEntries(Object.entries(urls).filter(([, { kind }]) => kind !== 'redirect')), cases };
}

test.each([
  ['Jekyll', jekyll],
  ['Rust', rust],
  ['WordPress', wordpress],
])(
  '%s',
  async (name, load) => {
    const { urls, cases } = await load();
    const suggest = suggester({ baseUrl: '', urls });
    const counts = { addresses: cases.length, sure: 0, guessed: 0, guessedRight: 0 };
    const [wrong, wrongWhenDeleted] = [[], []];
    // The harder question: had the page been deleted, would another be taken for it? A twentieth is deleted at a time.
    const paths = Object.keys(urls);
    const without = Array.from({ length: 20 }, (_, part) =>
      suggester({ baseUrl: '', urls: Object.fromEntries(Object.entries(urls).filter((_, at) => at % 20 !== part)) }),
    );
    for (const [old, path] of cases) {
      const found = suggest(old);
      const isRight = found?.url === encodePath(path);
      if (found) counts[found.isSure ? 'sure' : 'guessed'] += 1;
      if (found?.isSure && !isRight) wrong.push(`${old} ${found.url} ${path}`);
      if (isRight && !found.isSure) counts.guessedRight += 1;
      const instead = without[paths.indexOf(path) % 20]?.(old);
      if (instead?.isSure) wrongWhenDeleted.push(`${old} ${instead.url}`);
    }
    console.log(name, counts, { wrong, wrongWhenDeleted });
    expect(counts.sure).toBeGreaterThan(cases.length / 4);
    expect(wrong).toEqual([]);
    expect(wrongWhenDeleted.length).toBeLessThan(cases.length / 100);
  },
  300_000,
);

import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readBuildFolder } from '../../src/core/build-folder/read-folder.ts';
import { encodePath } from '../../src/core/urls.ts';
import { pathOfFile } from '../../src/routing/files.ts';
import { headersFor } from '../../src/routing/headers.ts';
import { matchUrl } from '../../src/routing/match.ts';
import { storedRouting } from '../../src/routing/stored.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite, markdown } from '../support/sites.ts';

const POST = 'content/blog/tide/en.md';
const FILES = {
  'content/_site.yaml': `site:
  name: Test
  base_url: https://blog.example
  locales: { en: { label: English }, pl: { label: Polski } }
`,
  'content/_redirects.yaml': `/gone/: 410
/soon: { to: "/blog/tide/#top", status: 302 }
/news/*: /blog/*
/moved/*: /*
/.old: /blog/tide/
/index.php?page=about: https://example.org/?a=1
wordpress:
  permalink: /%year%/%monthnum%/%postname%/
  categories: [{ id: 2, slug: sea, name: Sea }]
`,
  [POST]: markdown({
    title: 'Tide',
    slug: 'blog/tide',
    date: '2016-07-05',
    categories: ['Sea'],
    redirect_from: ['/Żagiel/'],
    wordpress: { id: 7, link: '/2016/07/tides/', slug: 'tides', old_slugs: ['ebb'] },
  }),
  'content/blog/tide/pl.md': markdown({ title: 'Przypływ', slug: 'blog/przypływ', date: '2016-07-05' }),
  'static/.well-known/a.txt': 'a',
  'static/.well-known/index.html': 'well known',
  'static/both/index.html': 'html',
  'static/both/index.xml': 'xml',
  'static/xml/index.xml': 'only xml',
  'static/bare/a b+%.txt': 'odd',
  'static/notes/index.html': 'named like the base path',
};
const OLD_PATHS = `/gone/ /soon /news/tide /news/sea/feed /moved/xml /moved/both /.old /index.php /%C5%BBagiel/ /2016/07/tides/
  /2016/7/ebb /2016/07/ /category/sea/ /wp-login.php /search/x /bare/ /pl/nowhere /plx /routing.json /manifest.json`;
const ENDINGS = [
  '/',
  '//',
  '/.',
  '/..',
  '/x/..',
  '/%2e%2E',
  '%2F',
  '/.x',
  '/index.html',
  'index.xml',
  'feed/',
  '/page/2',
  ').',
  '%',
  '%00',
];
const PARAMETERS = ['p=7', 'p=8', 'page=about', 's=a+b', 'cat=2', 'feed=rss2', 'name=ebb', 'utm=%2F', ''];
const SPELLINGS = [
  (path) => path.replace(/\/$/, ''),
  (path) => path.toUpperCase(),
  (path) => path.replaceAll('/', '//'),
  (path) => path.replace('e', '%65'),
  (path) => `/x/..${path}`,
];

/** Mostly nothing, so that most URLs are near one that is answered. */
const sometimes = (arbitrary, otherwise) => fc.oneof({ arbitrary: fc.constant(otherwise), weight: 2 }, arbitrary);

describe.each(['', '/notes'])('under the base path "%s"', (base) => {
  let site;
  let routing;
  let nginx;
  beforeAll(async () => {
    site = await buildSite(FILES, { baseUrl: `https://blog.example${base}` });
    routing = storedRouting(await readBuildFolder(site.out));
    nginx = await startNginx({ build: site.out });
  });
  afterAll(() => nginx?.stop());

  test("the status, location, file and policy that a build folder tells are nginx's", async () => {
    const served = [...routing.table.files].map((file) => encodePath(pathOfFile(file)));
    const urls = fc
      .tuple(
        sometimes(fc.constant(''), base),
        fc.oneof(
          ...[served, OLD_PATHS.split(/\s+/), ['/', '/.well-known/', '/xml/']].map((paths) =>
            fc.constantFrom(...paths),
          ),
        ),
        sometimes(fc.constantFrom(...SPELLINGS), (path) => path),
        sometimes(fc.constantFrom(...ENDINGS), ''),
        sometimes(
          fc.shuffledSubarray(PARAMETERS, { maxLength: 3 }).map((all) => `?${all.join('&')}`),
          '',
        ),
      )
      .map(([start, path, spell, ending, query]) => (start + spell(path) + ending).replace(/^\/?/, '/') + query);
    const statuses = new Set();
    for (const url of new Set(fc.sample(urls, { seed: 12, numRuns: 3000 }))) {
      const { status, location, file } = matchUrl(routing.table, url);
      const response = await nginx.get(url);
      expect({ status, location }, url).toEqual({ status: response.status, location: response.headers.location });
      statuses.add(status);
      if (status === 400) continue;
      if (!location) expect(site.read(file), url).toBe(response.body);
      const policy = headersFor(routing.headers, file)['Content-Security-Policy'];
      expect(policy, url).toBe(response.headers['content-security-policy']);
    }
    expect([...statuses].sort()).toEqual([200, 301, 302, 400, 404, 410]);
  });

  test.each([
    ['/soon', 'Old paths and files', { from: '/soon', file: 'content/_redirects.yaml', line: 2 }],
    ['/news/x', 'Everything under /news/', { from: '/news/*', file: 'content/_redirects.yaml', line: 3 }],
    ['/Żagiel', 'Old paths and files', { from: '/Żagiel/', file: POST, line: 6 }],
    ['/2016/07/ebb/', 'WordPress: Posts, pages and attachments', { file: POST, line: 7 }],
    ['/wp-login.php', 'WordPress: Logging in, and the other scripts', { file: 'content/_redirects.yaml', line: 7 }],
    ['/blog/tide/', 'A file', undefined],
    ['/nowhere', 'No file and no redirect', undefined],
  ])('names the rule that decides %s', (url, rule, origin) => {
    const match = matchUrl(routing.table, base + url);
    expect([match.rule, match.origin]).toEqual([rule, origin]);
  });
});

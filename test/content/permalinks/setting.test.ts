import { describe, expect, test } from 'vitest';
import { matchUrl } from '../../../src/routing/match.ts';
import { storedRouting } from '../../../src/routing/stored.ts';
import { tempFolder, writeTree } from '../../support/folders.ts';
import { summary } from '../../support/redirects.ts';
import { buildSite, makeSite, markdown } from '../../support/sites.ts';

const config = (setting) => ({ 'content/_site.yaml': `base_url: https://example.com\n${setting}\n` });
const DATED = config('permalink: /:year/:month/:day/:title/');
const post = (name, matter = {}, body = undefined) => ({
  [`content/blog/_posts/${name}.md`]: markdown({ title: name, ...matter }, body),
});

/** A strict build, so that any warning fails the test. */
async function built(files, options = {}) {
  const build = await buildSite(files, { strict: true, ...options });
  const { table } = storedRouting(build);
  const notices = build.problems.map(({ message }) => message);
  return { ...build, notices, answers: (...urls) => urls.map((url) => summary(matchUrl(table, url))) };
}

describe("the site's permalink", () => {
  test('places every post, unless it has a permalink or a full slug, and no page', async () => {
    const { answers, notices } = await built({
      ...DATED,
      ...post('2023-12-31-review'),
      ...post('2024-12-31-review'),
      ...post('2024-01-01-a', { slug: 'bare' }),
      ...post('2024-01-01-b', { slug: 'notes/full' }),
      ...post('2024-01-01-c', { permalink: '/own/' }),
      'content/about.md': markdown({ title: 'About', date: '2024-01-01' }),
    });
    const paths = [
      '/2023/12/31/review/',
      '/2024/12/31/review/',
      '/2024/01/01/bare/',
      '/notes/full/',
      '/own/',
      '/about/',
    ];
    expect(answers(...paths)).toEqual(paths.map(() => '200'));
    expect(notices).toEqual([]);
  });

  test("answers Jekyll's capitals, also for a post's own permalink", async () => {
    const { answers } = await built(post('2024-01-02-My-Trip', { permalink: '/:year/:month/:day/:title/' }));
    expect(answers('/2024/01/02/my-trip/', '/2024/01/02/My-Trip/')).toEqual(['200', '301 /2024/01/02/my-trip/']);
  });

  test('keeps working a site that was written while the key had no effect', async () => {
    const { answers, read, manifest } = await built({
      ...DATED,
      ...post(
        '2024-01-02-a',
        { redirect_from: ['/2024/01/02/a/'], aliases: ['older'] },
        '[One](/blog/b/) [Two](../c/)',
      ),
      ...post('2024-03-04-b'),
      ...post('2024-03-05-x', { slug: 'c' }),
      'content/_redirects.yaml': '/2024/03/04/b/: /blog/b/\n/short: /blog/b\n',
    });
    expect(answers('/blog/a/', '/blog/older', '/2024/03/04/b/', '/short')).toEqual([
      '301 /2024/01/02/a/',
      '301 /2024/01/02/a/',
      '200',
      '301 /2024/03/04/b/',
    ]);
    expect(read('2024/01/02/a/index.html')).toContain(
      '<a href="/2024/03/04/b/">One</a> <a href="/2024/03/05/c/">Two</a>',
    );
    expect(manifest.urls['/blog/a/']).toMatchObject({ kind: 'redirect', to: '/2024/01/02/a/' });
  });

  test('leaves a post in place when its address is taken or it has no date, and tells nothing of drafts', async () => {
    const { answers, notices } = await built({
      ...config('permalink: /:categories/:title/'),
      ...post('2024-01-02-about'),
      ...post('2024-01-02-search'),
      ...post('2024-01-02-Secret', { draft: true }),
      'content/about.md': markdown({ title: 'About' }),
    });
    expect(answers('/blog/about/', '/blog/search/', '/blog/secret/', '/Secret/')).toEqual(['200', '200', '404', '404']);
    expect(notices).toEqual([
      "The site's `permalink` gives this post /about/, which content/about.md has, so it is at /blog/about/.",
      "The site's `permalink` gives this post /search/, which a generated page has, so it is at /blog/search/.",
    ]);
    const undated = await built({ ...DATED, ...post('undated') });
    expect(undated.notices).toContain(
      "The site's `permalink` has no value for :year in this post, so the post is at /blog/undated/.",
    );
  });

  test.each([
    ['/:yeer/:title/', 'has the unknown placeholder :yeer'],
    ['Link to this post', 'has no :title, :slug or :filename to tell posts apart'],
    ['true', 'names no pattern for posts'],
    ['/../:title', 'has a ".." part'],
  ])('has no effect as %s, and says so', async (value, fault) => {
    const { answers, problems } = await built({ ...config(`permalink: ${value}`), ...post('2024-01-02-a') });
    expect(answers('/blog/a/')).toEqual(['200']);
    expect(problems).toMatchObject([
      { severity: 'notice', line: 2, message: `\`permalink\` ${fault}, so it has no effect.` },
    ]);
  });

  test('moves translations under their prefix, and takes effect on a warm cache', async () => {
    const languages = 'locales: [en, pl]';
    const site = makeSite({ ...config(languages), ...post('2024-01-02-a'), ...post('2024-01-02-a.pl') });
    const cache = tempFolder();
    await built(site, { cache });
    const { answers } = await built(writeTree(site, config(`${languages}\npermalink: date`)), { cache });
    expect(answers('/2024/01/02/a.html', '/pl/blog/a/')).toEqual(['200', '301 /pl/2024/01/02/a.html']);
  });
});

describe('the usual addresses', () => {
  const USUAL = ['/feed.xml', '/index.xml', '/rss.xml', '/atom.xml', '/favicon.ico'];

  test('of the feed and the icon answer on an empty site', async () => {
    const { answers } = await built({}, { baseUrl: 'https://example.com/notes' });
    const icon = expect.stringMatching(/^302 \/notes\/assets\/favicon\.\w{12}\.svg$/);
    expect(answers(...USUAL.map((path) => `/notes${path}`))).toEqual([...Array(4).fill('301 /notes/feed/'), icon]);
  });

  test("yield to the owner's files and redirects", async () => {
    const { answers } = await built({
      'static/feed.xml': '<rss/>',
      'static/favicon.ico': 'icon',
      'content/_redirects.yaml': '/index.xml: https://feeds.example/a\n/rss*: 410\n',
    });
    expect(answers(...USUAL)).toEqual(['200', '301 https://feeds.example/a', '410', '301 /feed/', '200']);
  });

  test('include a WordPress permalink followed by /amp/', async () => {
    const { answers } = await built(post('2016-07-05-tide', { wordpress: { id: 7, link: '/2016/07/tides/' } }));
    expect(answers('/2016/07/tides/amp/')).toEqual(['301 /blog/tide/']);
  });
});

import { XMLParser } from 'fast-xml-parser';
import RssParser from 'rss-parser';
import { SaxesParser } from 'saxes';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { renderSitemap } from '../../src/render/pages/documents/sitemap.ts';
import { buildSite, markdown } from '../support/sites.ts';

const TITLE = '</script><b>&"';
const BASE = 'https://blog.example/notes';
const parseXml = (text) => {
  new SaxesParser({ xmlns: true }).write(text).close();
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(text);
};

describe('a site under a base path, with awkward text', () => {
  let site;
  const feed = (name) => new RssParser({ customFields: { item: ['media:content'] } }).parseString(site.read(name));
  beforeAll(async () => {
    const photo = await sharp({ create: { width: 700, height: 400, channels: 3, background: 'teal' } })
      .jpeg()
      .toBuffer();
    site = await buildSite({
      'content/_site.yaml': `name: "A & B"\nbase_url: ${BASE}/\nrss_limit: 2\nlocales: {en: {}, pl: {}}\n`,
      'content/blog/a/en.md': markdown(
        { title: TITLE, slug: 'blog/a', date: '2026-03-01', tags: ['R&D'], category: 'notes', image: 'files/p.jpg' },
        'See [b](../b/en.md) and ![a photo](files/p.jpg). <i title="]]>">x</i> \u0008 \ufffe',
      ),
      'content/blog/a/pl.md': markdown({ title: 'A', slug: 'blog/a', date: '2026-03-01' }),
      'content/blog/a/files/p.jpg': photo,
      'content/blog/b/en.md': markdown({
        title: 'B',
        slug: 'blog/b',
        date: '2026-02-01',
        guid: 'http://old.example/?p=7',
      }),
      'content/blog/c/en.md': markdown({ title: 'C', slug: 'blog/c', date: '2020-01-01', pinned: true }),
    });
  });

  test('has a well-formed feed of the newest posts, in full, with absolute links', async () => {
    parseXml(site.read('feed/index.xml'));
    const { title, items } = await feed('feed/index.xml');
    expect([title, ...items.map((item) => item.title)]).toEqual(['A & B', TITLE, 'B']);
    expect(items.map(({ guid }) => guid)).toEqual([`${BASE}/blog/a/`, 'http://old.example/?p=7']);
    expect(items[0]).toMatchObject({ categories: ['notes', 'R&D'], isoDate: '2026-03-01T00:00:00.000Z' });
    expect(items[0]['media:content'].$).toMatchObject({
      url: `${BASE}/media/a/p.jpg`,
      type: 'image/jpeg',
      width: '700',
    });
    expect(items[0]['content:encoded']).toContain(`href="${BASE}/blog/b/"`);
    expect(items[0]['content:encoded']).toContain(`src="${BASE}/media/a/p.jpg"`);
  });

  test('has a feed for each category and tag', async () => {
    const tagFeed = Object.keys(site.manifest.files).find((name) => /^public\/tag\/.*index.xml$/.test(name));
    for (const name of ['blog/notes/feed/index.xml', tagFeed.slice('public/'.length)]) {
      expect((await feed(name)).items.map(({ title }) => title)).toEqual([TITLE]);
    }
  });

  test('has a sitemap with alternates and images, and only pages worth indexing', () => {
    const urls = parseXml(site.read('sitemap.xml')).urlset.url;
    const post = urls.find(({ loc }) => loc === `${BASE}/blog/a/`);
    expect(post['xhtml:link'].map(({ href }) => href)).toEqual([post.loc, `${BASE}/pl/blog/a/`, post.loc]);
    expect(post['image:image']).toEqual({ 'image:loc': `${BASE}/media/a/p.jpg` });
    expect(urls.map(({ loc }) => loc).join()).not.toMatch(/404|search/);
  });

  test('keeps the title text in the page and its structured data', () => {
    const html = site.read('blog/a/index.html');
    expect(html).not.toContain('<b>');
    const data = JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/s.exec(html)[1]);
    expect(data).toMatchObject({ '@type': 'BlogPosting', headline: TITLE, url: `${BASE}/blog/a/` });
  });

  test('starts every link of every page with the base path', () => {
    const pages = Object.keys(site.manifest.files).filter((name) => name.endsWith('.html'));
    const links = pages.flatMap((name) => [
      ...site.read(name.slice(7)).matchAll(/(?:href|src|srcset|action)="(\/[^"]*)/g),
    ]);
    expect(links.length).toBeGreaterThan(100);
    expect(links.map(([, url]) => url).filter((url) => !/^\/notes\/(?!notes)/.test(url))).toEqual([]);
  });

  test('points robots at the sitemap, and language models at the posts', () => {
    expect(site.read('robots.txt')).toContain(`Sitemap: ${BASE}/sitemap.xml`);
    expect(site.read('llms.txt')).toContain(`- [B](${BASE}/blog/b/): Some text.`);
  });
});

test.each([
  ['URLs', { urls: 2, bytes: 1000 }],
  ['bytes', { urls: 100, bytes: 50 }],
])('a sitemap with too many %s becomes an index and its parts', (_, limits) => {
  const entries = ['a', 'b', 'c'].map((name) => `<url><loc>${name}</loc></url>\n`);
  const files = renderSitemap({ baseUrl: BASE }, entries, limits);
  expect(parseXml(files.get('/sitemap.xml')).sitemapindex.sitemap).toEqual([
    { loc: `${BASE}/sitemap-1.xml` },
    { loc: `${BASE}/sitemap-2.xml` },
  ]);
  expect(parseXml(files.get('/sitemap-2.xml')).urlset.url).toEqual({ loc: 'c' });
});

test("the site's own robots.txt replaces ours", async () => {
  expect((await buildSite({ 'static/robots.txt': 'mine' })).read('robots.txt')).toBe('mine');
});

// Menus, nested categories and podcasts, from the export to what nginx serves.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../support/sites.ts';
import { all, serve } from './served.ts';
import { category, HOME, importFiles, importItems, page, php, post, UPLOADS } from './wxr.ts';

function importCase(name) {
  const folder = join(import.meta.dirname, 'cases', name);
  const uploads = existsSync(join(folder, 'uploads')) ? join(folder, 'uploads') : undefined;
  return importFiles([readFileSync(join(folder, 'export.xml'))], { uploads });
}

const itemTitles = (feed) => [...feed.matchAll(/<item><title>(.*?)</g)].map(([, title]) => title).sort();

function link(id, menu, { title = '', parent = 0, entry, term, url = '' }) {
  const meta = {
    _menu_item_type: entry ? 'post_type' : term ? 'taxonomy' : 'custom',
    _menu_item_object_id: entry ?? term ?? id,
    _menu_item_url: url,
    _menu_item_menu_item_parent: parent,
  };
  return post({ id, type: 'nav_menu_item', title, order: id, menus: [[menu, menu]], meta });
}

test('menu-links: a page, a category and an outside link', async () => {
  const built = await buildSite((await importCase('menu-links')).into);
  expect(built.problems).toEqual([]);
  expect(built.read('index.html')).toContain(
    '<li><a href="/who/">Who</a></li><li><a href="/blog/tech/">Tech</a></li><li><a href="https://shop.example.net/">Shop</a></li></ul>',
  );
});

const MENUS = [
  category(7, 'empty', 'Empty'),
  page({ id: 1, slug: 'a', title: 'A' }),
  page({ id: 2, slug: 'plan', title: 'Plan', status: 'draft' }),
  link(10, 'main', { title: 'More', url: '#' }),
  link(11, 'main', { entry: 1, parent: 10 }),
  link(12, 'main', { title: 'Deep', url: `${HOME}/?p=1`, parent: 11 }),
  link(13, 'main', { entry: 2 }),
  link(14, 'main', { title: 'Mail', url: 'mailto:a@example.com', parent: 13 }),
  link(15, 'main', { term: 7 }),
  link(16, 'footer', { title: 'Start', url: `${HOME}/` }),
  link(17, 'sidebar', { entry: 1 }),
];

test('deeper levels move up, what leads nowhere is named, and other menus are kept aside', async () => {
  const site = await importItems(MENUS);
  expect(site.yaml('_site.yaml').site).toMatchObject({
    menu: [
      { label: 'More', children: [{ url: '/a/' }, { label: 'Deep', url: '/a/' }] },
      { label: 'Mail', url: 'mailto:a@example.com' },
    ],
    footer_menu: [{ label: 'Start', url: '/' }],
    other_menus: { sidebar: [{ url: '/a/' }] },
  });
  expect(site.messages.join('\n')).toMatch(/not shown: "sidebar".*deeper levels.*left out: "Plan", "Empty"\./s);
  expect((await buildSite(site.into)).problems).toEqual([]);
});

test("links to feeds, apps and the sitemap are kept, and an icon's link goes by its host", async () => {
  const expected = {
    [`${HOME}/category/talk/feed/`]: '/blog/talk/feed/',
    [`${HOME}/?cat=7&feed=rss2`]: '/blog/talk/feed/',
    [`${HOME}/?feed=rss2`]: '/feed/',
    [`${HOME}/2020/feed/`]: '/feed/',
    [`${HOME}/?feed=podcast`]: '/feed/podcast/',
    [`${HOME}/feed/podcast/show/`]: '/feed/podcast/',
    [`${HOME}/sitemap_index.xml`]: '/sitemap.xml',
    [`${HOME}/?s=a%26b`]: '/search/?q=a%26b',
    'whatsapp://send?phone=1': 'whatsapp://send?phone=1',
    'https://www.shop.example/?a=1&amp;b=2&copy=3': 'https://www.shop.example/?a=1&b=2&copy=3',
  };
  const site = await importItems([
    category(7, 'talk', 'Talk'),
    post({ categories: [['talk', 'Talk']], meta: { enclosure: 'https://cdn.example/1.mp3\n5\naudio/mpeg' } }),
    ...[...Object.keys(expected), 'javascript:go()'].map((url, at) => link(10 + at, 'main', { title: '<i></i>', url })),
  ]);
  const { menu } = site.yaml('_site.yaml').site;
  expect(menu.map(({ url }) => url)).toEqual(Object.values(expected));
  expect(menu.at(-1).label).toBe('shop.example');
  expect((await buildSite(site.into)).problems).toEqual([]);
});

test('a menu whose pages are all gone is not taken for the main one', async () => {
  const site = await importItems([
    link(1, 'main', { entry: 99 }),
    link(2, 'links', { title: 'Out', url: 'https://a.example/' }),
  ]);
  expect(site.yaml('_site.yaml').site.menu).toEqual([{ label: 'Out', url: 'https://a.example/' }]);
});

test("the owner's _site.yaml gains the menus, but never loses an edit to them", async () => {
  const first = await importItems(MENUS.slice(0, 3));
  const edit = (change) => writeFileSync(join(first.into, 'content/_site.yaml'), change(first.read('_site.yaml')));
  edit((text) => `# Mine\n${text}`);
  await importItems(MENUS, { into: first.into });
  expect(first.read('_site.yaml')).toMatch(/^# Mine\n.*label: More/s);
  edit((text) => text.replace('More', 'Less').replace(/ {2}footer_menu:\n(?: {4}.*\n)+/, ''));
  await importItems([...MENUS, link(18, 'sidebar', { title: 'New', url: 'https://new.example/' })], {
    into: first.into,
  });
  const { menu, footer_menu, other_menus } = first.yaml('_site.yaml').site;
  expect([menu[0].label, footer_menu, other_menus.sidebar.length]).toEqual(['Less', undefined, 2]);
});

test("a block theme's header and footer name their menus", async () => {
  const block = (name, attributes, end = ' /') => `<!-- wp:${name} ${JSON.stringify(attributes)}${end}-->`;
  const submenu = `${block('navigation-submenu', { label: 'Pages', url: '#' }, ' ')}<!-- wp:page-list /--><!-- /wp:navigation-submenu -->`;
  const social =
    block('social-link', { url: 'social.example/@me', service: 'mastodon' }) +
    block('social-link', { url: 'me@example.com', service: 'mail' });
  const site = await importItems([
    page({ id: 1, slug: 'a' }),
    post({
      id: 2,
      type: 'wp_navigation',
      content: block('navigation-link', { label: '<b>Go</b>', kind: 'post-type', id: 1 }) + submenu,
    }),
    post({ id: 3, type: 'wp_template_part', slug: 'header', content: block('navigation', { ref: 2 }) }),
    post({ id: 4, type: 'wp_template_part', slug: 'footer', content: social }),
    link(5, 'main', { title: 'Old', url: 'https://old-shop.example/' }),
  ]);
  expect(site.yaml('_site.yaml').site).toMatchObject({
    menu: [
      { label: 'Go', url: '/a/' },
      { label: 'Pages', children: [{ url: '/a/' }] },
    ],
    footer_menu: [{ label: 'mastodon', url: 'https://social.example/@me' }, { url: 'mailto:me@example.com' }],
    other_menus: { main: [{ label: 'Old' }] },
  });
});

test("qTranslate's one menu becomes one for each language", async () => {
  const site = await importItems([
    page({ id: 1, slug: 'a', title: '[:en]One[:de]Eins[:]', content: '[:en]Text[:de]Wort[:]' }),
    link(2, 'main', { entry: 1 }),
    link(3, 'main', { title: '[:en]Shop[:de]Laden[:]', url: 'https://shop.example/' }),
  ]);
  expect(site.yaml('_site.yaml').site.menu).toMatchObject({
    en: [{ url: '/a/' }, { label: 'Shop' }],
    de: [{ url: '/de/a/' }, { label: 'Laden' }],
  });
});

test("parent-category: a parent's old list and feed hold its children's posts", async () => {
  const { answers, read } = await serve((await importCase('parent-category')).into);
  const expected = { '/category/systems/': '/blog/systems/', '/category/tech/feed/': '/blog/tech/feed/' };
  expect(await answers(Object.keys(expected))).toEqual(expected);
  expect(itemTitles(read('blog/tech/feed/index.xml'))).toEqual(['child', 'parent']);
  expect(itemTitles(read('blog/systems/feed/index.xml'))).toEqual(['deep']);
});

test("an old export names a category's parent by its name", async () => {
  const site = await importItems([
    category(1, 'food', 'Food &amp; drink'),
    category(2, 'tea', 'Tea', 'Food &amp; drink'),
  ]);
  expect(site.yaml('_terms.yaml').categories).toEqual({ Tea: { parent: 'Food & drink' } });
});

test('descriptions are kept, and categories of one name lend no posts to the wrong parent', async () => {
  const described = '<wp:category_description><![CDATA[On <b>wheels</b>]]></wp:category_description></wp:category>';
  const site = await importItems([
    category(1, 'cars', 'Cars').replace('</wp:category>', described),
    category(2, 'boats', 'Boats'),
    category(3, 'news', 'News', 'cars'),
    category(4, 'news-boats', 'News', 'boats'),
    post({ id: 5, categories: [['news', 'News']] }),
    post({ id: 6, categories: [['news-boats', 'News']] }),
  ]);
  const { read } = await buildSite(site.into);
  expect(itemTitles(read('blog/cars/feed/index.xml'))).toEqual(['Post 5']);
  expect(read('blog/cars/index.html')).toContain('<p class="lede">On wheels</p>');
});

test('podcast-enclosure: players, enclosures, GUIDs and the old feed addresses', async () => {
  const site = await importCase('podcast-enclosure');
  const { answers, read, problems } = await serve(site.into);
  expect([problems, site.body('blog/ep2')]).toEqual([[], 'More notes.']);
  expect(read('blog/ep1/index.html')).toContain('<audio controls preload="none" src="/media/ep1/ep1.mp3"');
  for (const feed of ['feed', 'feed/podcast']) {
    expect(read(`${feed}/index.xml`)).toContain(
      '<enclosure url="https://media.example.net/ep2.mp3" length="503" type="audio/mpeg"/>',
    );
    expect(read(`${feed}/index.xml`)).toContain('<guid isPermaLink="false">https://old.example.com/?p=1</guid>');
  }
  const expected = {
    '/feed/podcast/': 200,
    ...all(['/feed/podcast', '/?feed=podcast', '/feed/podcast/show/', '/podcast/feed/'], '/feed/podcast/'),
    '/podcast-download/1/ep1.mp3': '/media/ep1/ep1.mp3',
    '/podcast-player/2/ep2.mp3': 'https://media.example.net/ep2.mp3',
    '/podcast-download/9/none.mp3': 404,
  };
  expect(await answers(Object.keys(expected))).toEqual(expected);
});

test("Seriously Simple Podcasting's episodes become posts, and PowerPress's settings are read", async () => {
  const audio = `${UPLOADS}/2020/03/a.mp3`;
  const meta = { audio_file: audio, enclosure: audio, filesize_raw: 3, duration: '10:00', ssp_guid: 'its-own' };
  const content = '<!-- wp:seriously-simple-podcasting/castos-html-player {"episodeId":"1"} /-->[ss_player]Notes.';
  const enclosure = `http://cdn.example/b.m4a\r\n9\r\naudio/x-m4a m4a\r\n${php({ duration: '0:31:05' })}`;
  const site = await importItems(
    [
      post({ id: 1, slug: 'a', type: 'podcast', link: '/podcast/a/', meta, content }),
      post({
        id: 2,
        slug: 'b',
        categories: [['talk', 'Talk']],
        meta: { enclosure, '_paid:enclosure': 'https://cdn.example/CANARY.mp3' },
      }),
      post({ id: 3, slug: 'c', content: 'Good [podcast]. [podcast_episode episode="1"]' }),
    ],
    { uploads: { '2020/03/a.mp3': 'ID3' } },
  );
  expect(site.matter('blog/a')).toMatchObject({
    guid: 'its-own',
    enclosure: { url: 'files/a.mp3', duration: '10:00' },
  });
  expect(site.matter('blog/b').enclosure).toEqual({
    url: 'http://cdn.example/b.m4a',
    length: 9,
    type: 'audio/x-m4a',
    duration: '0:31:05',
  });
  expect([site.body('blog/a'), site.body('blog/c')]).toEqual([
    'Notes.',
    expect.stringMatching(/podcast.*\[Post 1\]\(\/blog\/a\/\)/s),
  ]);
  expect(site.messages).toContainEqual(expect.stringContaining('channel "paid" was left out'));
  const { answers, problems } = await serve(site.into);
  expect(problems).toEqual([]);
  const expected = {
    '/podcast/a/': '/blog/a/',
    '/podcast/': '/blog/',
    '/category/talk/feed/podcast/': '/blog/talk/feed/',
  };
  expect(await answers(Object.keys(expected))).toEqual(expected);
});

test("a server's vague type is dropped, and an episode that WordPress's own program sent is reported", async () => {
  const site = await importItems([
    post({ id: 1, meta: { enclosure: 'https://cdn.example/1.mp3\n5\napplication/octet-stream' } }),
    post({ id: 2, meta: { enclosure: `${HOME}/?download=2\n5\naudio/mpeg` } }),
  ]);
  expect(site.matter('blog/post-1').enclosure).toEqual({ url: 'https://cdn.example/1.mp3', length: 5 });
  expect(site.messages.filter((message) => message.includes('no upload'))).toEqual([
    `The episode ${HOME}/?download=2 is no upload, and will be gone with WordPress.`,
  ]);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pathFault } from '../../src/content/paths.ts';
import { termSlug } from '../../src/content/terms.ts';
import { load, loadPost, markdown, POST, shown, titled } from './support.ts';

const TWO_LANGUAGES = { settings: 'locales: [en, pl]' };
const ROUTES = { 'content/_routes.yaml': 'routes:\n  blog_list: {pl: /wpisy/}\n  contact: {pl: kontakt}\n' };
const slugs = (terms) => terms.map(({ slug }) => slug);

test.each([
  ['blog/notes/first/en.md', '', 'post /blog/first/ notes'],
  ['blog/first/pl.md', '', 'post /pl/wpisy/first/'],
  ['blog/notes/first.pl.md', '', 'post /pl/wpisy/first/ notes'],
  ['blog/first/index.pl.md', '', 'post /pl/wpisy/first/'],
  ['blog/_posts/2020-01-02-first.markdown', '', 'post /blog/first/'],
  ['_posts/2020-01-02-first.md', '', 'post /blog/first/'],
  ['blog/2020-01-02-first/index.md', '', 'post /blog/first/'],
  ['blog/node.js.md', '', 'post /blog/node.js/'],
  ['blog/it.md', '', 'post /blog/it/'],
  ['blog/notes/a/en.md', 'category: Home Lab', 'post /blog/a/ home-lab'],
  ['blog/a/pl.md', 'slug: wpisy/b', 'post /pl/wpisy/b/'],
  ['blog/a.md', 'slug: ""', 'post /blog/a/'],
  ['blog/a.md', 'slug: 2020/日本語/Żółć', 'post /2020/日本語/Żółć/'],
  ['blog/a.md', 'slug: old.html', 'post /blog/old.html'],
  ['blog/a.md', 'slug: x\npermalink: /2020/%C5%BC.html', 'post /2020/ż.html'],
  ['blog/a.md', 'permalink: /hello', 'post /hello/'],
  ['blog/a.md', 'permalink: /hello/index.html', 'post /hello/'],
  ['blog/a.md', 'url: /hugo/', 'post /hugo/'],
  ['blog/a.md', 'url: https://example.com/project', 'post /blog/a/'],
  ['blog/a.pl.md', 'permalink: /pl/x/', 'post /pl/x/'],
  ['blog/a.pl.md', 'permalink: /plan/', 'post /pl/plan/'],
  ['blog/n/2020-01-02-a.md', 'permalink: /:categories/:year/:month/:title:output_ext', 'post /n/2020/01/a.html n'],
  ['blog/_index.md', '', 'index /blog/'],
  ['blog/index.md', '', 'index /blog/'],
  ['blog/_index_pl.md', '', 'index /pl/wpisy/'],
  ['blog/Home Lab/_index.md', '', 'index /blog/home-lab/'],
  ['docs/_index.pl.md', '', 'index /pl/docs/'],
  ['_index.md', '', 'index /'],
  ['index.md', '', 'page /'],
  ['pages/home/pl.md', '', 'page /pl/'],
  ['pages/start/en.md', 'slug: ""', 'page /'],
  ['pages/about/en.md', 'slug:', 'page /about/'],
  ['pages/contact/pl.md', '', 'page /pl/kontakt/'],
  ['pages/docs/Set up.md', '', 'page /docs/set-up/'],
  ['pages/files/en.md', '', 'page /files/'],
  ['posts/a.md', '', 'page /posts/a/'],
])('content/%s with %j is %s', async (file, matter, expected) => {
  const { entry, problems } = await load({ ...ROUTES, [`content/${file}`]: titled(matter) }, TWO_LANGUAGES);
  expect([[entry.kind, entry.path, ...slugs(entry.categories)].join(' '), problems]).toEqual([expected, []]);
});

test('pairs translations by folder or by name', async () => {
  const names = ['a/en.md', 'a/pl.md', 'b.md', 'b.pl.md', '_index_en.md', '_index.pl.md'];
  const { entries } = await load(
    Object.fromEntries(names.map((name) => [`content/blog/${name}`, titled()])),
    TWO_LANGUAGES,
  );
  expect(entries.map(({ translationKey, locale }) => `${translationKey} ${locale}`).sort()).toEqual(
    ['_index', 'a', 'b'].flatMap((key) => [`content/blog/${key} en`, `content/blog/${key} pl`]),
  );
});

test('leaves out a translation into a language that the site lacks, and says so', async () => {
  const { entries, problems } = await load({ [POST]: titled(), 'content/blog/first/de.md': titled() });
  expect(entries).toHaveLength(1);
  expect(shown(problems)).toEqual([
    expect.stringMatching(/^warning .*de.md.* "de" is not one of the site's languages/),
  ]);
});

test('takes Markdown in files/ for a download, and ignores names that begin with _', async () => {
  const { site } = await load({
    [POST]: titled(),
    'content/blog/first/files/README.md': '# Code',
    'content/blog/first/files/docs/index.md': '# Code',
    'content/blog/_template.md': titled(),
  });
  expect([site.entries.length, site.media.length]).toEqual([1, 2]);
});

test('reads a Jekyll post', async () => {
  const matter =
    'layout: post\nrelated: true\ncategories: jekyll update\ntags: a b\nexcerpt: Short.\nlast_modified_at: 2021-01-01\nimage: {path: /a.png, alt: A}\nredirect_from:\n  - /old/\n  - /older/';
  const { entry, problems } = await load({ 'content/blog/_posts/2020-1-2-hello.md': titled(matter) });
  expect([slugs(entry.categories), slugs(entry.tags), problems]).toEqual([['jekyll', 'update'], ['a', 'b'], []]);
  expect(entry).toMatchObject({
    description: 'Short.',
    related: [],
    date: { day: '2020-01-02' },
    updated: { day: '2021-01-01' },
    image: '/a.png',
    imageAlt: 'A',
    redirectFrom: [
      { source: '/old/', line: 11 },
      { source: '/older/', line: 12 },
    ],
  });
});

test("reads Hugo's TOML", async () => {
  const text = `+++\ntitle = 1.10\ndate = 2026-04-03T10:00:00\nlastmod = 2026-04-04T10:00:00-05:00\ncategories = ["Home Lab", "b"]\ntags = ["1.20", 2.50]\nseries = ["Pi"]\nauthors = ["A", "B"]\naliases = ["/old/"]\n[menu.main]\nweight = 5\nname = "Go"\n+++\nText`;
  const { entry, problems } = await load({ 'content/blog/a/index.md': text }, { settings: 'timezone: Europe/Warsaw' });
  expect([slugs(entry.categories), slugs(entry.tags), problems]).toEqual([['home-lab', 'b'], ['1.20', '2.50'], []]);
  expect(entry).toMatchObject({
    title: '1.10',
    date: { iso: '2026-04-03T10:00:00+02:00' },
    updated: { iso: '2026-04-04T17:00:00+02:00' },
    series: 'Pi',
    author: 'A, B',
    menu: { weight: 5, label: 'Go' },
    redirectFrom: [{ source: '/old/', line: 9 }],
    body: 'Text',
  });
});

test("reads Hugo's JSON", async () => {
  const { entry } = await load({ [POST]: '{\n  "title": "A",\n  "draft": true\n}\nText' });
  expect(entry).toMatchObject({ title: 'A', status: 'draft', body: 'Text', lines: { draft: 3 } });
});

describe('a missing title', () => {
  test.each([
    ['# A *b* `c` &amp; {#id}\n\nText', 'A b c &', '\n\nText'],
    ['Big\n===\nText', 'Big', '\n\nText'],
    ['Intro\n\n## Part\n', 'Part', 'Intro\n\n## Part\n'],
    ['```\n# comment\n```\n', 'First', '```\n# comment\n```\n'],
  ])('comes from %j, and is not shown twice', async (text, title, body) => {
    const { entry, problems } = await load({ [POST]: text });
    expect([entry.title, entry.body]).toEqual([title, body]);
    expect(shown(problems)).toEqual([expect.stringMatching(/^warning .*:1 There is no `title`/)]);
  });

  test('is no warning when it is left empty on purpose', async () => {
    const { entry, problems } = await load({ 'content/blog/2020-01-01-an-aside.md': markdown('title: ""') });
    expect([entry.title, problems]).toEqual(['An aside', []]);
  });
});

test.each([
  ['date: 2026-06-15 12:00', {}, 'published'],
  ['date: 2026-06-15 12:01', {}, 'scheduled'],
  ['date: 2026-06-15 13:00', { settings: 'timezone: Europe/Warsaw' }, 'published'],
  ['date: 2027-01-01', { future: true }, 'published'],
  ['date: 2027-01-01\ndraft: true', { future: true }, 'draft'],
  ['draft: true', { drafts: true }, 'published'],
  ['dynamic: true', {}, 'draft'],
  ['date: 2020-01-01\npublishDate: 2027-01-01', {}, 'scheduled'],
  ['expiryDate: 2026-01-01', {}, 'draft'],
])('%j with %j is %s', async (matter, options, status) => {
  expect((await loadPost(matter, options)).entry.status).toBe(status);
});

test("keeps Jekyll's _drafts, Hugo's cascade and the notes in a draft's own folder, unpublished", async () => {
  const { entries } = await load({
    'content/blog/_drafts/a.md': titled(),
    'content/blog/b/index.md': titled('draft: true'),
    'content/blog/b/notes.md': titled(),
    'content/docs/_index.md': titled('cascade: {draft: true}'),
    'content/docs/deep/a.md': titled(),
  });
  expect(entries.map(({ status }) => status)).toEqual(Array(5).fill('draft'));
});

test.each([
  ['true', true],
  ['2026-06-15', true],
  ['2026-06-14', false],
  ['no', false],
])('pinned: %s is %s on 15 June', async (value, pinned) => {
  expect((await loadPost(`pinned: ${value}`)).entry.pinned).toBe(pinned);
});

test("suggests a misspelt key, and leaves the owner's keys alone", async () => {
  const { entry, problems } = await loadPost(
    'descripton: A\ntgas: [a]\nmarkdown: {anchor: false, HTML: Escape}\nmood: 1.50\nweight: 3\nlayout: x\nwordpress: {id: 7}\n__proto__: {a: 1}\nconstructor: b',
  );
  expect(problems.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '3 `descripton` is not a known key: did you mean `description`?',
    '4 `tgas` is not a known key: did you mean `tags`?',
    '5 `anchor` is not a known key: did you mean `anchors`?',
  ]);
  expect(entry).toMatchObject({
    markdown: { html: 'escape' },
    data: { mood: 1.5, wordpress: { id: 7 }, constructor: 'b' },
  });
  expect(entry.data.a).toBeUndefined();
});

test('reports every problem in one run, and keeps the sound entries', async () => {
  const { entries, problems } = await load(
    {
      'content/a.md': titled('date: soon\ntoc: perhaps\nmarkdown:\n  html: alow'),
      'content/b.md': titled('slug: ../x'),
      'content/c.md': titled(),
    },
    { settings: 'posts_per_page: ten' },
  );
  expect(entries.map(({ path }) => path)).toEqual(['/c/']);
  expect(shown(problems)).toEqual([
    'error content/_site.yaml:2 `posts_per_page` is "ten", but must be a number. Make it a number, or remove it.',
    'error content/a.md:3 `date` is "soon", which is not a date that can be read. Write it as 2026-04-03 or 2026-04-03 18:30.',
    'error content/a.md:4 `toc` is "perhaps", but must be true or false. Make it true or false, or remove it.',
    'error content/a.md:6 `markdown.html` is "alow", but must be one of allow, escape, strip. Did you mean allow?',
    'error content/b.md:3 `slug` is "../x", which has a ".." part. Write a plain path, such as slug: notes/first-post',
  ]);
});

test('reads nested comments, and drops an unsafe address', async () => {
  const comments =
    '- author: 1.10\n  url: javascript:alert(1)\n  date: 2020-01-02 10:00\n  text: Hi\n  replies:\n    - {author: Owner, url: "https://example.com", text: "42"}\n';
  const { entry, site } = await load({ [POST]: titled(), 'content/blog/first/_comments.yaml': comments });
  const id = expect.any(String);
  const reply = { id, author: 'Owner', url: 'https://example.com', text: '42', replies: [] };
  expect(entry.comments).toEqual([
    { id, author: '1.10', date: expect.objectContaining({ day: '2020-01-02' }), text: 'Hi', replies: [reply] },
  ]);
  expect(site.media).toEqual([]);

  const broken = await load({
    [POST]: titled(),
    'content/blog/first/_comments.yaml': `${comments}    - date: never\n`,
  });
  expect(shown(broken.problems)).toEqual([expect.stringMatching(/_comments.yaml:7 `date` is "never"/)]);
});

describe('terms', () => {
  test.each([
    [' Open  Source ', 'open-source'],
    ['a - b', 'a---b'],
    ['C', 'c'],
    ['C++', 'c-plus-plus'],
    ['C#', 'c-sharp'],
    ['.NET', 'dot-net'],
    ['Node.js', 'node.js'],
    ['CI/CD', 'ci-cd'],
    ['index.html', 'index-html'],
    ['Żółć'.normalize('NFD'), 'żółć'],
    ['日本語', '日本語'],
    ['हिन्दी', 'हिन्दी'],
    ['🍓', '🍓'],
  ])('%s has the slug %s', (name, slug) => expect(termSlug(name)).toBe(slug));

  test('any name gives one safe part of a path', () => {
    const names = fc
      .oneof(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), fc.string())
      .filter((name) => name.trim() !== '');
    const property = fc.property(names, (name) => {
      const slug = termSlug(name);
      expect([slug.split('/'), pathFault(slug), slug === '']).toEqual([[slug], undefined, false]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('are spelt as in the oldest published post, never as in a draft', async () => {
    const { entries } = await load({
      'content/blog/a.md': titled('date: 2022-01-01\ntags: [linux]'),
      'content/blog/b.md': titled('date: 2021-01-01\ntags: [Linux, LINUX]'),
      'content/blog/c.md': titled('date: 2020-01-01\ntags: [LINUX]\ndraft: true'),
    });
    expect(entries.map(({ tags }) => tags)).toEqual(Array(3).fill([{ name: 'Linux', slug: 'linux' }]));
  });
});

test.each([
  ['toc:\n  sidebar: left', { toc: true }],
  ['toc:\n  enable: false', { toc: false }],
  ['toc:\n  - name: Part', { toc: true }],
  ['featured: cover.jpg', { featured: false, image: 'cover.jpg', lines: { image: 3 } }],
  ['date: 0001-01-01T00:00:00Z', { date: undefined, status: 'published' }],
  ['headless: true', { status: 'draft' }],
  ['build:\n  render: never', { status: 'draft' }],
  ['_build:\n  list: never', { status: 'published' }],
  ['date: 2020-01-05\npermalink: /:short_year/:i_month/:i_day/:name:output_ext', { path: '/20/1/5/first.html' }],
])("reads another generator's %j", async (matter, expected) => {
  const { entry, problems } = await loadPost(matter);
  expect(problems).toEqual([]);
  expect({ date: undefined, ...entry }).toMatchObject(expected);
});

test.each([':year', ':week'])('refuses a permalink whose %s has no value', async (placeholder) => {
  const { problems } = await loadPost(`permalink: /${placeholder}/:title/`);
  expect(problems).toMatchObject([
    { severity: 'error', line: 3, message: expect.stringContaining(`has no value for ${placeholder}.`) },
  ]);
});

test('resolves relative aliases as Hugo does', async () => {
  const { entry } = await loadPost('aliases: [old, ../up/, sub/x.html, /top/, "https://old.example/a"]');
  expect(entry.redirectFrom.map(({ source }) => source)).toEqual([
    '/blog/old',
    '/up/',
    '/blog/sub/x.html',
    '/top/',
    'https://old.example/a',
  ]);
});

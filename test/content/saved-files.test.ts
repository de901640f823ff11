import { describe, expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { load, loadPost, markdown, POST, shown, titled } from './support.ts';

const CLEAN = '---\ntitle: Żółć\ndate: 2026-04-03\ntags: [a, b]\ndraft: false\n---\nFirst line.\n\nSecond.\n';
const SITE = 'site:\n  name: Żółć\n  base_url: https://blog.example\n  posts_per_page: 3\n';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from([...text], (letter) => letter.codePointAt(0)).buffer);
const ENCODINGS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => utf16be(`\uFEFF${text}`),
  'UTF-16 LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE without a mark': utf16be,
  'UTF-32': (text) => utf32le(`\uFEFF${text}`),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'blank lines first': (text) => `\n  \n${text}`,
};

function meaning({ entry, problems }) {
  const { title, path, date, tags, status, body, locale, data } = entry;
  return { title, path, date, tags, status, locale, data, body: body.trim(), problems };
}

describe('gives the same entry as a clean file', () => {
  const expectClean = async (files) =>
    expect(meaning(await load(files))).toEqual(meaning(await load({ [POST]: CLEAN })));

  test.each(Object.entries(ENCODINGS))('with %s', (_, save) => expectClean({ [POST]: save(CLEAN) }));

  test.each([
    ['spaces after the fences', /---/g, '--- \t'],
    ['a longer fence', /---/g, '-----'],
    ['dots as the last fence', '---\nFirst', '...\nFirst'],
    ['Title: for title:', 'title', 'Title'],
    ['keys in capitals', 'draft', 'DRAFT'],
    ['draft: "no"', 'false', '"no"'],
    [
      'empty values',
      'draft: false',
      'draft: false\nslug:\ndescription:\nimage:\nmenu:\nrelated:\npinned:\ntoc: ~\nfeatured: ""',
    ],
  ])('with %s', (_, from, to) => expectClean({ [POST]: CLEAN.replace(from, to) }));

  test.each(['first/EN.md', 'first/en.MD', 'first/Index.md', 'First.markdown', 'first.EN.Markdown'])(
    'named %s',
    (name) => expectClean({ [`content/blog/${name}`]: CLEAN }),
  );
});

test.each(Object.entries(ENCODINGS))('reads _site.yaml with %s', async (_, save) => {
  const { config, problems } = await load({ 'content/_site.yaml': save(SITE) });
  expect([config.name, config.postsPerPage, problems]).toEqual(['Żółć', 3, []]);
});

test('reads .yml files', async () => {
  const { site, problems } = await load(
    tempFolder({ 'content/_site.yml': SITE, 'content/_Redirects.YML': '/a: /b\n', 'content/_tags.yml': 'a: {pl: b}' }),
  );
  expect([site.config.name, site.redirectsFile.data, site.tagTranslations, site.media, problems]).toEqual([
    'Żółć',
    { '/a': '/b' },
    { a: { pl: 'b' } },
    [],
    [],
  ]);
});

test('counts lines from the top of the file when blank lines come first', async () => {
  const { entry } = await load({ [POST]: `\n\n${CLEAN}` });
  expect([entry.skippedLines, entry.lines.date, entry.head.split('\n')[0]]).toEqual([2, 5, '---']);
});

test('composes accents and hyphenates spaces in names', async () => {
  const { entry } = await load({ [`content/blog/${'Café Żółć.md'.normalize('NFD')}`]: titled() });
  expect([entry.file, entry.path]).toEqual(['content/blog/Café Żółć.md', '/blog/café-żółć/']);
});

test.each([
  ['tags: a, b', ['a', 'b']],
  ['tags: open source', ['open source']],
  ['tags: [1984, 1.10, 007, 1e3, no, True, null]', ['1984', '1.10', '007', '1e3', 'no', 'True', 'null']],
  ['tags: 1.10', ['1.10']],
  ['tags:\n  - a\n  -\n  - ""\n  - A', ['a']],
  ['tags: []', []],
])('reads %j', async (matter, names) => {
  const { entry, problems } = await loadPost(matter);
  expect([entry.tags.map(({ name }) => name), problems]).toEqual([names, []]);
});

test.each(['1984', '1.10', '0x10', 'No', 'true', 'Null', '2026-04-03', '.inf'])(
  'keeps the title %s as typed',
  async (title) => {
    const { entry, problems } = await load({ [POST]: markdown(`title: ${title}`) });
    expect([entry.title, entry.data.title, problems]).toEqual([title, title, []]);
  },
);

test('takes no for Norwegian', async () => {
  for (const settings of ['locales: [en, no]', 'locales:\n  en:\n  no:\n    label: Norsk']) {
    const { entry, problems } = await load({ 'content/blog/first/no.md': titled() }, { settings });
    expect([entry.locale, entry.path, problems]).toEqual(['no', '/no/blog/first/', []]);
  }
});

test.each(['/hello/', 'hello/', '/blog/hello', '" blog/hello/ "'])('reads the slug %s', async (slug) => {
  expect((await loadPost(`slug: ${slug}`)).entry.path).toBe('/blog/hello/');
});

test("ignores system files and editors' backups", async () => {
  const junk = [
    '.DS_Store',
    '._en.md',
    'en.md~',
    '#en.md#',
    '.en.md.swp',
    'en.md.bak',
    'en.md.orig',
    'files/Thumbs.db',
  ];
  const { site, problems } = await load({
    [POST]: CLEAN,
    ...Object.fromEntries(junk.map((name) => [`content/blog/first/${name}`, CLEAN])),
    'content/.trash/old.md': CLEAN,
    'static/.DS_Store': '',
    'static/.well-known/security.txt': '',
  });
  expect([site.entries.length, site.media, problems]).toEqual([1, [], []]);
  expect(site.staticFiles.map(({ file }) => file)).toEqual(['static/.well-known/security.txt']);
});

test.each([
  [
    Buffer.from('---\nslug: a\ntitle: Caf\xe9\n---\n', 'latin1'),
    /:3 This file is not UTF-8: .*legacy code page.* UTF-8/,
  ],
  [
    titled('date: 03/04/2026'),
    /:3 `date` is "03\/04\/2026", which could be 3 April or 4 March. Write it as 2026-04-03 or 2026-03-04/,
  ],
  [titled('menu:\n\tweight: 1'), /:4 This line is indented with a tab/],
  [markdown('title: Pi: a guide\ndate: 2026-01-01'), /:2 `title` holds a colon.* title: "Pi: a guide"/],
  [markdown('title: "Hi" she said'), /:2 The quotes in `title`.* title: "\\"Hi\\" she said"/],
  [markdown('title: [WIP] Notes'), /:2 `title` begins with \[.* title: "\[WIP\] Notes"/],
  [markdown('title: !important'), /:2 `title` begins with !/],
  [markdown('title: *star'), /:2 YAML takes `\*star` for an alias/],
  [markdown('title: [WIP]'), /:2 `title` is a list, but must be text. If it is text, put it in quotes/],
  [titled('draft:true'), /:3 There is no space after the colon of `draft`/],
  [titled('draft:\u00a0true'), /:3 This line has a no-break space/],
  [markdown('title = "A"'), /:2 `title =` is TOML/],
  [markdown('```yaml\ntitle: A'), /:2 This line is a Markdown code fence/],
  [titled('title: Again'), /:3 `title` is set twice: here and on line 2/],
  [titled('Title: Again'), /:3 `title` is set twice: here and on line 2/],
  ['---\ntitle: A\n\nText', /:1 The front matter that begins here never ends/],
  ['+++\ntitle = "A"\ndate: 2026\n+++\n', /:3 This is not valid TOML/],
])('names the cause for %s', async (text, cause) => {
  const { entries, problems } = await load({ [POST]: text });
  expect(entries).toEqual([]);
  expect(shown(problems)).toEqual([expect.stringMatching(cause)]);
});

test('warns when a # cuts a title short', async () => {
  const { problems } = await load({ [POST]: markdown('title: Issue #5\ndescription: Fine # a comment') });
  expect(shown(problems)).toEqual([expect.stringMatching(/^warning .*:2 YAML takes "#5" for a comment/)]);
});

describe('never publishes a draft', () => {
  test.each([
    'draft: true',
    'draft: "yes"',
    'Draft: Yes',
    'draft: on',
    'draft: 1',
    'published: false',
    'published: "no"',
  ])('marked %s', async (matter) => {
    const { entry, problems } = await loadPost(matter);
    expect([entry.status, entry.draft, problems]).toEqual(['draft', true, []]);
  });

  test.each([
    'drfat: true',
    'darft: yes',
    'drafts: true',
    'is_draft: true',
    'publised: false',
    'publish: no',
    'status: draft',
    'menu:\n  draft: true',
  ])('misspelt as %j', async (matter) => {
    const { entry, problems } = await loadPost(matter);
    expect(entry.status).toBe('draft');
    expect(shown(problems)).toEqual([
      expect.stringMatching(/^warning .*did you mean `draft`\? The entry is kept unpublished/),
    ]);
  });

  test.each([
    titled('draft: ture'),
    titled('draft: [true]'),
    titled('published: flase'),
    titled('draft: true\nDraft: false'),
    titled(' draft: true'),
    markdown('draft:true'),
    `---\n${titled('draft: true')}`,
    `\`\`\`markdown\n${titled('draft: true')}\`\`\`\n`,
    titled('', 'draft: true\n'),
    'title: A\ndraft: true\n---\nText',
    '—\ntitle: A\ndraft: true\n—\nText',
    '<!-- note -->\n---\ntitle: A\ndraft: true\n---\nText',
  ])('unreadable in %j', async (text) => {
    const { entries, problems } = await load({ [POST]: text });
    expect([entries, problems.map(({ severity }) => severity)]).toEqual([[], ['error']]);
  });

  test('but publishes a post that only speaks of drafts', async () => {
    const { entry } = await load({ [POST]: '# Drafts\n\n```yaml\ndraft: true\n```\n' });
    expect(entry.status).toBe('published');
    expect((await loadPost('craft: beer')).entry.status).toBe('published');
    expect((await loadPost('craft: true\ndraft: false')).entry.status).toBe('published');
  });
});

import { describe, expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { load, POST, shown, titled } from './support.ts';

const withSettings = (settings, files = {}) => load(files, { settings });
const withFile = (text, options) => load({ 'content/_site.yaml': text }, options);

test('needs only base_url', async () => {
  const { config, problems } = await withSettings('');
  expect(problems).toEqual([]);
  expect(config).toMatchObject({
    name: 'blog.example',
    timezone: 'UTC',
    postsPerPage: 10,
    images: { widths: [640, 960], quality: 82, formats: ['webp'] },
    locales: [
      {
        code: 'en',
        label: 'English',
        ogLocale: 'en_US',
        prefix: '',
        routes: { home: '/', api_contact: '/api/contact' },
      },
    ],
  });
});

test('takes keys at the top, under site, or both', async () => {
  const { config, problems } = await withFile(
    'site:\n  baseURL: https://Example.com/żó//\n  mine: 1\nmarkdown:\n  anchors: "no"\nrss_limit: "5"',
  );
  expect(problems).toEqual([]);
  expect(config).toMatchObject({
    baseUrl: 'https://example.com/%C5%BC%C3%B3',
    basePath: '/%C5%BC%C3%B3',
    markdown: { anchors: false },
    rssLimit: 5,
    data: { mine: 1, rss_limit: 5 },
  });
});

test('lets the option replace base_url, and the file with it', async () => {
  const baseUrl = 'http://localhost:8080/x/';
  const results = [
    await withFile('base_url: wrong', { baseUrl }),
    await load(tempFolder({ [POST]: titled() }), { baseUrl }),
  ];
  for (const { config, problems } of results)
    expect([config.baseUrl, problems]).toEqual(['http://localhost:8080/x', []]);
});

test.each([
  ['name: A', /:1 `base_url` is missing/],
  ['base_url: example.com', /:1 .*no http or https URL. Write it as https:\/\/example.com/],
  ['base_url: https://a:b@example.com/?x', /may hold only a host and a plain path/],
])('explains the address in %j', async (text, cause) => {
  expect(shown((await withFile(text)).problems)).toEqual([expect.stringMatching(cause)]);
});

test("gives no site without a readable _site.yaml, but still the entries' problems", async () => {
  const { site, problems } = await load({ 'content/_site.yaml': 'site:\n\tname: A', [POST]: titled('date: x') });
  expect([site, problems.map(({ file, line }) => `${file}:${line}`)]).toEqual([
    undefined,
    ['content/_site.yaml:2', `${POST}:3`],
  ]);
  expect((await load(tempFolder({ 'content/site.yaml': '' }))).problems[0].hint).toBe(
    'Rename content/site.yaml to that.',
  );
  expect((await load(tempFolder())).problems[0].message).toMatch(/no content folder/);
  expect((await load({ 'content/_site.yml': '' })).problems[0].message).toBe('content/_site.yaml exists too.');
});

test.each([
  ['timezone: Warsaw', /:2 `timezone` is "Warsaw", but must be an IANA time zone/],
  ['posts_per_page: 0', /`posts_per_page` is 0, but must be 1 or more/],
  ['images:\n  formats: [jxl]', /:3 `images.formats` is "jxl", but must be one of webp, avif/],
  ['locales:\n  en:\n  ../x: {}', /:4 .*must be a language code/],
  ['locales: [english]', /must be a language code/],
  ['analytics: {src: "javascript:x"}', /must be the URL of a script/],
  ['analytics: {src: /a.js, attributes: {onload: x}}', /must be data-\*/],
  ['analytics: {attributes: {data-a: x}}', /`analytics.src` is missing/],
  ['post_per_page: 3', /^warning .*did you mean `posts_per_page`/],
  [
    'images: {colour: 3}',
    /^warning .*`colour` is not a known key, so it has no effect. The keys here are widths, quality, formats/,
  ],
  ['name: A\nsite: {name: B}', /^warning .*:2 `name` is also set under `site`/],
])('explains %j, and keeps the site', async (settings, cause) => {
  const { site, problems } = await withSettings(settings);
  expect([site.config.origin, shown(problems)]).toEqual(['https://blog.example', [expect.stringMatching(cause)]]);
});

test("gives one notice for each of notACMS's settings that does nothing", async () => {
  const { config, problems } = await withSettings(
    'locales: [en, pl]\nimage_magick_flags: -strip\nimage_quality: 70\nimage_variant_widths: 900, 300\ncontact_form: {email: a@example.com, topic: T}',
    { 'content/_routes.yaml': 'routes:\n  search: {en: /find/, pl: /szukaj/}\n  rss: {en: /rss/}' },
  );
  expect(problems.map(({ severity, line }) => `${severity} ${line}`)).toEqual(['notice 3', 'notice 3', 'notice 6']);
  expect(config.locales.map(({ routes }) => routes.search)).toEqual(['/search/', '/pl/szukaj/']);
  expect(config.images).toEqual({ widths: [300, 900], quality: 70, formats: ['webp'] });
});

test.each(['/tagi/', '/../{tag}/', '/{name}/'])('refuses the tag route %s', async (route) => {
  const { problems } = await withSettings('locales: [en, pl]', {
    'content/_routes.yaml': `routes:\n  blog_tag:\n    pl: ${route}`,
  });
  expect(shown(problems)).toEqual([
    expect.stringMatching(/^error content\/_routes.yaml:3 .*must be a path like \/tag\/\{tag\}\//),
  ]);
});

test.each(['[pl, ar, pt_BR]', 'pl, ar, pt_BR', '{pl: , ar: {}, pt_BR: }', '[{code: pl}, ar, {code: pt_BR}]'])(
  'describes the languages %s',
  async (locales) => {
    const { config } = await withSettings(`locales: ${locales}`);
    expect(config.locales.map((one) => `${one.code} ${one.prefix} ${one.ogLocale} ${one.direction}`)).toEqual([
      'pl  pl_PL ltr',
      'ar /ar ar_EG rtl',
      'pt-BR /pt_BR pt_BR ltr',
    ]);
    expect(config.locales[0].label).toBe('Polski');
  },
);

test('reads the author, social links, analytics and formats in their forms', async () => {
  const { config } = await withSettings(
    'author: Owner\nsocial: [{name: Code, url: "https://example.com"}]\nimages: {formats: AVIF}\nanalytics: {src: "https://stats.example/a.js", attributes: {data-id: 007}}',
  );
  expect(config).toMatchObject({
    author: { name: 'Owner' },
    social: [{ name: 'Code', url: 'https://example.com' }],
    images: { formats: ['avif', 'webp'] },
    analytics: { src: 'https://stats.example/a.js', attributes: { 'data-id': '007' } },
  });
  expect((await withSettings('social: {a: "https://a.example", b: ""}')).config.social).toEqual([
    { name: 'a', url: 'https://a.example' },
  ]);
});

describe('security', () => {
  test.each([
    "{frame-src: [https://a.example, 'self']}",
    '{csp: {frame_src: "https://a.example \'self\'"}}',
    '{Content-Security-Policy: {frameSrc: [https://a.example]}, frame_src: https://a.example, csp: {frame-src: self}}',
  ])('reads %s', async (security) => {
    const { config, problems } = await withSettings(`security: ${security}`);
    expect([config.cspSources, problems]).toEqual([{ 'frame-src': ['https://a.example', "'self'"] }, []]);
  });

  test('reads a scheme that YAML takes for a key', async () => {
    const { config, problems } = await withSettings(
      'security:\n  img-src:\n    - data:\n    - "*.a.example"\n  font-src: [https:]',
    );
    expect([config.cspSources, problems]).toEqual([
      { 'img-src': ['data:', '*.a.example'], 'font-src': ['https:'] },
      [],
    ]);
  });

  test.each(['a.example; script-src *', 'a.example\nX: y', 'a"b', '$host', 'a.example/\\', 'a,b', "'nonce-abc'"])(
    'refuses the source %j',
    async (source) => {
      const { config, problems } = await withSettings(`security: {img-src: [${JSON.stringify(source)}]}`);
      expect([config.cspSources, shown(problems)]).toEqual([
        {},
        [expect.stringMatching(/must be a Content-Security-Policy source/)],
      ]);
    },
  );

  test('keeps inline script forbidden', async () => {
    const { problems } = await withSettings('security: {script-src: [unsafe-inline, wasm-unsafe-eval]}');
    expect(shown(problems)).toEqual([expect.stringMatching(/"unsafe-inline", but must be a source that keeps/)]);
  });
});

test('leaves out what exclude names, broken files too', async () => {
  const names = ['README.md', 'blog/README.md', 'notes/a.md', 'blog/a/files/b.psd', 'blog/old/c.md'];
  const { site, problems } = await withSettings(
    'exclude: [README.md, notes/, "*.psd", content/blog/old/**, static/x, "!keep.psd"]',
    {
      ...Object.fromEntries(names.map((name) => [`content/${name}`, '---\nbroken'])),
      [POST]: titled(),
      'static/x/a.txt': '',
      'static/keep.psd': '',
    },
  );
  expect([site.entries.length, site.media, site.staticFiles.map(({ file }) => file), problems]).toEqual([
    1,
    [],
    ['static/keep.psd'],
    [],
  ]);
});

test('passes _redirects.yaml on with its lines, and _tags.yaml as slugs', async () => {
  const { site } = await load({
    'content/_redirects.yaml': '# old\nredirects:\n  - from: /a\n    status: 410\n',
    'content/_tags.yaml': 'Open Source: {pl: Otwarte Źródła}\n1.10: {pl: 1.20}',
  });
  const { data, lineOf } = site.redirectsFile;
  expect(data).toEqual({ redirects: [{ from: '/a', status: 410 }] });
  expect([lineOf(['redirects', 0, 'status']), lineOf(['redirects', 0, 'to'])]).toEqual([4, 3]);
  expect(site.tagTranslations).toEqual({ 'open-source': { pl: 'otwarte-źródła' }, '1.10': { pl: '1.20' } });
});

test('does not also call a base_url of the wrong type missing', async () => {
  const { problems } = await load({ 'content/_site.yaml': 'base_url: [a]' });
  expect(problems.map(({ message }) => message)).toEqual(['`base_url` is a list, but must be text.']);
});

import { beforeAll, describe, expect, test } from 'vitest';
import { buildSite, markdown, problemsOfBuild } from '../support/sites.ts';

const SOUND = [
  '[x](/b/)',
  '[x](/b/#part)',
  '[x](../b/en.md#part)',
  '[x](/feed/)',
  '[x](/b/index.html)',
  '[x](#top)',
].concat([
  '[x](https://blog.example/b/?utm=1)',
  '[x](https://other.example/x)',
  '[x](mailto:a@example.com)',
  '[x](/f.txt)',
]);
const FAULTY = [
  ['[x](/nowhere/)', /leads to nothing/],
  ['[x](../draft/en.md)', /leads to nothing/],
  ['[x](/b/#other)', /anchor that content\/pages\/b\/en.md does not have/, /#part/],
  ['[x](#other)', /anchor that this page/],
  ['[x](/old/)', /only through a redirect/, /Link to \/b\/ instead/],
  ['[x](/?p=7)', /only through a redirect/, /Link to \/b\/ instead/],
  ['[x](/b)', /only through a redirect/, /Link to \/b\/ instead/],
  ['![x](files/none.png)', /image "files\/none.png" does not exist/],
  [
    '<iframe title="x" src="https://video.example/1"></iframe>',
    /Policy blocks/,
    /frame-src: \["https:\/\/video.example"\]/,
  ],
];
const FIRST_LINE = 6;
const files = {
  'content/pages/a/en.md': markdown(
    { title: 'A', slug: 'a' },
    [...FAULTY.map(([text]) => text), ...SOUND].join('\n\n'),
  ),
  'content/pages/b/en.md': markdown({ title: 'B', slug: 'b', redirect_from: ['/old/', '/?p=7'] }, '## Part'),
  'content/pages/draft/en.md': markdown({ title: 'D', slug: 'd', draft: true }, '[x](/nowhere/)'),
  'static/f.txt': 'f',
};

describe('checking links', () => {
  let problems;
  beforeAll(async () => {
    problems = await problemsOfBuild(files);
  });

  test.each(FAULTY.map((row, at) => [row[0], at]))('warns of %s at its line', (_, at) => {
    const [, message, hint = /./] = FAULTY[at];
    expect(problems.find(({ line }) => line === FIRST_LINE + 2 * at)).toEqual({
      severity: 'warning',
      file: 'content/pages/a/en.md',
      line: FIRST_LINE + 2 * at,
      message: expect.stringMatching(message),
      hint: expect.stringMatching(hint),
    });
  });

  test('says nothing of sound links', () => {
    expect(problems).toHaveLength(FAULTY.length);
  });

  test('makes them errors when strict', async () => {
    expect((await problemsOfBuild(files, { strict: true })).map(({ severity }) => severity)).toEqual(
      FAULTY.map(() => 'error'),
    );
  });
});

test('a missing featured image is a warning at its key', async () => {
  const problems = await problemsOfBuild({
    'content/a/en.md': markdown({ title: 'A', slug: 'a', image: 'files/x.jpg' }),
  });
  expect(problems).toMatchObject([{ severity: 'warning', line: 4 }]);
});

test('a missing avatar is a warning, and no broken image', async () => {
  const { problems, read } = await buildSite({
    'content/_site.yaml': 'base_url: https://blog.example\nauthor: {name: Owner, avatar: /me.png}',
    'content/about/en.md': markdown({ title: 'About', slug: 'about', template: 'page/about' }),
  });
  expect(problems).toMatchObject([{ severity: 'warning', file: 'content/_site.yaml', line: 2 }]);
  expect(read('about/index.html')).not.toContain('me.png');
});

test('faults in front matter, links, Liquid and SCSS come in one run', async () => {
  const problems = await problemsOfBuild({
    'content/a/en.md': markdown({ title: 'A', slug: 'a', date: '03/04/2026' }),
    'content/b/en.md': markdown({ title: 'B', slug: 'b' }, '[x](/nowhere/)'),
    'layouts/page/default.liquid': '{% nonsense %}',
    'layouts/styles/main.scss': 'a { color: $none; }',
  });
  expect(problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'content/a/en.md:4',
    'content/b/en.md:6',
    'layouts/page/default.liquid:1',
    'layouts/styles/main.scss:1',
  ]);
});

test('an entry cannot make a folder of robots.txt', async () => {
  expect(await problemsOfBuild({ 'content/a.md': markdown({ title: 'A', slug: 'robots.txt' }) })).toMatchObject([
    { severity: 'error', file: 'content/a.md', message: 'content/a.md and a generated page both need /robots.txt.' },
  ]);
});

test.each([
  ['/notes', '/blog/b/', '/notes/blog/b/'],
  ['/notes', '/notes/blog/b/', '/notes/blog/b/'],
  ['/żółć', '/żółć/blog/', '/%C5%BC%C3%B3%C5%82%C4%87/blog/'],
  ['/blog', '/blog/b/', '/blog/blog/b/'],
])('under %s, the link %s leads to %s', async (base, written, href) => {
  const { problems, read } = await buildSite({
    'content/_site.yaml': `base_url: https://blog.example${base}`,
    'content/blog/b.md': markdown({ title: 'B', date: '2026-01-02' }, `[x](${written})`),
  });
  expect(problems).toEqual([]);
  expect(read('blog/b/index.html')).toContain(`<a href="${href}">x</a>`);
});

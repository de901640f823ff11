import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameEntry } from '../../src/content/entries/entry-name.ts';
import { readEntry } from '../../src/content/entries/read-entry.ts';
import { splitFrontMatter } from '../../src/content/entries/split-front-matter.ts';
import { LIMITS } from '../../src/content/limits.ts';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { tempFolder, writeTree } from '../support/folders.ts';
import { load, loadPost, POST, shown, titled } from './support.ts';

async function withLink(name, target, files = {}) {
  const { root } = await load({ [POST]: titled(), ...files });
  mkdirSync(join(root, 'static'), { recursive: true });
  symlinkSync(target, join(root, name));
  return load(root);
}

test.each([
  '../x',
  'a/../../x',
  '/%2e%2e/x',
  'a\\..\\b',
  '.git/x',
  'a?b',
  'a#b',
  '"a\\0b"',
  'https://example.com/a',
  'x'.repeat(300),
])('refuses the path %s', async (path) => {
  for (const key of ['slug', 'permalink']) {
    const { entries, problems } = await loadPost(`${key}: ${path}`);
    expect([entries, shown(problems)]).toEqual([[], [expect.stringContaining(`error ${POST}:3 \`${key}\` is`)]]);
  }
});

test('follows no symbolic link out of the site', async () => {
  const outside = tempFolder({ 'private.md': titled() });
  for (const [name, target] of [
    ['content/a.md', join(outside, 'private.md')],
    ['content/more', outside],
    ['static/more', outside],
  ]) {
    const { site, problems } = await withLink(name, target);
    expect([site.entries.length, site.staticFiles]).toEqual([1, []]);
    expect(problems).toEqual([
      expect.objectContaining({ severity: 'error', file: name, message: 'This symbolic link leads outside the site.' }),
    ]);
  }
  const root = tempFolder();
  symlinkSync(outside, join(root, 'content'));
  expect(await load(root)).toMatchObject({
    site: undefined,
    problems: [{ message: 'This symbolic link leads outside the site.' }],
  });
});

test.each([
  ['static/a.txt', '../.git/config', /^error .*leads to the hidden .git\/config/],
  ['content/blog/loop', '..', /^error .*leads to a folder that holds it/],
  ['static/all', '..', /^error .*leads to a folder that holds it/],
  ['content/a.md', 'gone.md', /^warning .*leads nowhere/],
])('refuses the link from %s to %s', async (name, target, cause) => {
  const { problems } = await withLink(name, target, { '.git/config': '' });
  expect(shown(problems)).toEqual([expect.stringMatching(cause)]);
});

test('follows a link inside the site', async () => {
  const { entries, problems } = await withLink('content/about.md', '../ABOUT.md', { 'ABOUT.md': titled() });
  expect([entries.map(({ path }) => path), problems]).toEqual([['/about/', '/blog/first/'], []]);
});

const laughs = Array.from(
  { length: 9 },
  (_, level) => `k${level}: &k${level} [${Array(9).fill(level ? `*k${level - 1}` : 'x')}]`,
);

test.each([
  ['size', { [POST]: titled('', 'x'.repeat(LIMITS.markdownBytes)) }, /This file has 6 MB; the limit is 5 MB/],
  [
    'front matter',
    { [POST]: titled(`a: ${'x'.repeat(LIMITS.frontMatterLength)}`) },
    /front matter is longer than the limit/,
  ],
  ['aliases', { [POST]: titled(laughs.join('\n')) }, /aliases expand past the limit of 1000/],
  ['an alias of itself', { [POST]: titled('a: &a [*a]') }, /no finished value has the anchor/],
  ['nesting', { [POST]: titled(`a: ${'['.repeat(101)}${']'.repeat(101)}`) }, /nested deeper than the limit of 100/],
  [
    'great nesting',
    { [POST]: titled(`a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`) },
    /nested deeper than the limit of 100/,
  ],
  ['nesting in TOML', { [POST]: `+++\na = ${'['.repeat(20_000)}${']'.repeat(20_000)}\n+++\n` }, /nested/],
  ['folders', { [`content/${'a/'.repeat(60)}b.md`]: titled() }, /Folders are nested deeper than the limit of 50/],
])('states the limit on %s', async (_, files, cause) => {
  const { entries, problems } = await load(files);
  expect([entries, shown(problems)]).toEqual([[], [expect.stringMatching(cause)]]);
});

test('allows ordinary anchors and merges', async () => {
  const { entry } = await loadPost('base: &base {weight: 3}\nmenu:\n  <<: *base\n  label: A');
  expect(entry.menu).toEqual({ weight: 3, label: 'A' });
});

test('answers any front matter with an entry or an error, never an exception', async () => {
  const { locales } = (await load({})).config;
  const keys = fc.constantFrom(
    'title',
    'slug',
    'permalink',
    'date',
    'tags',
    'menu',
    'image',
    'author',
    'pinned',
    'markdown',
    'draft',
    'status',
    '__proto__',
    '<<',
    '? [a]',
  );
  const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value));
  const values = fc.oneof(
    fc.string(),
    json,
    fc.constantFrom(
      '{toString: 1}',
      '[{toString: 1}]',
      '{draft: {toString: 1}}',
      '{html: {toString: 1}}',
      '!!binary a',
      '.nan',
    ),
  );
  const property = fc.asyncProperty(fc.array(fc.tuple(keys, values), { maxLength: 3 }), async (pairs) => {
    const text = splitFrontMatter(`---\n${pairs.map((pair) => pair.join(': ')).join('\n')}\n---\n`, POST).value;
    const { value, problems } = await readEntry(text, nameEntry(POST, locales), locales[0], {
      timezone: 'UTC',
      languages: [],
    });
    expect(value === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('gives the same site from the cache, and notices what changed', async () => {
  const cache = memoryCache();
  const files = {
    [POST]: '# Heading\n',
    'content/blog/b.md': titled('date: 2026-07-01\ntgas: a'),
    'content/blog/first/_comments.yaml': '- text: Hi',
  };
  const cold = await load(files, { cache });
  const readOnly = { ...cache, set: (key) => expect.fail(`${key} was not cached`) };
  expect(await load(cold.root, { cache: readOnly })).toEqual(cold);
  expect((await load(cold.root, { cache: readOnly, now: new Date('2026-08-01') })).entry.status).toBe('published');

  writeTree(cold.root, { 'content/_site.yaml': 'base_url: https://blog.example\ntimezone: Asia/Tokyo' });
  expect((await load(cold.root, { cache })).entry.date.iso).toBe('2026-07-01T00:00:00+09:00');
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/folders.ts';
import { buildSite } from '../support/sites.ts';

const POSTS = join(PROJECT, '../shared/blogs/jekyll/_posts');

test("Jekyll's own blog builds with no template code on a page", async () => {
  // One date has its year twice.
  const mended = (name) => readFileSync(join(POSTS, name), 'utf8').replace(/^(date: \S+ \S+) 2023 /m, '$1 ');
  const { manifest, problems, read } = await buildSite({
    'content/_site.yaml':
      'base_url: https://blog.example\nrepository: https://code.example\nmarkdown: {templates: liquid}\n',
    ...Object.fromEntries(readdirSync(POSTS).map((name) => [`content/blog/_posts/${name}`, mended(name)])),
  });
  expect(manifest.entries).toBe(102);
  expect(problems.filter(({ message }) => /Liquid|shortcode|no value|plain text|private note/.test(message))).toEqual(
    [],
  );
  const pages = Object.keys(manifest.files).flatMap((name) => /^public\/(blog\/.*\.html)$/.exec(name)?.[1] ?? []);
  expect(pages.length).toBeGreaterThan(102);
  // Posts about Liquid show it on purpose, in code. An excerpt has that as plain text.
  const proseOf = (html) =>
    /<div class="prose.*<\/article>/s.exec(html)?.[0].replace(/<(code|pre)\b.*?<\/\1>/gs, '') ?? '';
  const texts = pages.map((name) => proseOf(read(name)));
  expect(texts.flatMap((text) => text.match(/(?:\{[{%:]|%7B).{0,40}/g) ?? [])).toEqual([]);
  expect(texts.join()).toContain('href="https://code.example/issues/1037"');
});

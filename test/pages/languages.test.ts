import { beforeAll, describe, expect, test } from 'vitest';
import { dateFormatter } from '../../src/render/pages/format-date.ts';
import { buildSite, markdown } from '../support/sites.ts';
import { buildViews, config } from './views.ts';

describe('a site in three languages', () => {
  let site;
  beforeAll(async () => {
    site = await buildViews({
      ...config('posts_per_page: 1\nlocales: {en: {}, pl: {date_format: "j F Y"}, ar: {}}'),
      'content/_routes.yaml':
        'routes:\n  blog_list: {pl: /wpisy/}\n  blog_list_paginated: {pl: "/wpisy/strona/{page}/"}\n',
      'content/_tags.yaml': 'boat: {pl: łódź}\n',
      'content/blog/a/en.md': markdown({ title: 'A', slug: 'blog/a', tags: ['boat', 'only'] }),
      'content/blog/a/pl.md': markdown({ title: 'Ą', slug: 'wpisy/ą', date: '2026-04-03', tags: ['łódź'] }),
      'content/blog/b/pl.md': markdown({ title: 'B', slug: 'wpisy/b', tags: ['łódź'] }),
      'content/blog/b/en.md': markdown({ title: 'B', slug: 'blog/b', draft: true }),
    });
  });
  const switcher = (path) => site.page(path).languages.map(({ url }) => decodeURI(url));

  test('names only the translations that exist', () => {
    expect(site.page('/blog/a/').alternates).toEqual([
      { hreflang: 'en', url: 'https://blog.example/blog/a/' },
      { hreflang: 'pl', url: 'https://blog.example/pl/wpisy/%C4%85/' },
      { hreflang: 'x-default', url: 'https://blog.example/blog/a/' },
    ]);
    expect(site.page('/pl/wpisy/b/').alternates.map(({ hreflang }) => hreflang)).toEqual(['pl', 'x-default']);
  });

  test('switches to the translated tag, or else to the blog', () => {
    expect(switcher('/tag/boat/')).toEqual(['/tag/boat/', '/pl/tag/łódź/', '/ar/blog/']);
    expect(switcher('/pl/tag/łódź/')[0]).toBe('/tag/boat/');
    expect(switcher('/tag/only/')[1]).toBe('/pl/wpisy/');
  });

  test('translates routes and dates, and gives each language its own pages', () => {
    expect(site.page('/pl/wpisy/ą/').date.text).toBe('3 kwietnia 2026');
    for (const path of [
      '/pl/wpisy/strona/2/',
      '/pl/tag/łódź/strona/2/',
      '/ar/',
      '/ar/feed/',
      '/ar/search/',
      '/ar/404.html',
    ]) {
      expect(site.has(path), path).toBe(true);
    }
  });
});

test.each([
  ['en', 'M d, Y', 'Apr 03, 2026'],
  ['en', 'l, jS \\o\\f F, g:i a', 'Friday, 3rd of April, 11:30 pm'],
  ['pl', 'F Y', 'kwiecień 2026'],
  ['de', 'd.m.y H:i', '03.04.26 23:30'],
  ['fr', undefined, '3 avril 2026'],
  ['xx', undefined, 'April 3, 2026'],
])('a date in %s as %s is %s', (code, dateFormat, text) => {
  expect(dateFormatter({ code, dateFormat }).date({ iso: '2026-04-03T23:30:00-07:00' })).toBe(text);
});

test("a site's interface text goes over ours key by key, with its language's plurals", async () => {
  const { read } = await buildSite({
    ...config('locales: {pl: {}}'),
    'layouts/translations/pl.yaml': 'cats: {one: "{count} kot", few: "{count} koty", many: "{count} kotów"}\n',
    'layouts/page/home.liquid': "{% for n in (1..5) %}{{ 'cats' | t: count: n }};{% endfor %}{{ 'titles.search' | t }}",
  });
  expect(read('index.html')).toBe('1 kot;2 koty;3 koty;4 koty;5 kotów;Szukaj');
});

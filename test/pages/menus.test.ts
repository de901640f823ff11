import { expect, test } from 'vitest';
import { markdown, problemsOfBuild } from '../support/sites.ts';
import { buildViews, config, titles } from './views.ts';

const ENTRIES = {
  'content/pages/about/en.md': markdown({ title: 'About', slug: 'about' }),
  'content/pages/now/en.md': markdown({ title: 'Now', slug: 'now', menu: true }),
  'content/pages/plan/en.md': markdown({ title: 'Plan', slug: 'plan', draft: true }),
  'content/blog/a/en.md': markdown({ title: 'A', date: '2020-01-01', category: 'Code', tags: ['pi'] }),
};
const placed = ({ problems }) => problems.map(({ severity, line, message }) => `${severity} ${line} ${message}`);

test("the site's menus have pages, lists, outside links and submenus, under a base path and in each language", async () => {
  const site = await buildViews({
    ...ENTRIES,
    'content/pages/about/pl.md': markdown({ title: 'O mnie', slug: 'o-mnie' }),
    'content/cv.pdf': 'PDF',
    'content/_site.yaml': `base_url: https://blog.example/notes
locales: [en, pl]
menu:
  - { label: Me, url: /about }
  - label: More
    children: [/blog/code/, { label: Shop, url: "https://shop.example/" }, { label: CV, url: cv.pdf }]
footer_menu:
  en: [pages/now/en.md]
  pl: [{ label: Kanał, url: /pl/feed/ }]`,
  });
  expect(site.problems).toEqual([]);
  const children = [
    { title: 'Code', url: '/notes/blog/code/', current: true },
    { title: 'Shop', url: 'https://shop.example/', current: false },
    { title: 'CV', url: '/notes/media/cv.pdf', current: false },
  ];
  expect(site.page('/blog/code/').menu).toEqual([
    { title: 'Me', url: '/notes/about/', current: false },
    { title: 'More', url: '/notes/blog/code/', current: false, heading: true, has_current: true, children },
    { title: 'Now', url: '/notes/now/', current: false },
  ]);
  expect(site.has('/media/cv.pdf')).toBe(true);
  expect(site.page('/pl/o-mnie/').menu[0]).toEqual({ title: 'O mnie', url: '/notes/pl/o-mnie/', current: true });
  expect([site.page('/'), site.page('/pl/')].map((page) => titles(page.footer_menu))).toEqual([['Now'], ['Kanał']]);
});

test('a faulty item is a warning at its line', async () => {
  const site = await buildViews({
    ...ENTRIES,
    ...config(`menu:
  - /about/
  - { label: Plan, url: /plan/ }
  - label: Gone
    url: /gone/
  - https://shop.example/
  - { label: Run, url: " JavaScript:alert(1)" }
footer_menu:
  - { label: Deep, children: [{ url: /about/, children: [/now/] }] }
  - /feed/`),
  });
  expect(placed(site)).toEqual([
    'warning 5 This menu item leads to "/plan/", which is no published page, and is left out.',
    'warning 7 The link "/gone/" leads to nothing that is published.',
    'warning 8 This menu item has no `label`, and is left out.',
    'warning 9 This menu item is a script, and is left out.',
    'warning 11 `children` is not a known key, so it has no effect.',
    'warning 12 This menu item has no `label`, and is left out.',
  ]);
  expect(titles(site.page('/').menu)).toEqual(['About', 'Gone', 'Now']);
});

test("a `menu` that the owner's layout reads, or Hugo's, leaves the usual menu alone", async () => {
  const own = await buildViews({
    ...ENTRIES,
    ...config('menu: [{ text: Mine, href: /gone/ }]'),
    'layouts/page/about.liquid': '{{ site.menu.first.text }}',
  });
  expect([own.problems, titles(own.page('/').menu)]).toEqual([[], ['Blog', 'Now', 'About']]);
  const hugo = await buildViews({ ...ENTRIES, ...config('menu: { main: [{ name: A, url: /a/, weight: 1 }] }') });
  expect(hugo.problems.map(({ severity }) => severity)).toEqual(['notice']);
  expect(titles(hugo.page('/').menu)).toEqual(['Blog', 'Now', 'About']);
});

test("a category's list and feed hold the posts of those inside it, each once", async () => {
  const site = await buildViews({
    ...ENTRIES,
    'content/blog/b/en.md': markdown({ title: 'B', date: '2020-01-02', categories: ['Code', 'Tech'] }),
    'content/_terms.yaml': `categories:
  code: { parent: tech }
  Tech: { parent: Work, description: Machines & more }
tags:
  Pi: { description: { en: Small } }`,
  });
  const tech = site.page('/blog/tech/');
  expect([tech.title, tech.term_description, titles(tech.posts)]).toEqual([
    'Category: Tech',
    'Machines & more',
    ['B', 'A'],
  ]);
  expect(site.read('blog/work/feed/index.xml').match(/<item>/g)).toHaveLength(2);
  expect(site.read('blog/tech/feed/index.xml')).toContain('<description>Machines &amp; more</description>');
  expect(titles(site.page('/blog/a/').breadcrumbs)).toEqual(['Home', 'Blog', 'Work', 'Tech', 'Code']);
  expect(site.page('/tag/pi/').meta_description).toBe('Small');
});

test('a category inside itself is an error', async () => {
  const problems = await problemsOfBuild({
    ...ENTRIES,
    'content/_terms.yaml': 'categories:\n  Code:\n    parent: code',
  });
  expect(placed({ problems })).toEqual(['error 3 The category "Code" is inside itself.']);
});

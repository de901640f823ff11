import { afterAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite, markdown } from '../support/sites.ts';

const TITLES = {
  'sourdough-for-beginners': 'Sourdough for beginners',
  'rye-sourdough': 'Rye <b>sourdough</b>',
  'cafes-of-krakow': 'Cafés of Kraków',
  tides: 'Tide tables for sailors',
};
const posts = Object.entries(TITLES).map(([slug, title]) => [
  `content/blog/${slug}.md`,
  markdown({ title, date: '2020-01-02' }),
]);
const { out } = await buildSite(Object.fromEntries(posts), { baseUrl: 'https://blog.example/notes' });
const nginx = await startNginx({ build: out });
const browser = await launchBrowser();
afterAll(() => Promise.all([nginx.stop(), browser.close()]));

async function visit(path, options) {
  const { page, faults } = await openPage(browser, options);
  await page.goto(`${nginx.url}/notes${path}`, { waitUntil: 'networkidle' });
  return { page, faults: faults.filter((fault) => !fault.includes('status of 404')) };
}

test.each([
  ['/2019/05/sourdough-for-begginers.html', ['sourdough-for-beginners', 'rye-sourdough']],
  ['/old/best-caf%C3%A9s-krakow/amp/', ['cafes-of-krakow']],
])('the 404 page of %s offers the closest posts', async (path, slugs) => {
  const { page, faults } = await visit(path);
  await page.waitForSelector('.closest a');
  const links = await page.$$eval('.closest a', (all) => all.map((link) => [link.pathname, link.textContent]));
  expect(links).toEqual(slugs.map((slug) => [`/notes/blog/${slug}/`, TITLES[slug]]));
  expect(faults).toEqual([]);
});

test.each([
  ['/gifts-for-astronomers/', {}],
  ['/%E0%A4/', {}],
  ['/rye-sourdough/', { javaScriptEnabled: false }],
])('it offers nothing for %s with %j, and keeps its search box', async (path, options) => {
  const { page, faults } = await visit(path, options);
  expect(await page.isVisible('.closest')).toBe(false);
  expect(await page.isVisible('.search-form')).toBe(true);
  expect(faults).toEqual([]);
});

import { afterAll, expect, it } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite, markdown } from '../support/sites.ts';

const date = '2026-01-02';
const site = await buildSite({
  'content/_site.yaml': 'base_url: https://blog.example\nlocales: [en, pl]\n',
  'content/blog/shelf.md': markdown(
    { title: 'Shelf', date, tags: ['Linux'], description: 'About silence' },
    'I keep a server running on the shelf in Tromsø.',
  ),
  'content/blog/bread.md': markdown({ title: 'Bread', date }, 'I bake a loaf with node.js.'),
  'content/blog/shelf.pl.md': markdown({ title: 'Wpis', date }, 'Żółty serwer stoi przy Łodzi, obok gęsi.'),
});
const nginx = await startNginx({ build: site.out });
afterAll(() => nginx.stop());
const browser = await launchBrowser();
afterAll(() => browser.close());
const { page } = await openPage(browser);

it.each([
  ['', ['ansible', 'iptables', 'theme', 'shelf ansible'], []],
  ['', ['linux', 'silence', 'sile', 'runs', 'runni', 'ser', 'tromso', '"a server"', 'Linux, server?'], ['Shelf']],
  ['', ['node.js'], ['Bread']],
  ['/pl', ['lodzi', 'Łodzi', 'łodzi', 'zolty', 'gesi', 'serwery'], ['Wpis']],
])('on %s/search/, each of %j finds %j', async (prefix, queries, titles) => {
  for (const query of queries) {
    await page.goto(`${nginx.url}${prefix}/search/?q=${encodeURIComponent(query)}`);
    await page.waitForFunction(() => {
      const { textContent, dataset } = document.querySelector('.search-status');
      return textContent && textContent !== dataset.searching;
    });
    expect([query, await page.locator('.search-results a').allTextContents()]).toEqual([query, titles]);
  }
});

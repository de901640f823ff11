import axe from 'axe-core';
import { HtmlValidate } from 'html-validate';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite, markdown } from '../support/sites.ts';

const built = await buildSite({
  'content/_site.yaml': `name: Harbour notes
base_url: https://blog.example
menu:
  - /blog/
  - { url: /about/, children: [/blog/tides/, { label: A shop with a rather long name, url: "https://shop.example/" }] }
  - { label: Elsewhere & more, children: [{ label: Photographs of the northern harbours, url: "https://photos.example/" }] }
footer_menu:
  - /about/
  - { label: Follow, children: [{ label: Podcast, url: /feed/podcast/ }, /blog/tides/] }`,
  'content/pages/about/en.md': markdown({ title: 'About' }),
  'content/blog/one/en.md': markdown({
    title: 'One',
    date: '2020-01-01',
    category: 'Tides',
    enclosure: 'files/one.mp3',
  }),
  'content/blog/one/files/one.mp3': 'ID3',
});
const nginx = await startNginx({ build: built.out });
afterAll(() => nginx.stop());
const browser = await launchBrowser();
afterAll(() => browser.close());

test('a page with menus and a player is valid HTML', async () => {
  const report = await new HtmlValidate({ extends: ['html-validate:standard'] }).validateString(
    built.read('blog/one/index.html'),
  );
  expect(report.results.flatMap(({ messages }) => messages.map(({ message }) => message))).toEqual([]);
});

test.each([360, 700, 1280])('at %i pixels, an open submenu fits the screen and is accessible', async (width) => {
  const { page, faults } = await openPage(browser, { viewport: { width, height: 740 } });
  await page.goto(`${nginx.url}/blog/one/`);
  await page.evaluate(axe.source);
  for (const summary of await page.locator('.site-menu summary').all()) {
    await summary.press('Enter');
    const box = await page.locator('.site-menu [open] ul').boundingBox();
    expect([box.x >= 0, box.x + box.width <= width]).toEqual([true, true]);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  }
  expect(faults).toEqual([]);
});

test('a submenu works by keyboard and without script', async () => {
  const { page } = await openPage(browser, { javaScriptEnabled: false });
  await page.goto(`${nginx.url}/`);
  expect(await page.locator('.site-menu a:visible').allTextContents()).toEqual(['Blog', 'About']);
  await page.locator('.site-menu a[href="/about/"]').focus();
  for (const key of ['Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.waitForURL('**/blog/tides/');
});

// Small exports, each with something that a plugin or a setting added to WordPress.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../support/sites.ts';
import { all, serve } from './served.ts';
import { importFiles, snapshot } from './wxr.ts';

function importCase(name, options = {}) {
  const folder = join(import.meta.dirname, 'cases', name);
  const uploads = existsSync(join(folder, 'uploads')) ? join(folder, 'uploads') : undefined;
  return importFiles([readFileSync(join(folder, 'export.xml'))], { uploads, ...options });
}

const warnings = ({ problems }) => problems.filter(({ severity }) => severity !== 'notice');
const builtText = async ({ into }) => JSON.stringify(snapshot((await buildSite(into)).out));

async function expectServed(site, expected) {
  const served = await serve(site.into);
  expect(warnings(served)).toEqual([]);
  expect(await served.answers(Object.keys(expected))).toEqual(expected);
  return served;
}

test('paid-content: posts for members become drafts, and are named', async () => {
  const site = await importCase('paid-content');
  expect(site.messages).toEqual(
    ['paywall', 'subscribers', 'premium'].map(
      (title) => `"${title}" had text for members only (Jetpack), and became a draft.`,
    ),
  );
  expect(site.read('blog/premium/en.md')).toMatch(/^draft: true # It had text for members only.*CANARY-three/ms);
  expect(await builtText(site)).not.toContain('CANARY');
});

test('contact-form: the recipient is written nowhere', async () => {
  const site = await importCase('contact-form');
  expect(site.body('pages/contact')).toBe('Write to me.');
  expect(JSON.stringify([snapshot(site.into), site.problems])).not.toContain('owner@');
  expect(site.messages).toEqual([expect.stringMatching(/^A form was removed/)]);
});

test('feedback-advice: messages are neither offered nor imported', async () => {
  expect((await importCase('feedback-advice')).problems).toEqual([]);
  const site = await importCase('feedback-advice', { postTypes: ['feedback'] });
  expect(site.messages).toEqual([
    'Items of type "feedback" hold form entries, orders or logs, and are never imported.',
  ]);
  expect(JSON.stringify(snapshot(site.into))).not.toMatch(/canary|192\.0\.2|A Reader/i);
});

test('qtranslate: each language is a file of its own', async () => {
  const site = await importCase('qtranslate');
  expect([site.matter('blog/night').title, site.body('blog/night')]).toEqual(['Night', 'Good night.']);
  expect(site.read('blog/night/de.md')).toMatch(/^title: Nacht\n.*---\n\nGute Nacht\.\n$/ms);
  expect(site.read('blog/morning/de.md')).toMatch(/^title: Morgen\n.*---\n\nGuten Morgen\.\n$/ms);
  await expectServed(site, {
    ...all(['/2015/03/night/', '/en/2015/03/night/', '/2015/03/night/?lang=en', '/?p=1'], '/blog/night/'),
    ...all(
      ['/de/2015/03/night/', '/2015/03/night/?lang=de', '/?p=1&lang=de', '/de/?p=1', '/2015/03/night/2/?lang=de'],
      '/de/blog/night/',
    ),
    ...all(
      ['/feed/?lang=de', '/?feed=rss2&lang=de', '/de/?feed=atom', '/de/feed/atom/', '/de/comments/feed/'],
      '/de/feed/',
    ),
    ...all(['/de/2015/03/', '/2015/03/?lang=de', '/?m=201503&lang=de'], '/de/archive/2015/03/'),
    ...all(['/de/?s=gute', '/?s=gute&lang=de'], '/de/search/?q=gute'),
    ...all(['/en/feed/', '/feed/?lang=en'], '/feed/'),
    ...all(['/en/', '/?lang=en'], '/'),
    '/?lang=de': '/de/',
    '/?lang=xx': 200,
    '/de/2015/03/nothing/': 404,
  });
});

test('polylang: translations share a folder', async () => {
  const site = await importCase('polylang');
  expect(site.names().filter((name) => name.endsWith('.md'))).toEqual(['blog/bread/de.md', 'blog/bread/en.md']);
  expect([Object.keys(site.yaml('_site.yaml').site.locales), site.problems]).toEqual([['en', 'de'], []]);
  const { read } = await expectServed(site, {
    ...all(['/de/', '/de/feed/'], 200),
    ...all(['/de/2015/03/brot/', '/?p=2'], '/de/blog/brot/'),
  });
  expect(read('de/blog/brot/index.html')).toMatch(/<html lang="de".*hreflang="en".*Deutscher Text/s);
});

test("lang-query: WPML's parameter chooses the language", async () => {
  const { read } = await expectServed(await importCase('lang-query'), {
    '/2015/03/hello/?lang=de': '/de/blog/hello/',
    '/2015/03/hello/': '/blog/hello/',
  });
  expect(read('de/blog/hello/index.html')).toContain('Deutscher Text.');
});

test('subfolder-upload-link: uploads are found under another folder', async () => {
  const site = await importCase('subfolder-upload-link');
  expect([site.body('blog/kit'), site.problems]).toEqual(['![A](files/a.png) [Kit](files/kit.zip)', []]);
  await expectServed(site, {
    '/wordpress/wp-content/uploads/2015/03/a.png': '/media/kit/a.png',
    ...all(
      ['/wordpress/wp-content/uploads/2015/03/kit.zip', '/wp-content/uploads/2015/03/kit.zip'],
      '/media/kit/kit.zip',
    ),
  });
});

test('page-builders: headings, text, links and pictures remain', async () => {
  const site = await importCase('page-builders');
  expect(site.body('pages/bakery')).toBe('## Our story\n\nBakery text.\n\n![](files/a.png)');
  expect(site.body('pages/divi')).toBe(
    'Divi text.\n\n![Pic](../bakery/files/a.png)\n\n[Buy](https://shop.example.net/)',
  );
  expect(site.messages).toEqual([expect.stringMatching(/^WPBakery's layout/), expect.stringMatching(/^Divi's layout/)]);
});

test('flash-video: the player and a link', async () => {
  const site = await importCase('flash-video');
  expect(site.body('blog/clips').match(/https:[^">]+|<\w+ /g)).toEqual([
    ...[
      '<iframe ',
      'https://www.youtube-nocookie.com/embed/AAAAAAAAAAA',
      'https://www.youtube.com/watch?v=AAAAAAAAAAA',
    ],
    ...['<iframe ', 'https://player.vimeo.com/video/1234567?dnt=1', 'https://vimeo.com/1234567'],
  ]);
  expect(site.problems).toEqual([]);
});

test('silent-shortcodes: links and maths', async () => {
  const site = await importCase('silent-shortcodes');
  expect(site.body('blog/video')).toBe(
    '<https://videopress.com/v/AbCd1234>\n\n<https://www.dailymotion.com/video/x2abcd>',
  );
  expect([site.matter('blog/math').math, site.body('blog/math')]).toEqual([
    true,
    'Then $a_1 + b_1 = \\frac{x}{2}$ holds.',
  ]);
});

test('seo-meta: noindex and redirects', async () => {
  const { read } = await expectServed(await importCase('seo-meta'), {
    ...all(['/2015/03/moved/', '/?p=2'], 'https://elsewhere.example.net/z'),
    '/2015/03/pointer/': 'https://elsewhere.example.net/y',
    '/gone': '/thanks/',
  });
  expect(read('thanks/index.html')).toMatch(/<meta name="robots" content="noindex/);
  expect(read('sitemap.xml')).not.toMatch(/thanks|moved/);
});

test('timezone-troll: a changed setting gives the later zone', async () => {
  expect((await importCase('timezone-troll')).settings.timezone).toBe('Europe/Berlin');
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { unserializeArray } from '../../src/wordpress/export/php.ts';
import { tempFolder } from '../support/folders.ts';
import { importFiles, importItems, page, php, post, snapshot, wxr } from './wxr.ts';

const CLEAN = wxr([post({ title: 'Café', content: 'Crème\n\n<pre>a\n</item>]]></pre>' }), post({ id: 2 })]);

describe('an export gives the same site', () => {
  const utf16 = Buffer.from(`\ufeff${CLEAN}`, 'utf16le');
  test.each([
    ['with a BOM and blank lines', `\ufeff\n\n${CLEAN}`],
    [
      'among PHP warnings',
      `<br />\n<b>Warning</b>: a < b in <b>x.php</b>\n${CLEAN.replace('<item>', '<b>Notice</b> &<item>')}<!-- cached -->`,
    ],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with control characters', CLEAN.replace('Crème', 'Cr\x0bè\x00me').replace('Notes', 'No&#11;tes')],
    ['with a bare ampersand', CLEAN.replace('&amp;', '&')],
    ['in UTF-16', utf16],
    ['in big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['in a declared code page', Buffer.from(CLEAN.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ])('%s', async (_title, content) => {
    const [clean, other] = [await importFiles([CLEAN]), await importFiles([content])];
    expect(other.messages).toEqual([]);
    expect(snapshot(other.into)).toEqual(snapshot(clean.into));
  });

  test('wherever the reading of the file pauses', async () => {
    const start = Buffer.from(CLEAN).indexOf('<item>');
    for (const offset of [
      -3,
      2,
      18,
      Buffer.from(CLEAN).indexOf('è') - start + 1,
      Buffer.from(CLEAN).indexOf(']]]]') - start + 3,
    ]) {
      const site = await importFiles([' '.repeat(65_536 - start - offset) + CLEAN]);
      expect(site.body('blog/post-1')).toBe('Crème\n\n```\na\n]]>\n```');
    }
  });
});

test('entities that the file declares are never expanded', async () => {
  const secret = join(tempFolder({ secret: 'SECRET' }), 'secret');
  const doctype = `<!DOCTYPE rss [<!ENTITY a "EXPANDED"><!ENTITY b SYSTEM "file://${secret}">]>\n<rss`;
  const site = await importFiles([CLEAN.replace('<rss', doctype).replace('<![CDATA[Café]]>', '&a; &b; &eacute;')]);
  expect(site.matter('blog/post-1').title).toBe('&a; &b; é');
});

test.each([
  ['cut off inside an item', CLEAN.slice(0, -300), 'The export is cut off'],
  ['cut off between items', CLEAN.slice(0, CLEAN.lastIndexOf('<item>')), 'The export is cut off'],
  ['empty', '', 'This is not a WordPress export.'],
  ['a feed', '<rss version="2.0"><channel><title>A</title></channel></rss>', 'This is a news feed'],
  ['compressed', gzipSync(CLEAN), 'This is a compressed archive'],
  ['of another blog', wxr([], { home: 'https://other.example' }), 'This export is of other.example'],
])('a file that is %s is a clear error, and nothing is written', async (_title, content, message) => {
  const into = join(tempFolder(), 'site');
  await expect(importFiles([CLEAN, content], { into })).rejects.toThrow(message);
  expect(existsSync(into)).toBe(false);
});

test('a bad item is reported with its line, and the rest go on', async () => {
  const text = wxr([
    post({ id: 1 }).replace('</link>', '</lnik>'),
    post({ id: 2 }).replace('</item>', ''),
    post({ id: 3, content: '<div>'.repeat(20_000) }),
    post({ id: 4 }),
  ]);
  const site = await importFiles([text]);
  expect(site.imported.posts).toBe(1);
  expect(site.skipped).toEqual({ 'malformed items': 3 });
  expect(site.problems[0]).toMatchObject({
    line: text.split('\n').indexOf('<item>') + 1,
    message: expect.stringContaining('"Post 1"'),
  });
});

test('bytes that are not UTF-8 are reported', async () => {
  const { messages } = await importFiles([Buffer.from(CLEAN.replace('Notes', 'Été'), 'latin1')]);
  expect(messages).toEqual([
    '"Caf\ufffd" has bytes that are not valid text; they became "\ufffd".',
    expect.stringContaining("The blog's name"),
  ]);
});

test('of an item that split exports repeat, the newest copy counts', async () => {
  const copy = (content, modified) => post({ content, modified });
  const site = await importFiles([
    wxr([copy('New', '2021-01-02 00:00:00'), post({ id: 2 })]),
    wxr(copy('Old', '2021-01-01 00:00:00')),
  ]);
  expect([site.imported.posts, site.body('blog/post-1'), site.skipped]).toEqual([2, 'New', { 'repeated items': 1 }]);
});

test('two items with one id are both kept, and the public one keeps the id', async () => {
  const site = await importItems([post({ status: 'draft' }), page({ slug: 'about' })]);
  expect([site.matter('blog/post-1').wordpress.id, site.matter('pages/about').wordpress.id]).toEqual([undefined, 1]);
});

test('WXR 1.0 names each term twice and lists no authors', async () => {
  const terms =
    '<category>News</category><category domain="category" nicename="news">News</category><category domain="tag">Old tag</category>';
  const site = await importFiles([wxr(post({ author: 'Some One' }).replace('</item>', `${terms}</item>`))]);
  expect(site.matter('blog/post-1')).toMatchObject({ author: 'Some One', categories: ['News'], tags: ['Old tag'] });
  expect(site.yaml('_redirects.yaml').wordpress).toMatchObject({
    tags: [{ slug: 'old-tag' }],
    authors: [{ slug: 'editor' }, { slug: 'some-one' }],
  });
});

test('serialised PHP counts bytes, and survives a wrong count', () => {
  expect(unserializeArray(php({ a: 'łódź";', b: { c: 'd' } }))).toEqual(
    new Map([
      ['a', 'łódź";'],
      ['b', new Map([['c', 'd']])],
    ]),
  );
  expect(unserializeArray('a:2:{s:1:"a";s:2:"longer";i:0;N;}')).toEqual(
    new Map([
      ['a', 'longer'],
      ['0', ''],
    ]),
  );
  expect(unserializeArray('a:9:{s:1:"a";')).toEqual(new Map());
});

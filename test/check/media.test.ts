import { beforeAll, expect, test } from 'vitest';
import { buildSite, markdown, problemsOfBuild } from '../support/sites.ts';

const HEIC = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1');
const ON_DISK = /is a file on your own computer.* write files\/x\.png/;
const UPLOAD = /before this upload had finished/;
const CASES = [
  ['![a](files/a.HEIC)', /Most browsers cannot show.*Export it as JPEG/],
  ['<img src="files/a.tif" alt="">', /Most browsers cannot show.*\(TIF\)/],
  ['<img src="files/clip.mp4" alt="">', /is a video/],
  ['![a](C:\\Users\\me\\x.png)', ON_DISK],
  ['![a](file:///D:/Photos/x.png)', ON_DISK],
  ['![a](/Users/me/Desktop/x.png)', ON_DISK],
  ['![a](~/x.png)', ON_DISK],
  ['[a](/home/me/x.png)', ON_DISK],
  ['![Uploading x.png…]()', UPLOAD],
  ['[Uploading x.pdf…]()', UPLOAD],
  ['<!-- Failed to upload "x.png" -->', UPLOAD],
  ['[![a](files/none.png)](files/none.png)', /image "files\/none.png" does not exist/],
  ['![](files/none.mp4)', /leads to nothing/],
];
const SOUND = [
  '![A clip](files/clip.mp4){width=300}',
  '![](https://example.com/talk.MP3?v=1)',
  '[The original](files/a.HEIC)',
  '<picture><source srcset="files/a.HEIC"><img src="https://example.com/a.jpg" alt=""></picture>',
  '[The manual](file:///usr/share/doc/index.html)',
];
const FIRST_LINE = 5;

let site;
beforeAll(async () => {
  site = await buildSite({
    'content/a/index.md': markdown({ title: 'A' }, [...CASES.map(([text]) => text), ...SOUND].join('\n\n')),
    'content/a/files/a.HEIC': HEIC,
    'content/a/files/a.tif': 'II*\0',
    'content/a/files/clip.mp4': 'frames',
  });
});

test.each(CASES.map((row, at) => [...row, FIRST_LINE + 2 * at]))('%s gets one warning', (_, expected, line) => {
  const found = site.problems.filter((problem) => problem.line === line);
  expect(found.map(({ message, hint }) => `${message} ${hint}`)).toEqual([expect.stringMatching(expected)]);
});

test('nothing else gets one, and a video or sound written as an image becomes a player', () => {
  expect(site.problems).toHaveLength(CASES.length);
  const page = site.read('a/index.html');
  expect(page).toContain(
    '<video controls preload="metadata" aria-label="A clip" src="/media/a/clip.mp4" width="300"></video>',
  );
  expect(page).toContain('<audio controls preload="metadata" src="https://example.com/talk.MP3?v=1"></audio>');
});

test('a file with an error is not also called missing', async () => {
  const problems = await problemsOfBuild({
    'content/a/index.md': markdown({ title: 'A' }, '![x](x.jpg) [b](../b/index.md#top) [b](../b/)'),
    'content/a/x.jpg': HEIC,
    'content/b/index.md': markdown({ title: 'B', date: '03/04/2026' }),
  });
  expect(problems).toMatchObject([
    { file: 'content/a/x.jpg', message: expect.stringContaining('HEIC') },
    { file: 'content/b/index.md' },
  ]);
});

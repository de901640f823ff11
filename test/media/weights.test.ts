import { join } from 'node:path';
import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { build } from '../../src/pipeline/build.ts';
import { takeSnapshot } from '../../src/pipeline/snapshot.ts';
import { stopwatch } from '../../src/pipeline/stopwatch.ts';
import { tempFolder } from '../support/folders.ts';
import { buildSite, makeSite, markdown, NOW, tools } from '../support/sites.ts';
import { FILES, picture, publish } from './support.ts';

/** Sharp edges in two colours, like text: a palette holds them in far less than a lossy format. */
function screenshot(shift = 0) {
  const [width, height] = [400, 200];
  const pixel = (_, at) => (((at % width) + shift) % 7 < 2 || Math.floor(at / width) % 5 === 0 ? 0 : 255);
  return sharp(Uint8Array.from({ length: width * height }, pixel), { raw: { width, height, channels: 1 } });
}

const SHOT = await screenshot().png({ palette: true }).toBuffer();
const frames = await Promise.all([0, 3].map((shift) => screenshot(shift).png().toBuffer()));

test.each([
  ['png', () => sharp(SHOT).png({ palette: true }), 'a.png 400w'],
  ['gif', () => screenshot().gif(), 'a-32w.webp 32w, a.gif 400w'],
  ['gif', () => sharp(frames, { join: { animated: true } }).gif(), 'a-32w.webp 32w, a.gif 400w'],
  ['webp', () => screenshot().webp({ lossless: true }), 'a.webp 400w'],
  ['jpg', () => picture(400, 200).jpeg({ quality: 10 }), 'a-32w.webp 32w, a.jpg 400w'],
  ['avif', () => picture(400, 200).avif({ quality: 10, effort: 0 }), 'a-32w.webp 32w, a.avif 400w'],
])('a light %s stands in for its heavier variants, which are still published (%#)', async (ending, make, srcset) => {
  const media = await publish(
    { [`${FILES}/a.${ending}`]: await make().toBuffer() },
    { settings: `images: {widths: [${srcset.includes('32w') ? '32, ' : ''}390], formats: [avif]}` },
  );
  expect(media.offered(`a.${ending}`)).toEqual([srcset]);
  const sizeOf = (name) => media.files.get(`public/media/first/${name}`).size;
  expect(sizeOf('a-390w.webp')).toBeGreaterThan(sizeOf(`a.${ending}`));
  expect(sizeOf(srcset.split(' ')[0])).toBeLessThanOrEqual(sizeOf(`a.${ending}`));
});

test('an original that some browsers would show on its side stands in for nothing', async () => {
  const turned = await screenshot().withExif({}).withMetadata({ orientation: 6 }).webp({ lossless: true }).toBuffer();
  const media = await publish({ [`${FILES}/a.webp`]: turned }, { settings: 'images: {widths: [190]}' });
  expect(media.files.get('public/media/first/a-200w.webp').size).toBeGreaterThan(turned.length);
  expect(media.offered('a.webp')).toEqual(['a-200w.webp 200w']);
});

const SITE = {
  'content/_site.yaml': 'site: {name: Test, base_url: "https://blog.example", images: {widths: [390]}}',
  'content/blog/a/index.md': markdown({ title: 'A', date: '2026-01-01', image: 'cover.png' }, '![A](/shot.png)'),
  'content/blog/a/cover.png': SHOT,
  'static/shot.png': SHOT,
  'content/blog/b/index.md': markdown({ title: 'B', date: '2026-01-02' }, '![B](photo.png)'),
  'content/blog/b/photo.png': await picture(400, 20).png().toBuffer(),
};
const srcsetsOf = (html) => [...html.matchAll(/srcset="(.*?)"/g)].map(([, srcset]) => srcset.replace(/\?v=\w+/g, ''));

function spyOnEncoder() {
  const encoder = vi.spyOn(sharp.prototype, 'webp');
  onTestFinished(() => encoder.mockRestore());
  return encoder;
}

test('pages leave heavy variants out, alike with a cache and with a host, and neither needs encoding', async () => {
  const cache = join(tempFolder(), 'cache');
  const { site, read, manifest } = await buildSite(SITE, { cache });
  expect(srcsetsOf(read('blog/a/index.html'))).toEqual(['/media/blog/a/cover.png 400w', '/shot.png 400w']);
  expect(srcsetsOf(read('blog/index.html'))).toEqual(['/media/blog/a/cover.png 400w']);

  const encoder = spyOnEncoder();
  const options = { site, now: NOW, tools };
  expect(await build({ ...options, cache })).toMatchObject({ manifest, cacheChanged: false });
  const hosted = () => build({ ...options, cache: `${cache}-new` }, Promise.resolve(manifest));
  expect((await hosted()).manifest).toEqual(manifest);
  expect(await hosted()).toMatchObject({ manifest, cacheChanged: false });
  expect(encoder).not.toHaveBeenCalled();
});

test("the preview encodes only a page's own pictures to learn the same", async () => {
  const encoder = spyOnEncoder();
  const options = { site: makeSite(SITE), now: NOW, tools, cache: memoryCache(), watch: stopwatch({}) };
  const snapshot = await takeSnapshot(options);
  expect(encoder).not.toHaveBeenCalled();
  const page = await snapshot.file('public/blog/a/index.html');
  expect(srcsetsOf(String(await page.read()))).toEqual(['/media/blog/a/cover.png 400w', '/shot.png 400w']);
  expect((await snapshot.file('public/media/blog/b/photo-390w.webp')).size).toBe(0);
});

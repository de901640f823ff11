import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { sha256 } from '../../src/core/hash.ts';
import { shown } from '../content/support.ts';
import { writeTree } from '../support/folders.ts';
import { FILES, picture, publish } from './support.ts';

const LFS_POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12345\n`;
const noSharp = { sharp: () => expect.fail('sharp was loaded') };
const records = ({ files }) =>
  Object.fromEntries([...files].map(([name, { hash, size, recipe }]) => [name, { hash, size, recipe }]));

test.each(['jpeg', 'png', 'gif', 'avif'])(
  'gives a %s variants up to its own width, and keeps the original',
  async (format) => {
    const original = await picture().toFormat(format, { quality: 100 }).toBuffer();
    const media = await publish({ [`${FILES}/a b.${format}`]: original });
    expect(media.resolve(`files/a%20b.${format}`).image).toMatchObject({ width: 100, height: 60 });
    expect(media.offered(`a b.${format}`)).toEqual(['a%20b-32w.webp 32w, a%20b-64w.webp 64w, a%20b-100w.webp 100w']);
    expect(await sharp(await media.read('/media/first/a b-64w.webp')).metadata()).toMatchObject({
      format: 'webp',
      width: 64,
      height: 38,
    });
    expect([await media.read(`/media/first/a b.${format}`), media.problems]).toEqual([original, []]);
  },
);

test('uses a WebP as its own full size, caps a wide image, and never enlarges', async () => {
  const { names, offered } = await publish({
    [`${FILES}/a.webp`]: await picture(64, 40).webp().toBuffer(),
    [`${FILES}/b.png`]: await picture(20, 20).png().toBuffer(),
    [`${FILES}/c.jpg`]: await picture(3000, 100).jpeg().toBuffer(),
  });
  expect(names.map((name) => name.split('/').pop())).toEqual([
    'a-32w.webp',
    'a.webp',
    'b-20w.webp',
    'b.png',
    'c-1920w.webp',
    'c-32w.webp',
    'c-64w.webp',
    'c.jpg',
  ]);
  expect(offered('a.webp')).toEqual(['a-32w.webp 32w, a.webp 64w']);
});

test('offers AVIF first when asked', async () => {
  const media = await publish(
    { [`${FILES}/a.png`]: await picture().png().toBuffer() },
    { settings: 'images: {widths: [32], formats: [avif]}' },
  );
  expect(media.resolve('files/a.png').image.sources.map(({ type }) => type)).toEqual(['image/avif', 'image/webp']);
  expect(await sharp(await media.read('/media/first/a-32w.avif')).metadata()).toMatchObject({
    compression: 'av1',
    width: 32,
  });
});

test('renames a variant only on a clash', async () => {
  const [png, webp] = [await picture(40, 40).png().toBuffer(), await picture(40, 40).webp({ quality: 100 }).toBuffer()];
  const { offered, problems } = await publish({
    [`${FILES}/a.png`]: png,
    [`${FILES}/a.webp`]: webp,
    [`${FILES}/b.png`]: png,
    [`${FILES}/b-32w.webp`]: webp,
  });
  expect([...['a.webp', 'a.png', 'b.png'].flatMap(offered), problems]).toEqual([
    'a-32w.webp 32w, a.webp 40w',
    'a-png-32w.webp 32w, a-40w.webp 40w',
    'b-png-32w.webp 32w, b-40w.webp 40w',
    [],
  ]);
});

test.each(['jpeg', 'webp'])('turns a %s upright before measuring', async (format) => {
  const media = await publish({
    [`${FILES}/a.jpg`]: await picture(100, 50).withMetadata({ orientation: 6 }).toFormat(format).toBuffer(),
  });
  expect(media.resolve('files/a.jpg').image).toMatchObject({ width: 50, height: 100 });
  expect(media.names).toContain('/media/first/a-50w.webp');
  const { width, height, exif } = await sharp(await media.read('/media/first/a-32w.webp')).metadata();
  expect([width, height, exif]).toEqual([32, 64, undefined]);
});

test('keeps animation and transparency', async () => {
  const frames = await Promise.all([1, 2, 3].map(() => picture(40, 40).png().toBuffer()));
  const clear = sharp({ create: { width: 40, height: 40, channels: 4, background: '#ff000080' } });
  const media = await publish(
    {
      [`${FILES}/a.gif`]: await sharp(frames, { join: { animated: true } })
        .gif({ delay: [50, 100, 150] })
        .toBuffer(),
      [`${FILES}/b.png`]: await clear.png().toBuffer(),
    },
    { settings: 'images: {widths: [32], formats: [avif]}' },
  );
  expect(media.resolve('files/a.gif').image).toMatchObject({ height: 40, sources: [{ type: 'image/webp' }] });
  expect(await sharp(await media.read('/media/first/a-32w.webp')).metadata()).toMatchObject({
    pages: 3,
    height: 32,
    delay: [50, 100, 150],
  });
  expect(
    (
      await sharp(await media.read('/media/first/b-32w.webp'))
        .raw()
        .toBuffer()
    )[3],
  ).toBe(128);
});

function withChunk(png, type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
}

test('gives only a size to what variants would spoil', async () => {
  const { resolve, names, problems } = await publish({
    [`${FILES}/moving.png`]: withChunk(
      await picture().png().toBuffer(),
      'acTL',
      Buffer.from('0000000200000000', 'hex'),
    ),
    [`${FILES}/tall.png`]: await picture(40, 17_000).png().toBuffer(),
    [`${FILES}/box.svg`]: '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 20"/>',
    [`${FILES}/sized.svg`]: '<svg stroke-width="2" width="60px" height="40" viewBox="0 0 30 20"/>',
    [`${FILES}/fluid.svg`]: '<svg width="100%" viewBox="0 0 30 20"/>',
  });
  expect(
    ['moving.png', 'tall.png', 'box.svg', 'sized.svg', 'fluid.svg'].map((name) => resolve(`files/${name}`).image),
  ).toEqual([
    { width: 100, height: 60, sources: [] },
    { width: 40, height: 17_000, sources: [] },
    { width: 30, height: 20, sources: [] },
    { width: 60, height: 40, sources: [] },
    undefined,
  ]);
  expect([names.length, problems]).toEqual([5, []]);
});

test.each(['p3', 'cmyk'])('converts %s to sRGB', async (profile) => {
  const colour = sharp({ create: { width: 40, height: 40, channels: 3, background: { r: 200, g: 60, b: 60 } } });
  const media = await publish({
    [`${FILES}/a.jpg`]: await colour.withIccProfile(profile).jpeg({ quality: 100 }).toBuffer(),
  });
  const variant = sharp(await media.read('/media/first/a-32w.webp'), { ignoreIcc: true });
  const [red, green] = await variant.raw().toBuffer();
  expect(Math.abs(red - 200) + Math.abs(green - 60)).toBeLessThan(profile === 'p3' ? 8 : 30);
});

test('makes each variant as sharp would from the original, decoding it once', async () => {
  const clear = (background) => sharp({ create: { width: 100, height: 60, channels: 4, background } });
  const originals = {
    clear: clear('#c83c3c40'),
    deep: clear('#3cc83cc0').toColourspace('rgb16'),
    grey: clear('#b4b4b480').toColourspace('b-w'),
    palette: clear('#3c3cc880').png({ palette: true }),
  };
  for (const [name, image] of Object.entries(originals)) {
    const png = await image.toFormat('png').toBuffer();
    const opened = [];
    const counting = (input, options) => {
      if (png.equals(input)) opened.push(options);
      return sharp(input, options);
    };
    const media = await publish({ [`${FILES}/a.png`]: png }, { tools: { sharp: async () => counting } });
    // The other time is for its header.
    expect(opened, name).toHaveLength(2);
    const pixel = async (bytes) => [...(await sharp(bytes).ensureAlpha().raw().toBuffer()).subarray(0, 4)];
    const [wanted, made] = [await pixel(png), await pixel(await media.read('/media/first/a-32w.webp'))];
    expect(Math.max(...made.map((value, index) => Math.abs(value - wanted[index]))), name).toBeLessThan(8);
  }
});

test('spends more effort only on a picture that uses its transparency', async () => {
  const encoder = vi.spyOn(sharp.prototype, 'webp');
  for (const background of ['#ff0000ff', '#ff0000fe']) {
    const image = sharp({ create: { width: 20, height: 20, channels: 4, background } });
    await publish({ [`${FILES}/a.png`]: await image.png().toBuffer() });
  }
  expect(encoder.mock.calls.map(([{ effort }]) => effort)).toEqual([2, 4]);
  encoder.mockRestore();
});

test('names each damaged image and LFS pointer, with the cure', async () => {
  const [jpeg, webp] = [await picture(300, 300).jpeg().toBuffer(), await picture(20, 20).webp().toBuffer()];
  const { problems } = await publish({
    [`${FILES}/a.jpg`]: jpeg.subarray(0, jpeg.length / 2),
    [`${FILES}/b.png`]: 'not a picture',
    [`${FILES}/c.gif`]: '',
    [`${FILES}/d.webp`]: webp.subarray(0, -40),
    [`${FILES}/e.jpg`]: LFS_POINTER,
    [`${FILES}/f.mp4`]: LFS_POINTER,
    'static/g.png': LFS_POINTER.replaceAll('\n', '\r\n'),
    'content/blog/first/unused.jpg': LFS_POINTER,
  });
  expect(shown(problems)).toEqual([
    ...['a.jpg', 'b.png', 'c.gif', 'd.webp'].map((name) =>
      expect.stringMatching(`^error ${FILES}/${name}.* is damaged.* Export it again`),
    ),
    ...['e.jpg', 'f.mp4', 'g.png'].map((name) =>
      expect.stringMatching(`^error .*/${name}.* Git LFS pointer.*lfs: true`),
    ),
  ]);
});

test('takes a JPEG with the harmless padding that some cameras write', async () => {
  const jpeg = await picture().jpeg().toBuffer();
  const at = jpeg.indexOf(Buffer.from('ffda', 'hex'));
  const { names, problems } = await publish({
    [`${FILES}/a.jpg`]: Buffer.concat([jpeg.subarray(0, at), Buffer.alloc(3), jpeg.subarray(at)]),
  });
  expect([names.length, problems]).toEqual([4, []]);
});

test('refuses too many pixels by the header alone', async () => {
  const png = await picture().png().toBuffer();
  for (const at of [16, 20]) png.writeUInt32BE(30_000, at);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  expect((await publish({ [`${FILES}/a.png`]: png })).problems[0].message).toBe(
    'This image has 30000 × 30000 pixels; the limit is 250 megapixels.',
  );
});

test('does not load sharp for a site without images, or when the cache has them all', async () => {
  expect((await publish({ [`${FILES}/a.pdf`]: 'x', 'static/a.svg': '<svg/>' }, { tools: noSharp })).names).toHaveLength(
    2,
  );
  const cache = memoryCache();
  const files = {
    [`${FILES}/a.jpg`]: await picture().jpeg().toBuffer(),
    [`${FILES}/b.webp`]: await picture(20, 20).webp().toBuffer(),
  };
  const cold = await publish(files, { cache });
  expect(records(await publish(files, { cache, tools: noSharp }))).toEqual(records(cold));
  expect(records(await publish(files))).toEqual(records(cold));

  const changed = await publish(files, { cache, settings: 'images: {widths: [32], quality: 30}' });
  expect(changed.files.get('public/media/first/a-32w.webp').hash).not.toBe(
    cold.files.get('public/media/first/a-32w.webp').hash,
  );
});

test('encodes what the host already has only if it is read', async () => {
  const files = { [`${FILES}/a.jpg`]: await picture().jpeg().toBuffer() };
  const live = { files: records(await publish(files)) };
  const encoder = vi.spyOn(sharp.prototype, 'webp');
  const again = await publish(files, { live });
  expect([records(again), encoder.mock.calls.length]).toEqual([live.files, 0]);
  expect(sha256(await again.read('/media/first/a-32w.webp'))).toBe(live.files['public/media/first/a-32w.webp'].hash);
  expect(encoder).toHaveBeenCalledOnce();
  encoder.mockRestore();

  live.files['public/media/first/a-64w.webp'].hash = 'of another machine';
  await expect((await publish(files, { live })).read('/media/first/a-64w.webp')).rejects.toThrow(
    /another kind of machine/,
  );
});

test('notices a replaced image while one cache stays in use', async () => {
  const cache = memoryCache();
  const { root } = await publish({ [`${FILES}/a.png`]: await picture(20, 20).png().toBuffer() }, { cache });
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  await publish(root, { cache });
  writeTree(root, { [`${FILES}/a.png`]: await picture(30, 20).png().toBuffer() });
  expect((await publish(root, { cache })).resolve('files/a.png').image.width).toBe(30);
  clock.mockRestore();
});

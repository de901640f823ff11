import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { buildSite } from '../support/sites.ts';
import { attachment, HOME, importItems, PNG, picture, post, snapshot, UPLOADS } from './wxr.ts';

const image = (name, base = UPLOADS) => `<img src="${base}/${name}" alt="A">`;
const filesOf = (site) => site.names().filter((name) => name.includes('/files/'));
const tree = (...names) => Object.fromEntries(names.map((name) => [name, picture(name)]));

test('sizes collapse into the original, and an original that looks like a size stays itself', async () => {
  const site = await importItems(
    [
      post({
        content: ['big-scaled.png', 'big-99x99.png?w=50', 'big-300x200.png']
          .map((name) => image(`2020/03/${name}`))
          .join(' '),
        meta: { _thumbnail_id: 2 },
      }),
      attachment({
        id: 2,
        parent: 1,
        name: '2020/03/big-scaled.png',
        original: 'big.png',
        sizes: ['big-150x150.png', 'big-300x200.png'],
        alt: 'Big',
      }),
      attachment({ id: 3, parent: 1, name: '2020/03/big-300x200.png' }),
    ],
    { uploads: tree('2020/03/big.png', '2020/03/big-scaled.png', '2020/03/big-300x200.png', '2020/03/big-10x10.png') },
  );
  expect(site.body('blog/post-1')).toBe('![A](files/big.png) ![A](files/big.png) ![A](files/big-300x200.png)');
  expect(site.read('blog/post-1/files/big.png')).toMatch(/03\/big\.png$/);
  expect(site.matter('blog/post-1')).toMatchObject({ image: 'files/big.png', image_alt: 'Big' });
  expect(site.matter('blog/post-1').wordpress.attachments[0].variants).toEqual([
    'big-10x10.png',
    'big-150x150.png',
    'big-99x99.png',
    'big-scaled.png',
  ]);
});

test('one name in two months gives two files, and one upload in two posts gives one', async () => {
  const content = `${image('2020/03/a.png')} ${image('2021/04/A-300x200.png')}`;
  const site = await importItems([post({ content }), post({ id: 2, content })], {
    uploads: tree('2020/03/a.png', '2021/04/A.png'),
  });
  expect(site.body('blog/post-2')).toBe('![A](../post-1/files/a.png) ![A](../post-1/files/A-2.png)');
  expect(filesOf(site)).toEqual(['blog/post-1/files/A-2.png', 'blog/post-1/files/a.png']);
});

test('the largest size stands in for a lost original; a missing or damaged file is reported, and the site builds', async () => {
  const names = ['lost.png', 'gone.png', 'empty.png'];
  const site = await importItems(
    [
      post({ content: names.map((name) => image(name)).join(' '), meta: { _thumbnail_id: 3 } }),
      attachment({ id: 2, name: 'lost.png' }),
      attachment({ id: 3, name: 'gone.png' }),
    ],
    { uploads: { ...tree('lost-90x90.png', 'lost-800x600.png'), 'empty.png': '' } },
  );
  expect(site.read('blog/post-1/files/lost.png')).toMatch(/800x600\.png$/);
  expect(site.messages).toEqual([
    '/wp-content/uploads/gone.png is missing: it is not in the uploads folder.',
    '/wp-content/uploads/empty.png is missing: its copy is damaged.',
  ]);
  expect((await buildSite(site.into)).manifest.entries).toBe(1);
});

test.each(['jpeg', 'png', 'gif', 'webp', 'avif'])('a %s file that is cut off is left out', async (format) => {
  const noise = { type: 'gaussian', mean: 128, sigma: 40 };
  const whole = await sharp({ create: { width: 48, height: 48, channels: 3, noise } })
    .toFormat(format, { effort: 1 })
    .toBuffer();
  const uploads = {
    [`whole.${format}`]: whole,
    [`padded.${format}`]: Buffer.concat([whole, Buffer.alloc(99, 7)]),
    [`half.${format}`]: whole.subarray(0, whole.length >> 1),
    [`nearly.${format}`]: whole.subarray(0, -20),
  };
  const content = Object.keys(uploads).map((name) => image(name));
  const site = await importItems([post({ content: content.join(' ') })], { uploads });
  expect(site.messages).toEqual(
    ['half', 'nearly'].map((name) => `/wp-content/uploads/${name}.${format} is missing: its copy is damaged.`),
  );
});

describe('the uploads of', () => {
  test.each([
    [
      'a blog in a network',
      HOME,
      `${UPLOADS}/sites/3`,
      `${UPLOADS}/sites/3`,
      'sites/3/',
      '/wp-content/uploads/sites/3/',
    ],
    ['a blog in an old network', HOME, `${HOME}/files`, `${HOME}/files`, '', '/files/'],
    [
      'WordPress.com',
      'https://name.wordpress.com',
      'https://name.wordpress.com/wp-content/uploads',
      'https://name.files.wordpress.com',
      '',
      '/wp-content/uploads/',
    ],
    ['an image proxy', HOME, UPLOADS, 'https://i2.wp.com/old.example/wp-content/uploads', '', '/wp-content/uploads/'],
    ['a text with relative addresses', HOME, UPLOADS, '../wp-content/uploads', '', '/wp-content/uploads/'],
    ['a CDN', HOME, 'https://cdn.example/m', 'https://cdn.example/m', '', '/wp-content/uploads/'],
  ])('%s are found', async (_title, home, listed, used, folder, oldFolder) => {
    const site = await importItems(
      [
        post({ home, content: image('2020/03/a-10x10.png', used) }),
        attachment({ home, id: 2, name: '2020/03/a.png', uploads: listed }),
      ],
      { channel: { home }, uploads: { [`${folder}2020/03/a.png`]: PNG } },
    );
    expect([site.body('blog/post-1'), filesOf(site)]).toEqual(['![A](files/a.png)', ['blog/post-1/files/a.png']]);
    expect(site.matter('blog/post-1').wordpress.attachments[0].upload).toBe(`${oldFolder}2020/03/a.png`);
  });
});

test('nothing that was not public reaches the build', async () => {
  const hidden = (id, extra) =>
    post({ id, slug: `hush-${id}`, title: 'hush', content: 'hush', link: `/2020/03/hush-${id}/`, ...extra });
  const attached = (id, parent, name) =>
    attachment({ id, parent, name: `2020/03/${name}`, link: `/2020/03/hush-${parent}/file/` });
  const uploads = tree(
    ...[
      'shared.png',
      'loose.png',
      'stray.png',
      'hush-a.png',
      'hush-a.png.webp',
      'hush-b.png',
      'hush-c.png',
      'hush-d.png',
      'hush-e.png',
      'hush-f.png',
      'hush.sql',
      'hush.php',
    ].map((name) => `2020/03/${name}`),
    'forms/hush.png',
  );
  const site = await importItems(
    [
      hidden(2, {
        status: 'private',
        content: `<iframe src="https://hush.example/"></iframe>${image('2020/03/hush-d.png')}`,
        comments: [{ id: 1, text: 'hush' }],
      }),
      hidden(3, { password: 'hush', tags: [['t', 'T']] }),
      hidden(4, { status: 'trash', content: image('2020/03/hush-e.png') }),
      hidden(5, { type: 'wp_block', status: 'draft' }),
      post({ id: 6, status: 'future', date: '2099-01-01 00:00:00', content: 'hush' }),
      post({
        content: `${image('2020/03/shared.png')} <a href="/?p=2">a</a> [gallery id="2"]<!-- wp:block {"ref":5} /--><!-- wp:block {"ref":2} /-->`,
        comments: [{ id: 2, approved: 0, text: 'hush' }],
      }),
      post({ id: 7, type: 'page', parent: 2, link: '/?page_id=7' }),
      attached(10, 3, 'shared.png'),
      attached(11, 2, 'hush-a.png'),
      attached(12, 4, 'hush-b.png'),
      attached(13, 6, 'hush-c.png'),
      attached(14, 999, 'hush-f.png'),
      attachment({ id: 15, name: '2020/03/loose.png' }),
    ],
    { uploads },
  );
  const { out, manifest } = await buildSite(site.into);
  const leaks = Object.entries(snapshot(out)).filter((file) => file.join().includes('hush'));
  expect(leaks.map(([name]) => name)).toEqual([]);
  expect(Object.keys(manifest.files).filter((name) => /^public\/media\/.*\.png$/.test(name))).toEqual([
    'public/media/post-1/shared.png',
    'public/media/uploads/2020/03/loose.png',
    'public/media/uploads/2020/03/stray.png',
  ]);
  expect(filesOf(site)).toContain('blog/hush-2/files/hush-a.png');
});

test('a post with hundreds of uploads still builds, and keeps every old address', async () => {
  const names = Array.from({ length: 160 }, (_, index) => `${index}.pdf`);
  const site = await importItems(
    [post(), ...names.map((name, index) => attachment({ id: index + 2, parent: 1, name }))],
    { uploads: tree(...names) },
  );
  const { manifest, problems } = await buildSite(site.into);
  expect([problems, manifest.urls['/wp-content/uploads/159.pdf'].to]).toEqual([[], '/media/post-1/159.pdf']);
});

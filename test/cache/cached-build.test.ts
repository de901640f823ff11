import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sha256 } from '../../src/core/hash.ts';
import { build } from '../../src/pipeline/build.ts';
import { publish } from '../../src/pipeline/publish.ts';
import { tempFolder, writeTree } from '../support/folders.ts';
import { buildSite, makeSite, markdown, NOW, tools } from '../support/sites.ts';

const picture = (width, background) =>
  sharp({ create: { width, height: 40, channels: 3, background } })
    .png()
    .toBuffer();
const PICTURES = [await picture(700, 'red'), await picture(700, 'blue'), await picture(90, 'red')];
const BODIES = [
  'One.',
  '## Two\n\n```js\nlet a\n```',
  '[b](../b/en.md) [b](/blog/b/#two)',
  '![A picture](../a/files/p.png)',
  '|a|\n|-|\n|b|',
];
const post = (name, fields = {}, body = 'Text.') => ({
  [`content/blog/${name}/en.md`]: markdown({ title: name, slug: `blog/${name}`, date: '2026-01-01', ...fields }, body),
});

// Compiling the default styles for every clean build would take most of the time.
const START = { ...post('a', {}, BODIES[3]), ...post('b', {}, BODIES[1]), ...post('c', {}, BODIES[2]) };
const baseFiles = {
  ...START,
  'content/blog/a/files/p.png': PICTURES[0],
  'layouts/styles/main.scss': 'a { color: red }',
};

const pick = (...values) => fc.constantFrom(...values);
const file = (name, ...contents) => pick(...contents, null).map((content) => ({ [name]: content }));
const names = pick('a', 'b', 'c', 'd');
const fields = fc.record(
  {
    title: pick('One', 'Two'),
    date: pick('2025-05-01', '2026-06-01', '2026-07-01'),
    tags: fc.subarray(['x', 'y']),
    draft: fc.boolean(),
    series: pick('S'),
    image: pick('../a/files/p.png'),
    toc: pick(true),
  },
  { requiredKeys: [] },
);
const edit = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(names, fields, pick(...BODIES)).map((parts) => post(...parts)) },
  names.map((name) => post(name, { slug: `blog/moved-${name}`, redirect_from: [`/blog/${name}/`] })),
  names.map((name) => ({ [`content/blog/${name}/en.md`]: null })),
  file('content/blog/a/files/p.png', ...PICTURES),
  file('content/blog/b/_comments.yaml', '- {author: A, text: One}', '- {author: A, text: Two}'),
  file(
    'layouts/partials/footer.liquid',
    "{{ 'now' | date: '%F' }}",
    '{% for p in collections.posts %}{{ p.content | raw }}{% endfor %}',
  ),
  file('layouts/hooks/heading.liquid', '<div>{{ html | raw }}</div>', '<hr>{{ html | raw }}'),
  file('layouts/translations/en.yaml', 'titles: {blog: Notes}', 'markdown: {anchor: Here}'),
  file(
    'site.config.mjs',
    'export default { filters: { asset_url: () => "/a" } }',
    'export default { filters: { asset_url: () => "/b" } }',
  ),
  pick('red', 'blue').map((colour) => ({ 'layouts/styles/main.scss': `a { color: ${colour} }` })),
  pick(
    'posts_per_page: 1',
    'timezone: Asia/Tokyo',
    'image_quality: 30',
    'markdown: {anchors: false}',
    'locales: {en: {date_format: Y}}',
  ).chain((line) =>
    pick('', '/sub').map((path) => ({ 'content/_site.yaml': `base_url: https://blog.example${path}\n${line}\n` })),
  ),
  pick('2026-06-25', '2026-07-02', '2027-01-01').map((day) => new Date(day)),
);

/** Hashes what is really read, not what the cache claims. */
async function contents({ files, manifest, problems }) {
  const hashes = {};
  for (const [name, { read }] of files) hashes[name] = sha256(await read());
  return { hashes, manifest, problems };
}

test('after any series of edits, a cached build has the bytes and problems of a clean one', async () => {
  const property = fc.asyncProperty(fc.array(edit, { minLength: 14, maxLength: 14 }), async (edits) => {
    const options = { site: makeSite(baseFiles), now: NOW, tools };
    const cache = tempFolder();
    await build({ ...options, cache });
    for (const change of edits) {
      if (change instanceof Date) options.now = change;
      for (const [name, content] of Object.entries(change)) {
        if (content === null) rmSync(join(options.site, name), { force: true });
        else writeTree(options.site, { [name]: content });
      }
      expect(await contents(await build({ ...options, cache }))).toEqual(await contents(await build(options)));
    }
  });
  await fc.assert(property, { seed: 9, numRuns: 3, endOnFailure: true });
});

const without = (name) => ({ ...tools, [name]: () => Promise.reject(new Error(`${name} was loaded`)) });

test('an unchanged site needs neither sharp nor Pagefind, and leaves the cache as it is', async () => {
  const cache = tempFolder();
  const first = await buildSite(baseFiles, { cache });
  const offline = { sharp: without('sharp').sharp, pagefind: without('pagefind').pagefind };
  const second = await buildSite(baseFiles, { cache, tools: offline });
  expect([second.manifest, second.cacheChanged]).toEqual([first.manifest, false]);
});

test('without a cache, images that are live are not encoded again', async () => {
  const site = makeSite(baseFiles);
  const host = { target: join(tempFolder(), 'site'), owner: 'test' };
  await publish({ site, now: NOW, tools }, host, {});
  writeTree(site, post('b', {}, 'Edited.'));
  const measureOnly = async () =>
    Object.assign(
      (...input) => Object.assign(sharp(...input), { toBuffer: () => Promise.reject(new Error('encoded')) }),
      sharp,
    );
  const { deploy } = await publish({ site, now: NOW, tools: { ...tools, sharp: measureOnly } }, host, {});
  expect(deploy.changes.changed).toContain('public/blog/b/index.html');
  expect(Object.values(deploy.changes).flat().join()).not.toContain('/media/');
});

test.each([
  ['zeroed in parts', (bytes) => bytes.map((byte, at) => (at % 9000 === 8999 ? 0 : byte))],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
])('a cache whose packs are %s costs only time', async (_, damage) => {
  const cache = tempFolder();
  const clean = await contents(await buildSite(baseFiles, { cache }));
  for (const name of readdirSync(cache).filter((found) => found.endsWith('.pack'))) {
    writeFileSync(join(cache, name), damage(readFileSync(join(cache, name))));
  }
  expect(await contents(await buildSite(baseFiles, { cache }))).toEqual(clean);
  expect(await contents(await buildSite(baseFiles, { cache }))).toEqual(clean);
});

test('a cache that cannot be written is a notice', async () => {
  const { problems, read } = await buildSite(baseFiles, { cache: join(tempFolder({ file: '' }), 'file/cache') });
  expect(problems).toMatchObject([
    { severity: 'notice', message: expect.stringContaining('cache could not be saved') },
  ]);
  expect(read('pagefind/pagefind-entry.json')).toContain('"page_count":3');
});

test("a new post changes no far-off post's page", async () => {
  const posts = Object.assign(
    {},
    ...[1, 2, 3, 4, 5, 6, 7, 8].map((day) => post(`p${day}`, { date: `2025-01-0${day}`, tags: ['x'] })),
  );
  const before = (await buildSite(posts)).manifest.files;
  const after = (await buildSite({ ...posts, ...post('new', { tags: ['x', 'fresh'] }) })).manifest.files;
  const changed = Object.keys(before).filter(
    (name) => /blog\/p\d/.test(name) && before[name].hash !== after[name].hash,
  );
  expect(changed).toEqual(['public/blog/p8/index.html']);
});

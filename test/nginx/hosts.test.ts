import { hash } from 'node:crypto';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { encodePath } from '../../src/core/urls.ts';
import { lookupTree } from '../../src/routing/nginx/lookup-tree.ts';
import { startNginx } from '../support/nginx.ts';
import { freePort } from '../support/ports.ts';
import { entry, planSite, readSite, summary, withRedirects, writePlan } from '../support/redirects.ts';

const LONG = `/${'x'.repeat(200)}`;

/** Uses every feature that adds to the includes. */
async function fullPlan(baseUrl, target = 'page') {
  const files = {
    [`content/${target}.md`]: entry({ title: 'Page', redirect_from: [LONG, '/?a=1&b=2&c=3&d=4&e=5&f=6&g=7&h=8'] }),
    'content/_redirects.yaml': '/old/*: /*\nwordpress: { version: 1 }',
  };
  return planSite(await readSite(files, baseUrl), { contactPaths: ['/contact/'] });
}

async function startQuietly(options) {
  const nginx = await startNginx(options);
  onTestFinished(nginx.stop);
  expect(nginx.test().stderr + nginx.log()).not.toContain('[warn]');
  return nginx;
}

const DEBIAN = 'sendfile on; types_hash_max_size 2048; types { text/html html; } default_type text/plain; gzip on;';
const OWN_SETTINGS = `${DEBIAN} server_name blog.example; index index.php; charset koi8-r; charset_types text/css;
  gzip_types text/css; gzip_vary off; gzip_comp_level 9; gzip_min_length 1; gzip_proxied off; etag off; expires 1d;
  absolute_redirect on; server_tokens on; if_modified_since before; open_file_cache max=9; error_page 404 /404.html;`;

test.each([
  ['nothing else', {}],
  ['a map of its own', { http: 'map $http_upgrade $connection_upgrade { default upgrade; "" close; }' }],
  ['small hash sizes', { http: 'map_hash_bucket_size 32; map_hash_max_size 2048; variables_hash_bucket_size 64;' }],
  ['large hash sizes', { http: 'map_hash_bucket_size 256; map_hash_max_size 262144; variables_hash_max_size 4096;' }],
  [
    'other hash sizes after ours',
    { httpAfter: 'variables_hash_bucket_size 128; types_hash_bucket_size 128; map $uri $own { / 1; }' },
  ],
  ["Debian's settings", { http: `${DEBIAN} open_file_cache max=1000; charset koi8-r; server_tokens off;` }],
  ['hash sizes below the defaults', { http: 'map_hash_max_size 256; types_hash_bucket_size 32;' }],
  ['a server block with its own settings', { server: OWN_SETTINGS }],
])('the includes load in silence on a host with %s', async (_, host) => {
  const nginx = await startQuietly({ build: writePlan(await fullPlan()), ...host });
  expect(summary(await nginx.get(LONG))).toBe('301 /page/');
});

test('three sites on one host keep their own redirects, even with one base URL', async () => {
  const builds = await Promise.all(
    ['one', 'two', 'three'].map(async (name) => writePlan(await fullPlan(undefined, name))),
  );
  const port = await freePort();
  const path = (build, name) => JSON.stringify(join(build, name));
  const others = builds.slice(1).map((build) => ({ build, name: `site-${builds.indexOf(build)}` }));
  const nginx = await startQuietly({
    build: builds[0],
    port,
    httpAfter: others
      .map(
        ({ build, name }) => `include ${path(build, 'nginx/http/*.conf')};
          server { listen 127.0.0.1:${port}; server_name ${name}; root ${path(build, 'public')}; include ${path(build, 'nginx/server/*.conf')}; }`,
      )
      .join('\n'),
  });
  const answers = await Promise.all(['any', 'site-1', 'site-2'].map((host) => nginx.get(LONG, { headers: { host } })));
  expect(answers.map(summary)).toEqual(['301 /one/', '301 /two/', '301 /three/']);
});

test('a site without a form has no contact route, and no include names an absolute path', async () => {
  const plan = await planSite(await readSite());
  const nginx = await startQuietly({ build: writePlan(plan) });
  expect((await nginx.get('/api/contact', { method: 'POST' })).status).toBe(404);
  expect([...plan.includes().files.values()].join()).not.toContain('api/contact');
  expect([...(await fullPlan()).includes().files.values()].join()).not.toMatch(/^\s*(?:root|alias|include|\w+_path) /m);
});

describe('10,000 sources', () => {
  const slugs = (alphabet) =>
    Array.from({ length: 10_000 }, (_, index) => {
      const bytes = hash('sha512', String(index), 'buffer');
      const letter = (at) => (at % 7 === 6 ? '-' : alphabet[bytes.readUInt16LE(at) % alphabet.length]);
      return Array.from({ length: 5 + (index % 55) }, (_, at) => letter(at)).join('');
    });
  const han = Array.from({ length: 1000 }, (_, index) => String.fromCodePoint(0x4e00 + index * 7));
  const dated = (index) => `${2000 + (index % 25)}/${String((index % 12) + 1).padStart(2, '0')}`;

  test.each([
    ['dated slugs', () => slugs('abcdefghijklmnopqrstuvwxyz').map((slug, index) => `/${dated(index)}/${slug}`)],
    ['Cyrillic slugs', () => slugs('абвгдежзиклмнопрстуфхцчшя').map((slug) => `/${slug}`)],
    ['Chinese slugs', () => slugs(han).map((slug) => `/${slug}`)],
    [
      'uploads',
      () =>
        Array.from(
          { length: 10_000 },
          (_, index) => `/my.blog/wp-content/uploads/${dated(index >> 8)}/Screenshot-at-${index}.png`,
        ),
    ],
  ])('%s load in silence, and nearly all are found by hash', async (_, makeSources) => {
    const sources = [...new Set(makeSources())];
    const rules = sources.map((from, index) => ({ from, to: `https://example.org/${index}` }));
    const nginx = await startQuietly({ build: writePlan(await planSite(withRedirects(await readSite(), rules))) });
    for (const { from, to } of rules.filter((_, index) => index % 67 === 0)) {
      expect(summary(await nginx.get(encodePath(from))), from).toBe(`301 ${to}`);
    }
    const { overflow } = lookupTree(
      rules.map(({ from, to }) => ({ key: from.toLowerCase(), text: `${from} -> 301 ${to}` })),
    );
    expect(overflow.length).toBeLessThan(100);
  });
});

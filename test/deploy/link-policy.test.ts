import { expect, test } from 'vitest';
import { makeBuild, version } from './builds.ts';
import { deploy, expectLive, failureOf, localHost } from './helpers.ts';

/** Of `all` posts the last `without` are missing, or answered as `rule`. Each has a tag's list, which is no entry. */
function blog(all, without = 0, rule = undefined) {
  const urls = {};
  for (let at = 0; at < all - without; at++) {
    urls[`/${at}/`] = { kind: 'page', source: `content/${at}.md` };
    urls[`/tag/${at}/`] = { kind: 'page' };
  }
  for (let at = all - without; rule && at < all; at++) urls[`/${at}/`] = rule;
  return makeBuild({ 'index.html': String(without) }, { urls });
}

const FAIL_MANY = { onLostUrl: 'fail-many' };

test.each([
  ['ten of twelve', 12, 10],
  ['exactly a quarter', 44, 11],
  ['many with a 410', 20, 15, { kind: 'gone' }],
  ['many with a redirect', 20, 15, { kind: 'redirect', to: '/0/' }],
])('`fail-many` only warns when %s go', async (_name, all, without, rule) => {
  const host = localHost();
  await deploy(host, blog(all));
  const { changed, problems } = await deploy(host, blog(all, without, rule), FAIL_MANY);
  expect([changed, new Set(problems.map(({ severity }) => severity))]).toEqual([true, new Set(['warning'])]);
});

test('`fail-many` stops at more than ten and more than a quarter, unless forced; `fail` stops even then', async () => {
  const host = localHost();
  await deploy(host, blog(43));
  for (const dryRun of [true, false]) {
    expect(await failureOf(deploy(host, blog(43, 11), { ...FAIL_MANY, dryRun }))).toContain(
      '11 of the 43 live posts and pages would become a 404',
    );
  }
  expect(await failureOf(deploy(host, blog(43, 11), { onLostUrl: 'fail', force: true }))).toContain('is `fail`.');
  expectLive(host.path, blog(43));
  await deploy(host, blog(43, 11), { ...FAIL_MANY, force: true });
  expectLive(host.path, blog(43, 11));
});

test('a new `base_url` is a warning, under any policy', async () => {
  const host = localHost();
  expect((await deploy(host, version(1))).problems).toEqual([]);
  expect((await deploy(host, version(1, { basePath: '/staging' }), { onLostUrl: 'fail' })).problems).toMatchObject([
    {
      severity: 'warning',
      message: "This deploy changes the target's `base_url` from https://blog.example to https://blog.example/staging.",
    },
  ]);
});

import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { encodePath } from '../../src/core/urls.ts';
import { matchUrl } from '../../src/routing/match.ts';
import { startNginx } from '../support/nginx.ts';
import { planSite, readSite, summary, withRedirects, writePlan } from '../support/redirects.ts';

const PIECES = [
  ...'$"\'\\;{}()[]|^+.,~ #?%&=*:<>@`\n\r\t\x7fAaBb0-_żŻé中🍲',
  ...['$uri', '$1', '\\n', '\\"', '"; return 200; #', ' -> 301 /', '..', '%0d%0a', '%41', 'default', 'include'],
];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 }).map((pieces) => pieces.join(''));
const longText = fc.array(fc.constantFrom(...PIECES), { minLength: 100, maxLength: 100 }).map((all) => all.join(''));
const anyText = fc.oneof({ arbitrary: text, weight: 9 }, longText);
const inPath = (part) => encodePath(part.replaceAll('/', '/-'));
const encode = (part) => encodePath(part).replaceAll('/', '%2F');

/** Serves these rules, and checks that nginx loads them in silence. */
async function serve(rules, baseUrl = undefined) {
  const plan = await planSite(withRedirects(await readSite({}, baseUrl), rules), { live: ['/live/', '/live/a/'] });
  const nginx = await startNginx({ build: writePlan(plan) });
  onTestFinished(nginx.stop);
  expect(nginx.test().stderr).not.toMatch(/\[(?:warn|emerg)\]/);
  return { ...plan, nginx };
}

async function expectAgreement({ nginx, table }, url) {
  expect(summary(matchUrl(table, url)), url).toBe(summary(await nginx.get(url)));
}

test('any text in a source or a target stays data', async () => {
  const cases = fc.sample(fc.record({ kind: fc.nat(2), source: anyText, name: text, target: anyText }), {
    seed: 1,
    numRuns: 600,
  });
  const rules = cases.map(({ kind, source, name, target }, index) => {
    const path = `/n${index}-${inPath(source)}-`;
    const from = [path, `${path}/*`, `/?n${index % 5}${index < 60 ? encode(name) : ''}=${index}${encode(source)}`][
      kind
    ];
    const url = [path, `${path}/rest`, from][kind];
    return { from, to: `/to-${inPath(target)}-`, url };
  });
  const { nginx, problems } = await serve(rules.map(({ from, to }) => ({ from, to })));
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  for (const { url, to } of rules) expect(summary(await nginx.get(url)), url).toBe(`301 ${to}`);
});

test('unencoded text never breaks nginx, and the matcher agrees with it', async () => {
  const cases = fc.sample(fc.tuple(anyText, anyText, fc.constantFrom('', '*')), { seed: 2, numRuns: 500 });
  const rules = cases.map(([from, to, star], index) => ({
    from: `/n${index}${from}${star}`,
    to: `${index % 3 ? '/t' : 'https://example.org/'}${to}${star}`,
  }));
  const site = await serve(rules);
  let redirected = 0;
  for (const { from } of rules) {
    const { pathname, search } = new URL(from.replace(/[\\\s]/g, encodeURIComponent), 'http://host');
    await expectAgreement(site, pathname + search);
    if (matchUrl(site.table, pathname + search).location) redirected++;
  }
  expect(redirected).toBeGreaterThan(rules.length * 0.7);
});

test.each([3, 4, 5, 6])('tangled rules take one hop, and the matcher agrees with nginx (seed %i)', async (seed) => {
  const segment = fc.constantFrom('a', 'A', 'b', 'c', 'live', '%C5%BC', 'x.html');
  const path = fc
    .tuple(fc.array(segment, { minLength: 1, maxLength: 3 }), fc.constantFrom('', '/'))
    .map(([all, end]) => `/${all.join('/')}${end}`);
  const query = fc
    .shuffledSubarray(['p=1', 'p=2', 'q=%2B', 'r', ''], { maxLength: 3 })
    .map((all) => (all.length > 0 ? `?${all.join('&')}` : ''));
  const base = seed % 2 ? '' : '/notes';
  const site = await readSite({}, `https://blog.example${base}`);
  const candidates = fc
    .sample(fc.tuple(path, path, query, fc.nat(5)), { seed, numRuns: 60 })
    .map(([from, to, search, kind]) => {
      if (kind === 0) return { from: `${from.replace(/\/$/, '')}/*`, to: `${to.replace(/\/$/, '')}/*` };
      return kind === 1
        ? { from: from + search, to: `${to}#top`, status: 302 }
        : { from, to: to + (kind === 2 ? search : '') };
    });
  const rules = [];
  for (const rule of candidates) {
    const { problems } = await planSite(withRedirects(site, [...rules, rule]), { live: ['/live/', '/live/a/'] });
    if (problems.every(({ severity }) => severity !== 'error')) rules.push(rule);
  }
  expect(rules.length).toBeGreaterThan(20);

  const served = await serve(rules, `https://blog.example${base}`);
  for (const [one, search] of fc.sample(fc.tuple(path, query), { seed, numRuns: 300 })) {
    await expectAgreement(served, base + one + search);
  }
  for (const { from } of rules.filter((rule) => !rule.from.endsWith('*'))) {
    const { location } = (await served.nginx.get(base + from)).headers;
    if (location) expect(summary(await served.nginx.get(location.replace(/#.*/, ''))), from).toMatch(/^(?:200|404)$/);
  }
});

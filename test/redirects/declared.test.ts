import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { matchUrl } from '../../src/routing/match.ts';
import { redirectUrls } from '../../src/routing/redirects/urls.ts';
import { startNginx } from '../support/nginx.ts';
import { entry, planSite, readSite, summary, writePlan } from '../support/redirects.ts';

const LONG = `/${'long-'.repeat(60)}`;

const FILES = {
  'content/blog/first.md': entry({
    title: 'First',
    date: '2026-01-01',
    redirect_from: [
      '/2019/05/first/',
      '/?p=7',
      'https://old.example.com/index.php?page=first&lang=en',
      '/żółć',
      '/encoded/%C5%BC%20x',
      '/?name=żółta łódź',
      '/tags?t=a&t=b',
      '/print?all',
      '/.hidden/old',
      LONG,
    ],
  }),
  'content/blog/draft.md': entry({ title: 'Draft', draft: true, redirect_from: ['/secret-plan/'] }),
  'content/about.md': entry({ title: 'About', aliases: ['/About', '/team/index.html'] }),
  'content/_redirects.yaml': `
redirects:
  - { from: /sale, to: /about, status: 302 }
  - { from: /form, to: /about/, status: 307 }
  - { from: [/api-v1, /api-v2], to: /about/, status: "308" }
  - { from: /retired, status: 410 }
  - { from: /code, to: "https://example.org/a b?x=1#top" }
  - { from: /own, to: "https://blog.example/about" }
  - { from: /faq, to: "/about?tab=faq#questions" }
  - { from: /one, to: "/two#part" }
  - { from: /two, to: /2019/05/first }
  - { from: /to-sale, to: /sale }
  - { from: /to-retired, to: /retired }
  - { from: /to-query, to: "/?p=7&keep=1" }
  - { from: /to-prefix, to: /posts/first }
  - { from: /Case, to: /about/ }
  - { from: /case, to: /blog/first/ }
  - { from: /Missing, to: /missing }
  - { from: "/price/$uri;{}\\"\\n'", to: "/about/?cost=$5" }
  - { from: /posts/*, to: /blog/* }
  - { from: /posts/special/*, to: /about/ }
  - { from: /articles/*, to: /posts/* }
  - { from: /posts/renamed, to: /about/ }
  - { from: /wiki/*, to: "https://wiki.example.org/:splat" }
  - { from: /flat/*, to: /* }
  - { from: /shop/*, status: 410 }
  - { from: /ż/*, to: /files/* }
  - { from: /files/*, to: "https://files.example.org/*" }
`,
};

const ANSWERS = [
  ['/2019/05/first/', '301 /blog/first/'],
  ['/2019/05/first', '301 /blog/first/'],
  ['/2019/05/FIRST/index.html', '301 /blog/first/'],
  ['/2019//05/%66irst/', '301 /blog/first/'],
  ['/2019/05/first/?utm=a&b=%26', '301 /blog/first/?utm=a&b=%26'],
  ['/2019/05/first/more', '404'],
  ['/?p=7', '301 /blog/first/'],
  ['/?a=1&p=7&b=2', '301 /blog/first/?a=1&b=2'],
  ['/?p=7&pp=1&p=7', '301 /blog/first/?pp=1'],
  ['/?p=70', '200'],
  ['/?xp=7', '200'],
  ['/about/?p=7', '200'],
  ['/index.php?lang=en&x=1&page=first', '301 /blog/first/?x=1'],
  ['/index.php?page=first', '404'],
  [encodeURI('/żółć/'), '301 /blog/first/'],
  [encodeURI('/żółć'.normalize('NFD')).toLowerCase(), '301 /blog/first/'],
  ['/encoded/%C5%BC%20x', '301 /blog/first/'],
  [encodeURI('/?name=żółta+łódź'), '301 /blog/first/'],
  [encodeURI('/?name=żółta łódź'.normalize('NFD')).toLowerCase(), '301 /blog/first/'],
  ['/tags?t=b&t=a', '301 /blog/first/'],
  ['/tags?t=b', '404'],
  ['/print?x&all', '301 /blog/first/?x'],
  ['/.hidden/old', '301 /blog/first/'],
  [LONG, '301 /blog/first/'],
  [`${LONG}x`, '404'],
  ['/secret-plan/', '404'],
  ['/About', '301 /about/'],
  ['/about/', '200'],
  ['/about?x=1', '301 /about/?x=1'],
  ['/team/', '301 /about/'],
  ['/sale', '302 /about/'],
  ['/form', '307 /about/'],
  ['/api-v2', '308 /about/'],
  ['/retired?x=1', '410'],
  ['/code?y=2', '301 https://example.org/a%20b?x=1&y=2#top'],
  ['/own', '301 /about/'],
  ['/faq?tab=other&a=1', '301 /about/?tab=faq&a=1#questions'],
  ['/one?a=1', '301 /blog/first/?a=1#part'],
  ['/to-sale', '302 /about/'],
  ['/to-retired', '410'],
  ['/to-query', '301 /blog/first/?keep=1'],
  ['/to-prefix', '301 /blog/first/'],
  ['/Case', '301 /about/'],
  ['/case', '301 /blog/first/'],
  ['/Missing', '301 /missing'],
  ['/missing', '404'],
  ["/price/$uri;%7B%7D%22%0A'", '301 /about/?cost=%245'],
  ['/posts/first', '301 /blog/first/'],
  ['/posts/a%20b/c.pdf?x=1', '301 /blog/a%20b/c.pdf?x=1'],
  ['/posts', '301 /blog/'],
  ['/postscript', '404'],
  ['/posts/special/any/thing', '301 /about/'],
  ['/articles/first', '301 /blog/first/'],
  ['/articles/renamed/', '301 /about/'],
  ['/articles/special/x', '301 /about/'],
  ['/wiki/Page', '301 https://wiki.example.org/Page'],
  ['/shop/any', '410'],
  ['/%c5%bc/a.zip', '301 https://files.example.org/a.zip'],
  ['/%C5%BC/kept.pdf', '301 /files/kept.pdf'],
  ['/files/kept.pdf', '200'],
  // What a request holds reaches neither another header nor another host.
  ['/posts/a%0d%0aSet-Cookie:%20x', '301 /blog/a%0d%0aSet-Cookie:%20x'],
  ['/flat//example.org/x', '301 /example.org/x'],
  ['/flat/\\example.org/x', '301 /example.org/x'],
  ['//example.org/..%2fabout', '301 /example.org/..%2fabout/'],
  ['/x%0a/x%20-%3E%20301%20//example.org%0a%0a/x', '404'],
  ['/sale%0a', '404'],
];

describe.each(['', '/notes'])('under the base path "%s"', (base) => {
  let plan;
  let nginx;
  beforeAll(async () => {
    const files = { ...FILES };
    files['content/_redirects.yaml'] = files['content/_redirects.yaml'].replace(
      'blog.example/',
      `blog.example${base}/`,
    );
    plan = await planSite(await readSite(files, `https://blog.example${base}`), {
      live: ['/blog/', '/files/kept.pdf'],
    });
    nginx = await startNginx({ build: writePlan(plan) });
  });
  afterAll(() => nginx?.stop());

  test.each(ANSWERS)('nginx and the matcher answer %s with %s', async (url, answer) => {
    const expected = answer.replace(' /', ` ${base}/`);
    expect(summary(await nginx.get(base + url))).toBe(expected);
    expect(summary(matchUrl(plan.table, base + url))).toBe(expected);
  });

  test('a request that has lost the base path to a proxy gets it back in the Location', async () => {
    expect(summary(await nginx.get('/sale'))).toBe(`302 ${base}/about/`);
    expect(summary(await nginx.get('/about'))).toBe(`301 ${base}/about/`);
    expect(summary(await nginx.get(base || '/'))).toBe(base ? `301 ${base}/` : '200');
  });

  test('the only problem is the target that does not exist, and nginx logs nothing', () => {
    expect(plan.problems.map(({ message }) => message)).toEqual([
      `The redirect from "/Missing" leads to ${base}/missing, where nothing is published.`,
    ]);
    expect(nginx.log()).not.toMatch(/\[(?:warn|error|crit|alert|emerg)\]/);
  });

  test('the manifest lists what was declared, with the end of each chain', () => {
    const urls = redirectUrls(plan.table);
    expect(urls['/?p=7']).toEqual({ kind: 'redirect', source: 'content/blog/first.md', to: `${base}/blog/first/` });
    expect(urls['/articles/*']).toEqual({ kind: 'redirect', source: 'content/_redirects.yaml', to: `${base}/blog/*` });
    expect(urls['/retired'].kind).toBe('gone');
    expect(Object.keys(urls)).not.toContain('/articles/renamed');
  });

  test('a draft leaves no trace in the includes', () => {
    expect([...plan.includes().files.values()].join()).not.toMatch(/secret-plan|draft/);
  });
});

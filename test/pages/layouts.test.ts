import { expect, test } from 'vitest';
import { buildSite, markdown, problemsOfBuild } from '../support/sites.ts';

const page = (fields = {}, body = undefined) => ({
  'content/pages/a/en.md': markdown({ title: 'A <b>', slug: 'a', ...fields }, body),
});
const rendered = async (layout, files = page()) =>
  (await buildSite({ ...files, 'layouts/page/default.liquid': layout })).read('a/index.html');

test('output is escaped unless it is piped to raw, and a body is not Liquid', async () => {
  const layout = '{{ page.title }}|{% echo page.title %}|{{ page.title | escape }}|{{ page.content | raw }}';
  expect((await rendered(layout, page({}, '{{ site.name }}'))).trim()).toBe(
    'A &lt;b&gt;|A &lt;b&gt;|A &lt;b&gt;|<p>{{ site.name }}</p>',
  );
});

test("dates are in the site's zone, and now is the build's", async () => {
  const files = {
    ...page({ date: '2026-01-01' }),
    'content/_site.yaml': 'base_url: https://a.example\ntimezone: Asia/Tokyo',
  };
  expect(await rendered("{{ 'now' | date: '%F %H' }}|{{ page.date | date: '%F %H' }}", files)).toBe(
    '2026-06-15 21|2026-01-01 00',
  );
});

test('a page chooses its template, and a missing one is a warning', async () => {
  const own = await buildSite({ ...page({ template: 'wide' }), 'layouts/wide.liquid': 'wide' });
  expect(own.read('a/index.html')).toBe('wide');
  expect(await problemsOfBuild(page({ template: '../../secret' }))).toMatchObject([
    { severity: 'warning', file: 'content/pages/a/en.md', line: 4 },
  ]);
});

test.each([
  ['an unknown filter', 'one\n{{ page.title | shout }}', /shout/],
  ['an open tag', 'one\n{% if page.title %}', /not closed/],
  ['a file outside the theme', "one\n{% include '../content/_site.yaml' %}", /no template/],
  ['an unknown asset', "one\n{{ 'nope.css' | asset_url }}", /no asset "nope.css"/],
  ['a partial that includes itself', "one\n{% render 'partials/footer' %}", /itself/],
])('%s is one error, at its line in the partial', async (_, partial, message) => {
  expect(await problemsOfBuild({ ...page(), 'layouts/partials/footer.liquid': partial })).toMatchObject([
    { severity: 'error', file: 'layouts/partials/footer.liquid', line: 2, message: expect.stringMatching(message) },
  ]);
});

test("a stranger's comment cannot bring markup or a script link", async () => {
  const comments = [
    { author: '<i>A</i>', url: 'javascript:alert(1)', text: '<script>x</script>\n\n[a](javascript:alert(1)) *hi*{.x}' },
  ];
  const { read } = await buildSite({
    'content/blog/a/en.md': markdown({ title: 'A', slug: 'blog/a' }),
    'content/blog/a/_comments.yaml': JSON.stringify(comments),
  });
  expect(read('blog/a/index.html')).toContain('<em>hi</em>{.x}');
  expect(read('blog/a/index.html')).not.toMatch(/<script>x|javascript:|<i>A/);
});

test('a comment past the limits of Markdown is left out with a warning', async () => {
  const problems = await problemsOfBuild({
    'content/blog/a/en.md': markdown({ title: 'A', slug: 'blog/a' }),
    'content/blog/a/_comments.yaml': JSON.stringify([{ author: 'B', text: `${'> '.repeat(5000)}x` }]),
  });
  expect(problems).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('comment by B is left out') },
  ]);
});

test('a broken site.config.mjs is not also blamed on the layouts that use its filters', async () => {
  const files = { ...page(), 'site.config.mjs': 'export default {', 'layouts/base.liquid': '{{ 1 | mine }}' };
  expect(await problemsOfBuild(files)).toMatchObject([{ severity: 'error', file: 'site.config.mjs' }]);
});

test("a hook's result is cached, so it may not read the clock", async () => {
  const files = { ...page({}, '## A'), 'layouts/hooks/heading.liquid': "{{ 'now' | date: '%Y' }}" };
  expect(await problemsOfBuild(files)).toMatchObject([
    { file: 'layouts/hooks/heading.liquid', line: 1, message: expect.stringContaining("'now'") },
  ]);
});

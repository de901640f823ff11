import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { BARE, render } from './support.ts';

const OURS = Object.fromEntries(
  ['figure', 'youtube', 'vimeo']
    .map((name) => `shortcodes/${name}.liquid`)
    .map((name) => [name, readFileSync(new URL(`../../layouts/${name}`, import.meta.url), 'utf8')]),
);
const layouts = {
  ...OURS,
  'shortcodes/hi.liquid': '<b>{{ who | default: args[0] | default: include.name }}</b>\n',
  'shortcodes/box.liquid':
    '<aside>\n    {% if title %}\n    <h4>{{ title }}</h4>\n    {% endif %}\n{{ content | markdownify }}\n</aside>\n',
};
const files = {
  'content/blog/_posts/2024-01-01-old.md': { path: '/blog/old/' },
  'content/blog/trip/index.md': { path: '/blog/trip/' },
  'static/a b.pdf': { path: '/a b.pdf' },
};
const HEAD = '---\ntitle: T\n---\n';
const run = (templates, body, { entry, ...options } = {}) =>
  render(body, { markdown: { ...BARE, templates }, layouts, files, entry: { head: HEAD, ...entry }, ...options });
const linesOf = ({ problems }) => problems.map(({ line }) => line);
const NO_ALT = '![](https://a.example/b.png)';

describe.each([
  [
    'liquid',
    [
      ['{% raw %}`{{ a }}` {% comment %}b{% endcomment %}{% endraw %}', '<code>{{ a }}</code> {% comment %}b'],
      ['a{% comment %} {% nope %} b{% endcomment %}c', '<p>ac</p>'],
      [
        '{%- assign n = "a|b" | split: "|" -%}\n{% for x in n %}- {{ x }}\n{% endfor %}',
        '<ul>\n<li>a</li>\n<li>b</li>',
      ],
      ['[a]({% post_url 2024-01-01-old %}#b)', 'href="/blog/old/#b"'],
      [
        '[a]({% link\n_posts/2024-01-01-old.markdown %}) [b]({% link a b.pdf %})',
        '/blog/old/">a</a> <a href="/a%20b.pdf"',
      ],
      [
        '{% highlight html linenos %}\n<textarea>\n```\n{% endhighlight %}\nb',
        '&lt;textarea>\n```\n</code></pre>\n<p>b</p>',
      ],
      ['1. a\n   {% highlight c %}\nx\n\ny\n{% endhighlight %}\n2. b', 'x\n\ny\n</code></pre>\n</li>\n<li>'],
      ['<div>\n{% highlight c %}{% raw %}{{x}}{% endraw %}{% endhighlight %}\n</div>', '"language-c">{{x}}\n'],
      [
        '{% assign n = "<A>" %}{% include hi.html name=n %} {% hi "B C" %} {% hi who: n %}',
        '<b>&lt;A></b> <b>B C</b> <b>&lt;A',
      ],
      ['{% include "hi", who: "A" %}', '<b>A</b>'],
      [
        '{% box title="A" %}\n**{{ 1 | plus: 1 }}**\n{% endbox %}',
        '<aside>\n<h4>A</h4>\n<p><strong>2</strong></p>\n</aside>',
      ],
      ['{{ "<i>a</i>" }} {{ site.title }} {{ page.url }}', '<i>a</i> Test /blog/post/'],
    ],
  ],
  [
    'hugo',
    [
      [
        '[a]({{< ref "trip" >}}) [b]({{% relref "/posts/trip/index.md#c" %}})',
        '/blog/trip/">a</a> <a href="/blog/trip/#c"',
      ],
      ['[a]({{<ref path=../trip/index.md>}})', 'href="/blog/trip/"'],
      [
        '{{< figure\n  src="/a.png"\n  alt="A \\"b\\" >"\n>}}\nc',
        '<figure>\n<img src="/a.png" alt="A &#34;b&#34; &gt;">\n</figure>\n<p>c</p>',
      ],
      ['{{< figure src=/a.png caption="A *b*" />}}', '<figcaption>\n<p>A <em>b</em></p>\n</figcaption>'],
      ['{{< youtube id="a-1" start=5 >}}', 'src="https://www.youtube-nocookie.com/embed/a-1?start=5"'],
      ['{{< vimeo 12 >}}', 'src="https://player.vimeo.com/video/12?dnt=1"'],
      ['{{< highlight go "linenos=table" >}}\na\n{{< / highlight >}}', '<code class="language-go">a\n'],
      ['`{{</* hi a */>}}` {{ .Title }} {% a %}', '<code>{{&lt; hi a >}}</code> {{ .Title }} {% a %}'],
      ['{{% box %}}\n{{< hi `A` >}} *b*\n{{% /box %}}', '<aside>\n<p><b>A</b> <em>b</em></p>\n</aside>'],
      ['> {{< box >}}a{{< /box >}}', '<blockquote>\n<aside>\n<p>a</p>\n</aside>\n</blockquote>'],
    ],
  ],
])('templates: %s', (templates, examples) => {
  it.each(examples)('%j', async (body, expected) => {
    const { html, problems } = await run(templates, body);
    expect(problems).toEqual([]);
    expect(html).toContain(expected);
  });
});

it.each(['/notes', '/blog'])('adds the base path %s once', async (basePath) => {
  const body = `[a]({{ site.baseurl }}/x/) [b]({{ site.baseurl }}{% post_url 2024-01-01-old %}) [c]({{ '/x/' | relative_url }})
[d]({{ site.url }}{{ site.baseurl }}/x/) [e]({{ 'x/' | absolute_url }})`;
  const { links } = await run('liquid', body, {
    basePath,
    optionalPrefix: basePath === '/notes' ? basePath : undefined,
  });
  expect(links.map(({ reference }) => reference.path)).toEqual(['/x/', '/blog/old/', '/x/', '/x/', '/x/']);
});

describe('problems', () => {
  it.each([
    ['liquid', '{% gist 12 %}', '{% gist 12 %}', 'layouts/shortcodes/gist.liquid'],
    ['liquid', '{% include note.html %}', '{% include note.html %}', 'layouts/shortcodes/note.liquid'],
    ['liquid', '{{ a | nope }}', '{{ a | nope }}', 'raw'],
    ['liquid', '{% highlight c %}', '{% highlight c %}', 'endhighlight'],
    ['liquid', 'b{% for i in (1..3) %}{{ site.nope }}{% endfor %}', 'b', '_site.yaml'],
    ['liquid', 'b{% for post in site.posts %}c{% endfor %}', 'b', 'layout'],
    ['liquid', '{{< youtube a >}}', '{{&lt; youtube a >}}', 'raw'],
    ['hugo', '{% include a.html %}', '{% include a.html %}', 'templates: liquid'],
    ['hugo', '{{< youtube "a >}}', '{{&lt; youtube "a >}}', 'quotes'],
    ['hugo', '{{< highlight c >}}', '{{&lt; highlight c >}}', '/highlight'],
    ['hugo', '{{< tabs >}}b{{< /tabs >}}', '{{&lt; tabs >}}b{{&lt; /tabs >}}', 'layouts/shortcodes/tabs.liquid'],
  ])('%s: %s gets one warning', async (templates, body, shown, hint) => {
    const { html, problems } = await run(templates, `a\n\n${body}`);
    expect(html).toContain(`<p>${shown}</p>`);
    expect(problems).toEqual([
      expect.objectContaining({ severity: 'warning', line: 6, hint: expect.stringContaining(hint) }),
    ]);
  });

  it('keep their lines after loops, comments and shortcodes', async () => {
    const liquid = `{% comment %}\n\n{% endcomment %}\n{% for i in (1..2) %}\n${NO_ALT}\n{% endfor %}\n{% box %}\n\n${NO_ALT}\n{% endbox %}\n\n%%\n%%\n${NO_ALT}`;
    const markdown = { templates: 'liquid', obsidian: true };
    expect(linesOf(await run('liquid', liquid, { markdown }))).toEqual([8, 8, 12, 17]);
    expect(linesOf(await run('liquid', `{%- assign a = 1 -%}\n\n${NO_ALT}`))).toEqual([6]);
    const hugo = `{{< figure\nsrc="/a.png" >}}\n\n{{< box >}}\na\n\n${NO_ALT}\n{{< /box >}}\n\n${NO_ALT}`;
    expect(linesOf(await run('hugo', hugo, { entry: { skippedLines: 1 } }))).toEqual([5, 11, 14]);
  });

  it.each([
    '{% if a %}',
    '{% comment %}',
    '{{ a',
    '{{ "now" | date: "%Y" }}',
    '{% for i in (1..999999999) %}{% endfor %}',
  ])('%s is an error at its line', async (body) => {
    expect((await run('liquid', `a\n\n${body}`)).problems).toMatchObject([{ severity: 'error', line: 6 }]);
  });

  it.each([
    ['liquid', '{% bad %}'],
    ['hugo', '{{< bad >}}'],
  ])("%s names a faulty shortcode's own line", async (templates, body) => {
    const { problems } = await run(templates, body, {
      layouts: { 'shortcodes/bad.liquid': '{% assign a = 1 %}\n{{ a | nope }}' },
    });
    expect(problems).toMatchObject([{ severity: 'error', file: 'layouts/shortcodes/bad.liquid', line: 2 }]);
  });
});

it.each([
  ['a shortcode', { layouts: { 'shortcodes/hi.liquid': 'other' } }],
  ["the site's data", { data: { owner: 'B' } }],
  ["the entry's date", { entry: { date: { iso: '2025' } } }],
  ['the target of a name', { files: { 'content/2024-01-01-old.md': { path: '/moved/' } } }],
  ['a name that led nowhere', { files: { ...files, 'content/new.md': { path: '/new/' } } }],
])('the cache notices a change of %s', async (_, change) => {
  const body = '{% hi a %} {{ site.owner }} {{ page.date }} {% post_url 2024-01-01-old %} {% link new.md %}';
  const cache = memoryCache();
  const before = await run('liquid', body, { cache });
  const after = await run('liquid', body, { cache, ...change });
  expect(after.html).not.toBe(before.html);
  expect(after.html).toBe((await run('liquid', body, change)).html);
});

it.each([
  ['hugo', '{{< figure src="/a.png" alt="A" >}}\n\n{{< youtube abc >}}'],
  ['liquid', '{% figure src="/a.png" alt="A" %}\n\n{% youtube "abc" %}'],
])("%s: a shortcode does not take the front matter's keys for its arguments", async (templates, body) => {
  const data = { title: 'MATTER', id: 'MATTER', link: 'MATTER', class: 'MATTER' };
  const { html } = await run(templates, body, { entry: { data } });
  expect(html).toContain('/embed/abc"');
  expect(html).not.toContain('MATTER');
});

import { describe, expect, it } from 'vitest';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { renderDocuments } from '../../src/render/markdown/render-documents.ts';
import { htmlOf, render, setupOf, sourceOf, tools } from './support.ts';

const hooks = (templates) =>
  Object.fromEntries(Object.entries(templates).map(([name, text]) => [`hooks/${name}.liquid`, text]));
const files = {
  'content/blog/post/a.jpg': {
    path: '/m/a.jpg',
    image: {
      width: 8,
      height: 4,
      sources: [
        { type: 'image/avif', srcset: '/a.avif 8w' },
        { type: 'image/webp', srcset: '/a.webp 8w' },
      ],
    },
  },
};

describe('render hooks', () => {
  it.each([
    [
      'link',
      '[*a* & b](/c/ "D"){.e}',
      '{{ url }}|{{ title }}|{{ text }}|{{ content | raw }}|{{ external }}|{{ attributes.class }}',
      '<p>/notes/c/|D|a &amp; b|<em>a</em> &amp; b|false|e</p>',
    ],
    [
      'image',
      '![A](a.jpg "B") c',
      '{{ url }}|{{ alt }}|{{ title }}|{{ width }}x{{ height }}|{{ srcset }}|{{ standalone }}',
      '<p>/notes/m/a.jpg|A|B|8x4|/a.webp 8w|false c</p>',
    ],
    ['heading', '## A *b*', '{{ level }}|{{ id }}|{{ text }}|{{ content | raw }}', '2|a-b|A b|A <em>b</em>'],
    [
      'code',
      '```text title="A" b\n<c>\n```',
      '{{ language }}|{{ title }}|{{ meta | raw }}|{{ code }}',
      'text|A|title="A" b|&lt;c&gt;',
    ],
    [
      'table',
      '|a|\n|-|',
      '<div>{{ html | raw }}</div>',
      '<div><table>\n<thead>\n<tr>\n<th>a</th>\n</tr>\n</thead>\n</table></div>',
    ],
    ['blockquote', '> a', '<aside>{{ content | raw }}</aside>', '<aside>\n<p>a</p>\n</aside>'],
    [
      'thematic-break',
      '***',
      "{{ 'markdown.footnote_back' | t: number: 2 }}|{{ page.url }}|{{ '/a/' | absolute_url }}\n",
      'Back to 2|/notes/blog/post/|https://blog.example/notes/a/',
    ],
  ])('give the %s hook its fields', async (name, markdown, template, html) => {
    expect((await render(markdown, { layouts: hooks({ [name]: template }), files, basePath: '/notes' })).html).toBe(
      html,
    );
  });

  it("also give fields under remark's names", async () => {
    const layouts = hooks({ heading: '{{ depth }}|{{ children | raw }}', code: '{{ lang }}|{{ value }}' });
    expect(await htmlOf('## *a*\n```js\nb\n```', {}, { layouts })).toBe('2|<em>a</em>\njs|b');
  });

  it.each(['thematic_break', 'thematicBreak'])('may be named %s', async (name) => {
    expect(await render('***', { layouts: hooks({ [name]: 'A' }) })).toMatchObject({ html: 'A', problems: [] });
  });

  it('change nothing by giving the default HTML, or nothing', async () => {
    const markdown = '# A [b](/c/)\n\n> ![D](a.jpg) <b>e</b>\n\n```text title="F"\ng\n```\n\n|h|\n|-|\n\n***';
    const all = (text) =>
      hooks(
        Object.fromEntries(
          'link image heading code table blockquote thematic-break'.split(' ').map((name) => [name, text]),
        ),
      );
    const { html, feedHtml } = await render(markdown, { files });
    expect(await render(markdown, { files, layouts: all('{{ html | raw }}\n') })).toMatchObject({ html, feedHtml });
    expect(await render(markdown, { files, layouts: all('{% if false %}a{% endif %} \n') })).toMatchObject({
      html,
      feedHtml,
    });
  });

  it('get their children as the inner hooks left them', async () => {
    const layouts = {
      ...hooks({
        link: '[{{ content | raw }}]',
        image: "{% render 'partials/alt', alt: alt %}",
        blockquote: '{{ content | strip | raw }}',
      }),
      'partials/alt.liquid': '({{ alt }})',
    };
    expect(await htmlOf('> [![a](/b)](/c/) [d](/e/)', {}, { layouts })).toBe('<p>[(a)] [d]</p>');
  });

  it('take the place of the paragraph when they give a block for its only content', async () => {
    const layouts = hooks({ image: '{% if standalone %}<figure>{{ html | raw }}</figure>{% endif %}' });
    expect(await htmlOf('![a](/b)\n\nc ![d](/e)', {}, { layouts })).toBe(
      '<figure><img src="/b" alt="a"></figure>\n<p>c <img src="/e" alt="d"></p>',
    );
  });

  it('leave raw HTML, anchors, contents and footnotes alone', async () => {
    const markdown = '# A[^1]\n\n<a href="/b/">c</a>\n\n[^1]: d';
    const { html } = await render(markdown, { layouts: hooks({ link: 'HOOK' }), entry: { toc: true } });
    expect(html).toBe((await render(markdown, { entry: { toc: true } })).html);
  });

  it('count for ids and the feed, but not for search', async () => {
    const document = await render('# A', {
      layouts: hooks({ heading: '<h1 id="b">{{ text }} <a href="/c/">sign</a></h1>' }),
    });
    expect(document.ids).toEqual(['b']);
    expect(document.feedHtml).toBe('<h1 id="b">A <a href="https://blog.example/c/">sign</a></h1>');
    expect(document.searchHtml).not.toContain('sign');
  });

  it('may give a language that has no grammar a meaning', async () => {
    const layouts = hooks({
      code: "{% if language == 'chart' %}<div>{{ code }}</div>{% else %}{{ html | raw }}{% endif %}",
    });
    const { problems } = await render('```chart\na\n```\n\n```nope\nb\n```', { layouts });
    expect(problems.map(({ line }) => line)).toEqual([5]);
  });

  it('report a fault once, at its place in the template', async () => {
    const setup = setupOf({ layouts: hooks({ link: 'a\n{{ url | nope }}' }) });
    const documents = await renderDocuments(
      ['a', '[b](/c/)', '[d](/e/)'].map((body) => sourceOf(body)),
      setup,
      { cache: memoryCache(), tools },
    );
    expect(documents[0].problems).toMatchObject([
      { severity: 'error', file: 'layouts/hooks/link.liquid', line: 2, message: 'Liquid: undefined filter: nope' },
    ]);
  });

  it('warn of a file that is no hook', async () => {
    const { problems } = await render('a', { layouts: hooks({ hr: '', link: "{% render 'hooks/part' %}", part: '' }) });
    expect(problems).toMatchObject([
      { file: 'layouts/hooks/hr.liquid', message: 'There is no hook "hr", so this file has no effect.' },
    ]);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elementsIn, htmlOf, render } from './support.ts';

const GUEST = { html: 'escape', allow_unsafe_links: false, attributes: true };

describe('raw HTML', () => {
  const markdown = '<div onclick="a()">\n*b*</div>\n\nc <i>d</i>';

  it('can be escaped', async () => {
    expect(await htmlOf(markdown, { html: 'escape' })).toBe(
      '<p>&lt;div onclick="a()">\n*b*&lt;/div></p>\n<p>c &lt;i>d&lt;/i></p>',
    );
  });

  it('can be stripped', async () => {
    expect((await htmlOf(markdown, { html: 'strip' })).trim()).toBe('<p>c d</p>');
  });

  it('keeps the end of the excerpt in every mode', async () => {
    expect((await render('One\n\n<!--more-->\n\nTwo', { markdown: { html: 'strip' } })).excerpt).toBe('One');
  });
});

describe('unsafe links', () => {
  it.each([
    '[a](javascript:b())',
    '[a](JaVaScRiPt:b())',
    '[a](&#106;avascript&colon;b())',
    '[a](vbscript:b)',
    '[a](file:///b)',
    '[a](data:text/html,b)',
    '[a](data:image/svg+xml,b)',
    '[a][b]\n\n[b]: javascript:c()',
  ])('lose their address: %s', async (markdown) => {
    expect(await htmlOf(markdown, GUEST)).toBe('<p><a>a</a></p>');
  });

  it('lose it in raw HTML too', async () => {
    const html = await htmlOf('<a class=b href=" java&#9;script:c()">a</a>', { allow_unsafe_links: false });
    expect(html).toBe('<p><a class=b >a</a></p>');
  });

  it('leave only the alt text of an image', async () => {
    expect(await htmlOf('![a <b>](javascript:c())', GUEST)).toBe('<p>a &lt;b></p>');
  });

  it.each(['mailto:a@example.com', 'tel:1', 'data:image/png;base64,AAAA', '/javascript:a'])(
    'do not include %s',
    async (url) => {
      expect(await htmlOf(`[a](${url})`, GUEST)).toBe(`<p><a href="${url}">a</a></p>`);
    },
  );

  it('are allowed by default', async () => {
    expect(await htmlOf('[a](javascript:b)')).toBe('<p><a href="javascript:b">a</a></p>');
  });
});

describe("a guest's text", () => {
  it('gets only harmless attributes from a list', async () => {
    const markdown = '![a](/b){.c width=1 name=cookie style="position:fixed" onerror=d srcset="//e 1x"}';
    expect(await htmlOf(markdown, GUEST)).toBe('<p><img src="/b" alt="a" width="1" class="c"></p>');
  });

  it('shares no id with the post above it', async () => {
    const post = await render('A[^1]\n\n[^1]: B');
    const comment = await render('C[^1]\n\n[^1]: D', { markdown: GUEST });
    expect(comment.ids).toHaveLength(3);
    expect(comment.ids.filter((id) => post.ids.includes(id))).toEqual([]);
    expect(comment.ids).toContain(/aria-describedby="(.*?)"/.exec(comment.html)[1]);
  });

  it('never holds script, in the page, the feed or the index', async () => {
    const pieces = [
      ...[
        '<script>',
        '</script>',
        '<img src=x onerror=a>',
        '<!--',
        '-->',
        '<!--more-->',
        '&lt;',
        '&#x3c;',
        '<javascript:a>',
        '<svg/onload=a>',
      ],
      ...[
        '[a](',
        '![a](',
        ')',
        'javascript:',
        'java\tscript:',
        '&#106;avascript:',
        ' "',
        '"',
        "'",
        '>',
        '\\',
        '*a*',
        '[^"><b>]',
        '[^"><b>]: ',
      ],
      ...[
        '{onclick=a}',
        '{href="javascript:a"}',
        '{id="a\'><b>"}',
        "{title='\"><b>'}",
        '{style=a}',
        '# ',
        ' ',
        '\n',
        '\n\n',
        '```',
        '``` title="<b>"\n',
      ],
    ];
    const TAGS = /^(?:a|blockquote|br|code|em|figcaption|figure|h\d|img|li|ol|p|pre|section|span|strong|sup|ul)$/;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...pieces), { maxLength: 10 }),
        fc.constantFrom('escape', 'strip'),
        async (parts, mode) => {
          const { html, feedHtml, searchHtml } = await render(parts.join(''), {
            markdown: { ...GUEST, html: mode },
            entry: { toc: true },
          });
          for (const { tagName, properties } of elementsIn(html + feedHtml + searchHtml)) {
            expect(tagName).toMatch(TAGS);
            expect(Object.keys(properties).filter((name) => name.startsWith('on'))).toEqual([]);
            expect(URL.parse(properties.href ?? properties.src ?? '', 'https://blog.example')?.protocol).not.toBe(
              'javascript:',
            );
            if (!['pre', 'span'].includes(tagName)) expect(properties.style).toBeUndefined();
          }
        },
      ),
      { seed: 20260615, numRuns: 400 },
    );
  });
});

describe('script that the policy blocks', () => {
  const markdown = [
    '<script>a("<img src=b>")</script>',
    '<script type="application/ld+json">{}</script>',
    '<script src="/c.js"></script>',
    '<p>\n<b onClick="d()">e</b></p>',
    '[f](javascript:g)',
  ].join('\n\n');

  it('gets a warning at its line', async () => {
    expect((await render(markdown)).problems.map(({ line, message }) => [line, message])).toEqual([
      [1, 'The Content-Security-Policy will block this inline script.'],
      [8, 'The Content-Security-Policy will block this `onclick` handler.'],
      [10, 'The Content-Security-Policy will block this `javascript:` link.'],
    ]);
  });

  it('gets none when the owner allows it', async () => {
    expect((await render(markdown, { cspSources: { 'script-src': ["'unsafe-inline'"] } })).problems).toEqual([]);
  });
});

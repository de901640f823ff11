import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { serialize } from '../../src/render/markdown/html/serialize.ts';
import { tokenize } from '../../src/render/markdown/html/tokenize.ts';
import { elementsIn, htmlOf, render } from './support.ts';

const WEBP = { type: 'image/webp', srcset: '/m/a-640w.webp 640w, /m/a-1600w.webp 1600w' };
const AVIF = { type: 'image/avif', srcset: '/m/b-640w.avif 640w' };
const files = {
  'content/blog/other/en.md': { path: '/blog/żółć/' },
  'content/blog/post/a.jpg': { path: '/m/a.jpg', image: { width: 1600, height: 900, sources: [WEBP] } },
  'content/blog/post/b.jpg': { path: '/m/b.jpg', image: { width: 400, height: 200, sources: [AVIF, WEBP] } },
  'content/blog/post/c.svg': { path: '/m/c.svg', image: { width: 10, height: 20, sources: [] } },
  'content/blog/post/my film.mp4': { path: '/m/my film.mp4' },
};
const imagesIn = (html) =>
  elementsIn(html)
    .filter(({ tagName }) => tagName === 'img')
    .map(({ properties }) => properties);

describe('links', () => {
  it('lead to entries and files, under the base path', async () => {
    const html = await htmlOf(
      '[a](../other/en.md#część) [b](<my film.mp4>) [c](/about/?d=e) [f](#g)',
      {},
      { files, basePath: '/notes' },
    );
    expect(
      elementsIn(html)
        .slice(1)
        .map(({ properties }) => properties.href),
    ).toEqual([
      '/notes/blog/%C5%BC%C3%B3%C5%82%C4%87/#cz%C4%99%C5%9B%C4%87',
      '/notes/m/my%20film.mp4',
      '/notes/about/?d=e',
      '#g',
    ]);
  });

  it('are listed as written, with their lines and uses', async () => {
    const markdown = [
      '# A',
      '[a](brakujący.md) www.example.com',
      '<video poster="a.jpg">\n<source src="my film.mp4">\n</video>',
      '<iframe src="https://video.example/1"></iframe>',
      '<link rel="stylesheet" href="/b.css">',
      '<img alt="" src="data:image/png;base64,AA" srcset="a.jpg 2x,b.jpg">',
    ].join('\n\n');
    const { links } = await render(markdown, { files, entry: { toc: true } });
    expect(links.map(({ line, element, written, reference }) => [line, element, written, reference.kind])).toEqual([
      [3, 'a', 'brakujący.md', 'unresolved'],
      [5, 'img', 'a.jpg', 'internal'],
      [6, 'media', 'my film.mp4', 'internal'],
      [9, 'iframe', 'https://video.example/1', 'external'],
      [11, 'stylesheet', '/b.css', 'internal'],
      [13, 'img', 'a.jpg', 'internal'],
      [13, 'img', 'b.jpg', 'internal'],
    ]);
  });

  it('to other sites open in a new tab', async () => {
    const markdown = '[a](https://other.example/){rel=me} [b](https://blog.example/c/) [d](mailto:e@example.com)';
    expect(await htmlOf(markdown, { external_links: true, attributes: true })).toBe(
      '<p><a href="https://other.example/" rel="me nofollow noopener noreferrer" target="_blank">a</a> ' +
        '<a href="https://blog.example/c/">b</a> <a href="mailto:e@example.com">d</a></p>',
    );
  });

  it.each(['https://blog.example', 'https://blog.example#a', 'https://blog.example?a=b'])(
    'to this site may name it in full: %s',
    async (url) => {
      const { html, links } = await render(`[a](${url})`);
      expect([html, links[0].reference.path]).toEqual([`<p><a href="${url}">a</a></p>`, '/']);
    },
  );
});

describe('raw HTML', () => {
  it('reaches the page as written', async () => {
    const raw = `<DIV Class='a'  hidden constructor=b><h2>C &copy;</h2><a href=https://other.example/>d<a href="/żółć/">\n<svg viewBox="0 0 1 1"><path/></svg></p><!-- e -->`;
    expect((await render(raw)).html).toBe(raw);
  });

  it('changes only in the attribute that must', async () => {
    expect(await htmlOf(`<VIDEO controls SRC='my film.mp4' title='a &amp; b'></VIDEO>`, {}, { files })).toBe(
      `<p><VIDEO controls src="/m/my%20film.mp4" title='a &amp; b'></VIDEO></p>`,
    );
  });

  it('is cut into tokens that lose nothing', () => {
    const pieces = [
      '<',
      '>',
      '</',
      '/>',
      'a',
      'script',
      '<script>',
      ' b=',
      '"',
      "'",
      '<!--',
      '-->',
      '<!',
      '<?',
      '&amp',
      ';',
      '\r\n',
      '\0',
      '😀',
      '<!doctype a>',
      '<![CDATA[',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' }), (parts) => {
        expect(serialize(tokenize(parts.join('')))).toBe(parts.join(''));
      }),
      { seed: 20260615, numRuns: 2000 },
    );
  });
});

describe('images', () => {
  it('get variants and a size, and load lazily below the first', async () => {
    const html = await htmlOf('![One](a.jpg)\n\n<img src=a.jpg alt="Two"/>\n\n![Three](c.svg)', {}, { files });
    const common = {
      src: '/m/a.jpg',
      width: 1600,
      height: 900,
      sizes: '(min-width: 44rem) 44rem, 100vw',
      srcSet: WEBP.srcset,
    };
    expect(imagesIn(html)).toEqual([
      { ...common, alt: 'One' },
      { ...common, alt: 'Two', loading: 'lazy' },
      { src: '/m/c.svg', alt: 'Three', width: 10, height: 20, loading: 'lazy' },
    ]);
  });

  it('are all lazy under a featured image', async () => {
    expect(await htmlOf('![One](a.jpg)', {}, { files, entry: { image: 'b.jpg' } })).toContain('loading="lazy"');
  });

  it.each([
    ['width=320', { width: 320, height: 180, sizes: '(min-width: 320px) 320px, 100vw' }],
    ['height=90', { width: 160, height: 90 }],
    ['width=10 height=10', { width: 10, height: 10 }],
    ['sizes=50vw loading=eager', { sizes: '50vw', loading: 'eager' }],
  ])("keep the author's %s", async (own, expected) => {
    const html = await htmlOf(`![A](a.jpg){${own}} <img alt="" src="a.jpg" ${own}>`, { attributes: true }, { files });
    expect(imagesIn(html)).toMatchObject([expected, expected]);
  });

  it('get no height for a width in per cent', async () => {
    expect(await htmlOf('<img alt="" src="a.jpg" width="50%">', {}, { files })).not.toContain('height');
  });

  it('offer AVIF in a picture, unless they are in one', async () => {
    const source = `<picture><source type="image/avif" srcset="${AVIF.srcset}" sizes="(min-width: 400px) 400px, 100vw"><img src="/m/b.jpg"`;
    const html = await htmlOf(
      '![A](b.jpg) <img src="b.jpg" alt=""> <picture><img src="b.jpg" alt=""></picture>',
      {},
      { files },
    );
    expect(html.split(source)).toHaveLength(3);
    expect(html).toContain('<picture><img src="/m/b.jpg"');
  });

  it('get one warning each without alt text, unless it is empty on purpose', async () => {
    const { problems } = await render('![](b.jpg)\n\n<img src="a.jpg">\n<img src="a.jpg" alt="">', { files });
    expect(problems.map(({ line, message }) => [line, message])).toEqual([
      [1, 'The image "b.jpg" has no alt text.'],
      [3, 'The image "a.jpg" has no alt text.'],
    ]);
  });
});

describe('the feed', () => {
  it('has absolute URLs, plain code, and no anchors or scripts', async () => {
    const markdown =
      '## A\n\n[b](#a) <a href="/c/">d</a>\n\n<script src="/e.js"></script>\n\n```js {1} line-numbers\nif (a < b)\n  c();\n```';
    const { feedHtml } = await render(markdown, { basePath: '/notes' });
    expect(feedHtml.replace(/>\n+</g, '><')).toBe(
      '<h2 id="a">A</h2><p><a href="https://blog.example/notes/blog/post/#a">b</a> <a href="https://blog.example/notes/c/">d</a></p>' +
        '<pre><code class="language-js">if (a &lt; b)\n  c();</code></pre>',
    );
  });

  it('has every variant of an image absolute', async () => {
    const [{ src, srcSet }] = imagesIn((await render('![A](a.jpg)', { files })).feedHtml);
    expect(src).toBe('https://blog.example/m/a.jpg');
    expect(srcSet).toBe('https://blog.example/m/a-640w.webp 640w, https://blog.example/m/a-1600w.webp 1600w');
  });
});

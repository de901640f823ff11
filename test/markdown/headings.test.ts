import { describe, expect, it } from 'vitest';
import { registerHtmlFilters } from '../../src/render/markdown/html-filters.ts';
import { createLiquid } from '../../src/render/theme/liquid.ts';
import { render } from './support.ts';

describe('headings', () => {
  it('get an id and a named link', async () => {
    expect((await render('## A "b" & c')).html).toBe(
      '<h2 id="a-b--c">A "b" &amp; c<a class="heading-anchor" href="#a-b--c" aria-label="Link to A &quot;b&quot; &amp; c"></a></h2>',
    );
  });

  it('keep their own id, to which the contents link', async () => {
    const { html } = await render('## Title {#own}', { entry: { toc: true } });
    expect(html).toContain('<ul class="table-of-contents"><li><a href="#own">Title</a></li></ul><h2 id="own">');
  });

  it.each([
    ['an id further down', '# A\n\n<p id="a"></p>\n\n# B {#a-1}', ['a-2', 'a', 'a-1']],
    ['an own id on a namesake', '# A {#own}\n\n# A', ['own', 'a-1']],
    ['an own id that is the slug', '# A {#a}\n\n# A', ['a', 'a-1']],
    ['nothing to make one from', '# ?\n\n# !', ['section', 'section-1']],
    ['a line break', 'A\nb\n===', ['a-b']],
    ['the name of a property', '# constructor\n\n# \\_\\_proto\\_\\_', ['constructor', 'proto']],
  ])('get unique ids despite %s', async (_, markdown, ids) => {
    expect((await render(markdown)).ids).toEqual(ids);
  });

  it('get neither id nor link with `anchors: false`', async () => {
    expect((await render('# A', { site: { anchors: false }, entry: { toc: true } })).html).toBe('<h1>A</h1>');
  });
});

describe('the table of contents', () => {
  it('is data for layouts, also where it is not inserted', async () => {
    const site = { table_of_contents: { min_heading_level: 2, max_heading_level: 2, normalize: 'as-is' } };
    const markdown = { table_of_contents: { max_heading_level: 4 } };
    const { html, toc } = await render('# A\n\n## B\n\n#### C\n\n##### D', { site, markdown });
    expect(toc).toEqual([{ id: 'b', level: 2, text: 'B', children: [{ id: 'c', level: 4, text: 'C', children: [] }] }]);
    expect(html).not.toContain('table-of-contents');
  });

  it('replaces a placeholder without `toc: true`', async () => {
    const { html } = await render('[TOC]\n\n# A', { site: { table_of_contents: { position: 'placeholder' } } });
    expect(html).toMatch(/^<ul class="table-of-contents">/);
  });
});

describe('the Liquid filters', () => {
  const liquid = createLiquid(new Map(), 'UTC');
  registerHtmlFilters(liquid);
  const apply = (filter, html) => liquid.parseAndRenderSync(`{{ html | ${filter} | raw }}`, { html });
  const html = `<H1 class=x>A</H1><h2 title="Short &amp; sweet">Long</h2><h3>A</h3><h2 id='a'><b>&lt;Kept></b></h2>`;

  it('add unique ids, and change nothing else', () => {
    expect(apply('add_anchors', html)).toBe(
      `<H1 class=x id="a-1">A</H1><h2 title="Short &amp; sweet" id="short--sweet">Long</h2><h3 id="a-2">A</h3><h2 id='a'><b>&lt;Kept></b></h2>`,
    );
    expect(apply('add_anchors | add_anchors', html)).toBe(apply('add_anchors', html));
  });

  it('list headings by title or text', () => {
    expect(apply('toc: 2', html)).toBe(
      '<ul><li><a href="#short--sweet">Short &amp; sweet</a><ul><li><a href="#a-2">A</a></li></ul></li><li><a href="#a">&lt;Kept&gt;</a></li></ul>',
    );
  });

  it('agree on ids, whatever the top level and depth', () => {
    expect(apply('toc_ordered: 3, 1', html)).toBe('<ol><li><a href="#a-2">A</a></li></ol>');
    expect(apply('add_anchors: 3, 1', html)).toBe(html.replace('<h3>', '<h3 id="a-2">'));
  });

  it('read a rendered body without its anchors and footnotes', async () => {
    expect(apply('toc', (await render('# A[^1]\n\n[^1]: B')).html)).toBe('<ul><li><a href="#a">A</a></li></ul>');
  });

  it('give nothing for no headings', () => {
    expect([apply('toc', undefined), apply('toc', '<script>"<h1>A</h1>"</script><!-- <h2>B</h2> -->')]).toEqual([
      '',
      '',
    ]);
  });

  it.each([
    ['toc: top: 2, depth: 1', 'toc: 2, 1'],
    ['toc: depth: 1', 'toc: 1, 1'],
    ['toc: nil, "2"', 'toc: 1, 2'],
    ['toc: 2, 10', 'toc: 2'],
  ])('read `%s` as `%s`', (filter, plain) => {
    expect(apply(filter, html)).toBe(apply(plain, html));
  });

  it('refuse an argument that is none', () => {
    expect(() => apply('toc: "h2"', html)).toThrow('`top` is "h2", but must be a whole number, 1 or more');
    expect(() => apply('toc: levels: 2', html)).toThrow('the arguments are `top` and `depth`');
  });
});

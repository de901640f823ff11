import { describe, expect, it } from 'vitest';
import { render } from './support.ts';

describe('the text for search', () => {
  it('is escaped paragraphs, and headings with their ids', async () => {
    const markdown =
      '## A *b*\n\nc**d** `<e>`[^1]\n\n- f\n- g\n\n<h3 id="h">I</h3><style>j{}</style><div>k<br>&amp;</div>\n\n```js\nl()\n```\n\n[^1]: m';
    const { searchHtml, words } = await render(markdown, { entry: { toc: true } });
    expect(searchHtml.split('\n')).toEqual([
      ...['<h2 id="a-b">A b</h2>', '<p>cd &lt;e&gt;</p>', '<p>f</p>', '<p>g</p>'],
      ...['<h3 id="h">I</h3>', '<p>k &amp;</p>', '<p>l()</p>', '<p>m</p>'],
    ]);
    expect(words).toBe(11);
  });

  it('keeps its digest through a change of markup only', async () => {
    const [plain, linked, other] = await Promise.all(['a b', 'a [b](/c/)', 'a c'].map((body) => render(body)));
    expect(linked.searchDigest).toBe(plain.searchDigest);
    expect(linked.digest).not.toBe(plain.digest);
    expect(other.searchDigest).not.toBe(plain.searchDigest);
  });

  it('counts words in a script without spaces', async () => {
    expect((await render('日本語の文章です'.repeat(50))).words).toBe(201);
  });
});

describe('the excerpt', () => {
  const excerptOf = async (markdown) => (await render(markdown, { entry: { toc: true } })).excerpt;

  it('is prose only', async () => {
    expect(await excerptOf('# A\n\n```\nb\n```\n\nc|d\n-|-\n\n> [!NOTE]\n> E & *f*[^1]\n\n[^1]: g')).toBe('E & f');
  });

  it('is whatever there is, when there is no prose', async () => {
    expect(await excerptOf('# Only a title')).toBe('Only a title');
  });

  it('ends after a whole word, within 250 characters', async () => {
    expect(await excerptOf('seventh, '.repeat(40))).toBe(`${'seventh, '.repeat(26)}seventh…`);
  });

  it('never splits a character', async () => {
    expect(await excerptOf('😀'.repeat(200))).toBe(`${'😀'.repeat(124)}…`);
  });

  it.each(['\n\n<!--more-->\n\n', ' <!-- more --> ', '\n<!--more Read on-->\n'])(
    'ends at %j, however long',
    async (marker) => {
      const start = 'word '.repeat(80).trim();
      expect(await excerptOf(`${start}${marker}rest`)).toBe(start);
    },
  );

  it('does not end at a marker in code', async () => {
    expect(await excerptOf('A `<!--more-->` b')).toBe('A <!--more--> b');
  });
});

import fc from 'fast-check';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { describe, expect, it } from 'vitest';
import { mayHoldAutolink, mayHoldTable, remarkNeededGfm } from '../../src/render/markdown/remark/gfm.ts';
import { remarkLoneParagraphs } from '../../src/render/markdown/remark/lone-paragraphs.ts';
import { htmlOf, render } from './support.ts';

const parse = (markdown, needs) =>
  remark().use(remarkLoneParagraphs, markdown).use(remarkNeededGfm, needs).parse(markdown);

describe("the parser's short cuts", () => {
  it('really leave out tables and autolinks', () => {
    const tree = JSON.stringify(
      parse('a|b\n-|-\n\nwww.example.com a@example.com ~~c~~', { tables: false, autolinks: false }),
    );
    expect(tree).not.toMatch(/"table"|"link"/);
    expect(tree).toContain('"delete"');
  });

  it('apply to an ordinary post', () => {
    const markdown = '# A\n\n[b](https://example.com) `c@d` e | f\n\n---\n\n```\nwww.example.com\n```';
    expect([mayHoldTable(markdown), mayHoldAutolink(remark().parse(markdown))]).toEqual([false, false]);
  });

  it('give the tree that remark with all of GFM gives', () => {
    const pieces = [
      ...[
        'a',
        ' ',
        '\t',
        '\n',
        '\n\n',
        '> ',
        '- ',
        '*',
        '_',
        '`',
        '~',
        '\\',
        '[',
        ']',
        '](',
        '(',
        ')',
        '<',
        '>',
        '![',
        '[^a]',
      ],
      ...['\n\nb c\n\n', '\n\nd', '\n\n1. e', '\n===', '  f', '```', '<div>', '[a]: b', '[^a]: '],
      ...['|', 'a|b\n', '-|-', ':-', '--:', '| - |', '---', '-'],
      ...['www', 'WWW.', '.', 'example.com', 'http', 'https://', '://', '@', '&#64;', '&#46;', 'mailto:'],
    ];
    const full = remark().use(remarkGfm).freeze();
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }), (parts) => {
        const markdown = parts.join('');
        const tables = mayHoldTable(markdown);
        const autolinks = mayHoldAutolink(parse(markdown, { tables, autolinks: false }));
        expect(parse(markdown, { tables, autolinks })).toEqual(full.parse(markdown));
      }),
      { seed: 20260615, numRuns: 1000 },
    );
  });
});

describe('GFM', () => {
  it('links bare addresses', async () => {
    expect(await htmlOf('www.example.com')).toBe('<p><a href="http://www.example.com">www.example.com</a></p>');
  });

  it('aligns cells without the obsolete attribute', async () => {
    expect(await htmlOf('a|b\n:-:|-')).toContain('<th style="text-align:center">a</th>\n<th>b</th>');
  });

  it('names the checkbox of a task', async () => {
    expect(await htmlOf('- [x] Buy *milk*\n  - nested')).toContain(
      '<input type="checkbox" checked disabled aria-label="Buy milk">',
    );
  });

  it('labels footnotes from the translations, and keeps them out of the contents', async () => {
    const { html, toc, ids } = await render('# A[^n]\n\nB[^n]\n\n[^n]: C');
    expect(html).toContain('<h2 class="sr-only" id="footnote-label">Footnotes</h2>');
    expect(html).toContain('aria-label="Back to 1-2"');
    expect(toc).toEqual([{ id: 'a', level: 1, text: 'A', children: [] }]);
    expect(ids).toContain('user-content-fn-n');
  });
});

describe('alerts', () => {
  it.each(['> [!NOTE]\n> Text', '> [!note]  \n> Text', '> [!NOTE]\n>\n> Text'])(
    'reads %j, in the language of the entry',
    async (markdown) => {
      expect(await htmlOf(markdown, {}, { entry: { locale: 'pl' } })).toBe(
        '<div class="markdown-alert markdown-alert-note">\n<p class="markdown-alert-title">Uwaga</p>\n<p>Text</p>\n</div>',
      );
    },
  );

  it.each(['> [!NOTE] Text', '> [!NOTE]', '> \\[!NOTE]\n> Text', '> [!OTHER]\n> Text', '> [!NOTE]*a*'])(
    'leaves %j a quote',
    async (markdown) => {
      expect(await htmlOf(markdown)).toMatch(/^<blockquote>\n<p>\[!/);
    },
  );
});

describe('front matter', () => {
  it.each(['---\ntitle: A\n---\n', '+++\ntitle = "A"\n+++\n'])(
    'counts for line numbers, and is not shown: %j',
    async (head) => {
      const { html, links } = await render('\n[a](/b/)', { entry: { head, skippedLines: 2 } });
      expect(html).toBe('<p><a href="/b/">a</a></p>');
      expect(links[0].line).toBe(7);
    },
  );

  it('is not found in a body that starts with a rule', async () => {
    expect(await htmlOf('---\nA\n---')).toBe('<hr>\n<h2>A</h2>');
    expect(await htmlOf('---\nA\n---', {}, { entry: { head: '---\n---\n' } })).toBe('<hr>\n<h2>A</h2>');
  });
});

describe('pathological input', () => {
  const NESTED = 'The Markdown here is nested more than 100 levels deep.';
  const MARKS = 'This paragraph has more than 3000 of the characters * _ ~ [ ] < `.';
  it.each([
    ['quotes', `${'>'.repeat(50_000)} a`, NESTED],
    ['lists', `${'- '.repeat(50_000)}a`, NESTED],
    ['emphasis', `${'*'.repeat(400)}a${'*'.repeat(400)}`, NESTED],
    [
      'a sparse table',
      `${'a|'.repeat(400)}\n${'-|'.repeat(400)}\n${'b\n'.repeat(400)}`,
      'This table has more than 100000 cells.',
    ],
    ['brackets', '['.repeat(50_000), MARKS],
    ['unmatched emphasis', '*a_ '.repeat(50_000), MARKS],
    ['a run of stars', `${'*'.repeat(50_000)}a${'*'.repeat(50_000)}`, MARKS],
  ])('is an error at its line: %s', async (_, markdown, message) => {
    const { problems, html } = await render(`Text\n\n${markdown}`);
    expect(problems).toMatchObject([{ severity: 'error', line: 3, message }]);
    expect(html).toBe('');
  });

  it('is fine in code, and when spread over paragraphs', async () => {
    const markdown = `\`\`\`\n${'>'.repeat(500)}${'[*'.repeat(5000)}\n\`\`\`\n\n${`${'*a* '.repeat(100)}\n\n`.repeat(20)}`;
    expect((await htmlOf(markdown)).match(/<em>/g)).toHaveLength(2000);
  });

  it('is fine as deep raw HTML, and as one very long line', async () => {
    expect(await htmlOf('<div>'.repeat(5000))).toBe('<div>'.repeat(5000));
    expect((await render('word '.repeat(20_000))).words).toBe(20_000);
  });
});

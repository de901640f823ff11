import { describe, expect, it } from 'vitest';
import { hugeTableLines } from '../../src/render/markdown/remark/huge-tables.ts';
import { BARE, render as renderWith, tools as withSatteri } from './support.ts';

const table = (columns, rows, row = 'b') =>
  `${'a|'.repeat(columns)}\n${'-|'.repeat(columns)}\n${`${row}\n`.repeat(rows)}`;

describe.each([
  ['with satteri', withSatteri],
  ['without it', { satteri: async () => undefined }],
])('pathological input, %s', (_, tools) => {
  const render = (markdown) => renderWith(markdown, { markdown: BARE, tools });
  const htmlOf = async (markdown) => (await render(markdown)).html;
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
    ['a quoted table', table(400, 400).replace(/^/gm, '> '), 'This table has more than 100000 cells.'],
    ['a table whose rows look like HTML', table(400, 400, '<q>c</q>'), 'This table has more than 100000 cells.'],
    ['brackets', '['.repeat(50_000), MARKS],
    ['unmatched emphasis', '*a_ '.repeat(5000), MARKS],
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

  it('is fine as a huge table in code', async () => {
    expect(await htmlOf(`~~~\n${table(400, 400)}~~~`)).toMatch(/^<pre><code>a\|a\|/);
  });

  it('is fine as deep raw HTML, and as one very long line', async () => {
    expect(await htmlOf('<div>'.repeat(5000))).toBe('<div>'.repeat(5000));
    expect((await render('word '.repeat(20_000))).words).toBe(20_000);
  });
});

describe('a table past the limit', () => {
  it('is known from the bare text, to the cell', () => {
    expect([...hugeTableLines(`Text\n\n${table(10, 10_000, '| 1 | 2 |')}`)]).toEqual([3]);
    expect([...hugeTableLines(table(400, 400, '<b>c</b> | d'))]).toEqual([1]);
    expect([...hugeTableLines(`Text\n\n${table(10, 9999, '| 1 | 2 |')}`)]).toEqual([]);
  });

  it('does not count the lines of the next block', () => {
    expect([...hugeTableLines(table(400, 400, '- b'))]).toEqual([]);
    expect([...hugeTableLines(table(400, 400, '<div>c | d</div>'))]).toEqual([]);
    expect([...hugeTableLines(`${table(400, 1)}\n${'b\n'.repeat(400)}`)]).toEqual([]);
  });
});

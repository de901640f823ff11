import fc from 'fast-check';
import { remark } from 'remark';
import { describe, expect, it } from 'vitest';
import { remarkNeededGfm } from '../../src/markdown/remark/gfm.ts';
import { foldPlainWords, unfoldPlainWords } from '../../src/markdown/remark/plain-words.ts';
import { htmlOf } from './support.ts';

const parser = remark().use(remarkNeededGfm, { tables: true, autolinks: false }).freeze();
const withoutColumns = (tree) => JSON.stringify(tree, (key, value) => (['column', 'offset'].includes(key) ? 0 : value));

describe('folding plain words', () => {
  it('leaves the parser little of a paragraph', () => {
    expect(foldPlainWords('One two, three (four) *five* six seven eight. [a b c d](e)')).toEqual({
      text: 'One \ue000 *five* \ue000 [a b c d](e)',
      runs: ['two, three (four)', 'six seven eight.'],
    });
  });

  it('gives the tree that the whole text gives', () => {
    const words = ['a b c d ', 'ż, "y" 1. - z ', ' e f ', 'g = + ', ' h! i: ', '$& $1 j '];
    const marks =
      '\n|\n\n|\n\n|  |\t|> |- |1. |# | # |*|**|_|~~|`|```|\n```|\n===|\\|&amp;|&#xe000;|[|]|](|)|]: |![|[^|<|>|<!--|-->|<div>'
        .split('|')
        .concat('|', '\n-|-\n', '\n    ');
    const piece = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...marks));
    let compared = 0;
    const property = fc.property(fc.array(piece, { minLength: 6, maxLength: 20, size: 'max' }), (parts) => {
      const markdown = parts.join('');
      const folded = foldPlainWords(markdown);
      const tree = parser.parse(folded.text);
      if (folded.runs.length === 0 || !unfoldPlainWords(tree, folded)) return;
      compared++;
      expect(withoutColumns(tree)).toBe(withoutColumns(parser.parse(markdown)));
    });
    fc.assert(property, { seed: 20261220, numRuns: 1500 });
    expect(compared).toBeGreaterThan(1000);
  });

  it.each([
    ['a bare link among them', 'Go to www.example.com or not at all', '<a href="http://www.example.com">'],
    ['words after a fence', '```text title="a b c d" e f g\nx\n```', '<figcaption>a b c d</figcaption>'],
    ['an alert after them', 'One two three four five.\n\n> [!NOTE]\n> Six', 'markdown-alert-note'],
    ['the stand-in itself', 'One two three \ue000 four five six', 'One two three \ue000 four five six'],
    ['its entity', 'One two three four &#xe000; five six seven', 'One two three four \ue000 five six seven'],
  ])('is not fooled by %s', async (_, markdown, html) => {
    expect(await htmlOf(markdown, { highlight: true })).toContain(html);
  });
});

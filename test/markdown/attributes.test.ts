import fc from 'fast-check';
import { remark } from 'remark';
import { describe, expect, it } from 'vitest';
import { parseAttributeList } from '../../src/render/markdown/remark/attribute-list.ts';
import { attributeNodes, attributeSyntax } from '../../src/render/markdown/remark/attribute-syntax.ts';
import { htmlOf, render } from './support.ts';

const SEEDED = { seed: 20260615, numRuns: 300 };
const joined = (pieces, maxLength = 14) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
const NOISE = [
  '{',
  '}',
  '{:',
  '.',
  '#',
  '=',
  '"',
  "'",
  ' ',
  '\t',
  '\n',
  '\n\n',
  'a',
  'ż',
  '*',
  '`',
  '\\',
  '- ',
  '> ',
  '[',
  '](u)',
];
const LISTS = ['{.a}', '{#b}', '{: c="d e"}', '{: constructor=f __proto__=g}', '{.a\n.b}'];

/** How many characters the attribute syntax reads of a text, those of failed attempts included. */
function charactersRead(markdown) {
  let read = 0;
  const counted = (construct) => ({
    tokenize(effects, ok, nok) {
      const consume = (code) => {
        read++;
        effects.consume(code);
      };
      return construct.tokenize.call(this, { ...effects, consume }, ok, nok);
    },
  });
  const syntax = {
    flow: { 123: counted(attributeSyntax.flow[123]) },
    text: { 123: counted(attributeSyntax.text[123]) },
  };
  remark().data('micromarkExtensions', [syntax]).data('fromMarkdownExtensions', [attributeNodes]).parse(markdown);
  return read;
}

describe('the attribute parser', () => {
  it('never throws', async () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => void parseAttributeList(`{${text}}`)),
      SEEDED,
    );
    await fc.assert(
      fc.asyncProperty(joined([...NOISE, ...LISTS]), async (markdown) => {
        const { problems } = await render(markdown, { markdown: { highlight: false } });
        expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('changes nothing in a text whose braces hold no list', async () => {
    const mayHoldList = /\{:?\s*(?:[.#][^\s{}]|[\w:][^{}]*=)[\s\S]*\}/;
    await fc.assert(
      fc.asyncProperty(joined([...NOISE, '{a}', '{}', '{ . }', '{"a"}']), async (markdown) => {
        fc.pre(!mayHoldList.test(markdown));
        expect(await htmlOf(markdown, { attributes: true })).toBe(await htmlOf(markdown));
      }),
      SEEDED,
    );
  });

  it('keeps all the text around the lists', async () => {
    const words = ['one', ' two ', '{three}', '{4=5}', '{. six}', '\n', '\n\n'];
    const letters = (html) => html.replace(/<[^>]*>|\s/g, '');
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...words, ...LISTS), { maxLength: 10 }), async (parts) => {
        const html = await htmlOf(parts.join(''), { attributes: true });
        expect(letters(html)).toBe(letters(parts.filter((part) => !LISTS.includes(part)).join('')));
      }),
      SEEDED,
    );
  });

  it('reads each character a fixed number of times at most, however a piece is repeated', () => {
    const pieces = joined(['{', '{a=', '{#', '{.a ', '"', "'", '}', ' ', '\n', 'a'], 6);
    fc.assert(
      fc.property(pieces, (piece) => {
        const markdown = piece.repeat(150);
        expect(charactersRead(markdown)).toBeLessThanOrEqual(5 * markdown.length);
      }),
      { ...SEEDED, numRuns: 150 },
    );
    expect(charactersRead('a {.b}')).toBe(4);
  });
});

describe('attribute lists', () => {
  it('stay text when they are switched off', async () => {
    expect(await htmlOf('# A {#b}', { attributes: false })).toBe('<h1>A {#b}</h1>');
  });

  it('warn when one belongs to nothing', async () => {
    const { problems } = await render('Text\n\n# Title{#top}');
    expect(problems).toMatchObject([
      { severity: 'warning', line: 3, message: 'The attribute list {#top} belongs to no element, and is left out.' },
    ]);
  });

  it('add to the classes of alerts and tasks', async () => {
    const html = await htmlOf('{.a}\n> [!TIP]\n> b\n\n{.c}\n- [x] d {.e}', { attributes: true });
    expect(html).toContain('<div class="markdown-alert markdown-alert-tip a">');
    expect(html).toContain('<ul class="contains-task-list c">\n<li class="task-list-item e">');
  });

  it("take the site's allow list when an entry only switches them on", async () => {
    const site = { attributes: { allow: ['ID'] } };
    expect(await htmlOf('*a*{#b .c}', { attributes: true }, { site })).toBe('<p><em id="b">a</em></p>');
  });
});

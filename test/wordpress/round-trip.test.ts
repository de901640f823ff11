import { escapeUTF8 } from 'entities';
import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { buildSite } from '../support/sites.ts';
import { importItems, post } from './wxr.ts';

const SIGNS = [...'*_~`#>|\\!()[]{}<&-+=:.;"\'$', '**', '__', '~~', '```', '---', '1.', '1)', ' ', ' ', '\u00a0'];
const LOOKALIKES = [
  '{.a}',
  '{#a}',
  '{: a="b"}',
  '{ a = b }',
  '[!NOTE]',
  '[^1]',
  '[^1]: ',
  '[a](b)',
  '[x] ',
  '&amp;',
  '&#35;',
  '<b>',
  '<!--',
  '{{ a }}',
  '{% a %}',
  '{% include a.html %}',
  '{{< a >}}',
  '{{ site.url }}',
  '[[a page]]',
  ' ==a== ',
  '%%a%%',
];
const WORDS = ['a', 'word', 'ż', '霧', '「', '🍲', 'www.example.com/a_b', 'a@example.com', 'https://example.com/_a*b'];
const MARKS = { em: 'e', strong: 's', del: 'd', code: 'c', sup: 'u' };

const text = fc
  .array(fc.constantFrom(...SIGNS, ...LOOKALIKES, ...WORDS), { minLength: 1, maxLength: 5 })
  .map((parts) => escapeUTF8(parts.join('')));
const inside = (tags, content) =>
  fc.tuple(fc.constantFrom(...tags), content).map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`);
const several = (part) => fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
const leaf = fc.oneof(text, text, inside(['code'], text), fc.constant('<br>'));
const marked = (content) =>
  fc.oneof(leaf, inside(['em', 'strong', 'del', 'sup', 'a href="https://example.com/"'], content));
const line = several(marked(several(marked(text))));
const prose = fc.oneof(
  inside(['p', 'p', 'h2', 'blockquote'], line),
  inside(['ul', 'ol'], several(inside(['li'], fc.oneof(line, inside(['ul', 'blockquote'], inside(['li'], line)))))),
  fc.tuple(line, line).map(([head, cell]) => `<table><tr><th>${head}</th></tr><tr><td>${cell}</td></tr></table>`),
);

/** Each visible character, with the marks that are on it. */
function characters(node, marks = '') {
  if (node.type === 'text')
    return [...node.value.replace(/\s/g, '')].map((character) => `${character}${[...new Set(marks)].sort().join('')}`);
  return (node.children ?? []).flatMap((child) => characters(child, marks + (MARKS[node.tagName] ?? '')));
}

test('text that looks like Markdown is still the same text, with the same emphasis, once built', async () => {
  const posts = fc.sample(several(prose), { seed: 6, numRuns: 150 });
  const { into } = await importItems(
    posts.map((content, index) => post({ id: index + 1, content: `<!-- wp:html -->${content}` })),
    {
      into: tempFolder({ 'layouts/blog/post.liquid': '{{ page.content | raw }}' }),
    },
  );
  const { read, problems } = await buildSite(into);
  expect(problems.filter(({ message }) => !message.includes('heading'))).toEqual([]);
  const shown = (html) => characters(fromHtml(html, { fragment: true })).join(' ');
  for (const [index, html] of posts.entries()) {
    expect.soft(shown(read(`blog/post-${index + 1}/index.html`)), html).toBe(shown(html));
  }
});

test('every formula becomes maths and nothing else does, and no text is taken for the syntax of another tool', async () => {
  const formulas = [
    '$latex x$',
    '2$latex n$th',
    '$latex a<b$5',
    '[latex]|x|[/latex]',
    '\\(a*b*c\\)',
    '\\[\\frac{1}{2}\\]',
  ];
  const text = 'It is $5 or $6, [1+2] a\\ (b).';
  const table = (cell, head = 'th') => `<table><tr><${head}>A</${head}></tr><tr><td>${cell}</td></tr></table>`;
  const { into } = await importItems([
    post({ content: `${formulas.join(' and ')}\n\n${table('$latex |y|$')}\n\n${text}` }),
    post({ id: 2, content: table('{% include a.html %} {{&lt; b &gt;}} [[a page]] ==c== %%d%% $latex z^2$', 'td') }),
  ]);
  const { read, problems } = await buildSite(into);
  expect(problems).toEqual([]);
  expect(read('blog/post-1/index.html').match(/<math\b/g)).toHaveLength(formulas.length + 1);
  expect(read('blog/post-1/index.html')).toContain(text);
});

import { fromHtml } from 'hast-util-from-html';
import { describe, expect, it } from 'vitest';
import cases from './league/cases.json';
import { htmlOf } from './support.ts';

const isAnchor = ({ properties }) => /^heading-(?:anchor|permalink)$/.test(properties?.className);

/** HTML with its attributes and classes in order, and without what only differs in form: white space and anchors. */
function canonical(node) {
  if (node.type === 'text') return node.value.replace(/\s*\n\s*/g, '\n');
  if (node.type === 'comment' || isAnchor(node)) return '';
  const content = node.children
    .map(canonical)
    .join('')
    .replace(/(?<=>)\n|\n(?=<)/g, '');
  if (node.type === 'root') return content;
  // league/commonmark gives the id to the anchor, and we give it to the heading.
  const id = node.properties.id ?? node.children.find(isAnchor)?.properties.id;
  const attributes = Object.entries({ ...node.properties, id })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${[value].flat().sort().join(' ')}"`);
  return `<${node.tagName}${attributes.sort().join('')}>${content}</${node.tagName}>`;
}

const parsed = (html) => canonical(fromHtml(html.trim(), { fragment: true }));

describe('the answers recorded from league/commonmark', () => {
  it.each(cases)('$name', async ({ markdown, settings = {}, html }) => {
    const toc = 'table_of_contents' in settings;
    const ours = await htmlOf(markdown, { attributes: true, anchors: toc, ...settings }, { entry: { toc } });
    expect(parsed(ours)).toBe(parsed(html));
  });
});

describe('where we differ from league/commonmark on purpose', () => {
  it.each([
    ['a line after fenced code is not lost', '```\na\n```\n{.x}', '<pre><code class="x">a\n</code></pre>'],
    ['consecutive lines at the very end are not lost', 'One\n{.a}\n{.b}', '<p class="a b">One</p>'],
    ['indented code never starts with a list', '    {.x}\n    a', '<pre><code>{.x}\na\n</code></pre>'],
    ['spaces around `=` do not keep the quotes', '*a*{title = "b"}', '<p><em title="b">a</em></p>'],
    ['a fence takes a list', '```js {#a .b}\nc\n```', '<pre><code class="language-js b" id="a">c\n</code></pre>'],
    ['a list may set where numbering starts', '3. a\n{start=7}', '<ol start="7">\n<li>a</li>\n</ol>'],
    ['a fence may have options and no language', '```title="a b"\nc\n```', '<pre><code>c\n</code></pre>'],
    ['a colour is text', 'White is {#fff}', '<p>White is {#fff}</p>'],
    ['double braces are text', 'A {{ .Title }} {{#if}}', '<p>A {{ .Title }} {{#if}}</p>'],
    [
      'ids and classes may be in any script',
      '*a*{#żółć-1.2 .md:ładny}',
      '<p><em id="żółć-1.2" class="md:ładny">a</em></p>',
    ],
    ['`true` turns on a switch only', '*a*{hidden=true data-b=true}', '<p><em hidden data-b="true">a</em></p>'],
  ])('%s', async (_, markdown, html) => {
    expect(await htmlOf(markdown, { attributes: true })).toBe(html);
  });
});

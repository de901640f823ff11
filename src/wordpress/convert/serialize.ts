import type { Html, RootContent, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown';

/** Without a semicolon soon after, an ampersand starts no entity. */
const PLAIN_AMPERSAND = /(?<!\\)\\&(?!#?\w+;)/g;
/** Spelt out so that a writer sees it, except where a backslash would escape that spelling. */
const HARD_SPACE = /(?<!\\)\u00a0/g;

const text: Handle = (node: Text, _parent, state, info) => {
  const safe = state.safe(node.value, info).replace(PLAIN_AMPERSAND, '&').replace(HARD_SPACE, '&nbsp;');
  // After a footnote's mark, a colon would make the line that footnote's text.
  return info.before === ']' && safe.startsWith(':') ? `\\${safe}` : safe;
};

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  extensions: [gfmToMarkdown()],
  handlers: { text },
  unsafe: [
    // Braces that could open an attribute list: `{#id}`, `{.class}`, `{: …}`, `{key=value}`.
    { character: '{', after: '[ \\t]*(?:[#.:]|[\\w:.-]+[ \\t]*=)', inConstruct: 'phrasing' },
    // What a build would leave out as a private note.
    { character: '{', after: '(?:%-?|\\{[<%])[ \\t]*(?:comment|#)', inConstruct: 'phrasing' },
    { character: '%', after: '%', inConstruct: 'phrasing' },
  ],
};

/** Where maths is on, `$` and `\[` would open a formula, and a bar in one would end its table cell. */
const MATH_HANDLERS: Options['handlers'] = {
  text: (...call) => text(...call).replace(/\\.|\$/g, (found) => ({ $: '\\$', '\\[': '&#91;' })[found] ?? found),
  html: ({ value }: Html, _parent, { stack }) =>
    value.startsWith('$') && stack.includes('tableCell') ? value.replaceAll('|', '\\vert ') : value,
};

export function serialize(children: RootContent[], hasMath = false): string {
  return toMarkdown({ type: 'root', children }, hasMath ? { ...OPTIONS, handlers: MATH_HANDLERS } : OPTIONS);
}

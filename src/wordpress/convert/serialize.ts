import type { RootContent, Text } from 'mdast';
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
  // Braces that could open an attribute list: `{#id}`, `{.class}`, `{: …}`, `{key=value}`.
  unsafe: [{ character: '{', after: '[ \\t]*(?:[#.:]|[\\w:.-]+[ \\t]*=)', inConstruct: 'phrasing' }],
};

export function serialize(children: RootContent[]): string {
  return toMarkdown({ type: 'root', children }, OPTIONS);
}

import type { RootContent, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown';

/** An underscore between two letters never marks emphasis, and reads better unescaped. */
const INSIDE_WORD = /(?<=[\p{L}\p{N}])\\_(?=[\p{L}\p{N}])/gu;

const text: Handle = (node: Text, _parent, state, info) => {
  const safe = state.safe(node.value, info).replace(INSIDE_WORD, '_').replaceAll('\u00a0', '&nbsp;');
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

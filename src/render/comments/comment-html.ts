// A stranger's text gets a small Markdown of its own. None of the site's settings, plugins, hooks or templates come
// near it, so nothing that the owner turns on for posts can be reached from a comment.
import type { Code, Parent, PhrasingContent, Root, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import rehypeStringify from 'rehype-stringify';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import remarkRehype from 'remark-rehype';

/** By micromark's names. What a reader types in these forms stays as it was typed. */
const NOT_READ = [
  ...['htmlFlow', 'htmlText', 'headingAtx', 'setextUnderline', 'thematicBreak', 'definition', 'table', 'tasklistCheck'],
  ...['gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall'],
  ...['characterEscape', 'characterReference', 'hardBreakEscape'],
];
const SAFE_ADDRESS = /^(?:https?:\/\/|mailto:|\/)/i;
/** Past these, a text is shown plainly: the parser's time grows with the square of its length, and the rest recurses. */
const MAX_LENGTH = 20_000;
const MAX_DEPTH = 20;

const processor = remark()
  .data('micromarkExtensions', [{ disable: { null: NOT_READ } }])
  .use(remarkGfm, { singleTilde: false })
  .use(remarkRehype)
  .use(rehypeStringify, { characterReferences: { useNamedReferences: true } });

const htmlOf = (tree: Root): string => processor.stringify(processor.runSync(tree));

/** In a comment, a line ends where its writer ended it. */
function linesOf(text: string): PhrasingContent[] {
  return text
    .split('\n')
    .flatMap((value, index): PhrasingContent[] => [
      ...(index > 0 ? [{ type: 'break' as const }] : []),
      { type: 'text', value },
    ]);
}

/** Whether a node is shown as its source. Most readers do not mean to write Markdown, and must lose no character to it. */
function staysAsTyped(node: RootContent, source: string, textBefore: string): boolean {
  switch (node.type) {
    case 'image':
      return true;
    case 'link':
      // After `href="`, the parser would take the rest of the tag for a part of the address.
      return !SAFE_ADDRESS.test(node.url) || node.children.length === 0 || /=["']$/.test(textBefore);
    case 'emphasis':
    case 'strong':
      // As in `2*3*4`, `\*.txt` and `__init__`.
      return /[a-z\d\\]$/i.test(textBefore) || source.startsWith('__');
    default:
      return false;
  }
}

/** A language's name after the opening fence is dropped. Anything else there is the code's first line. */
function codeOf({ lang, meta, value }: Code): string {
  if (!lang || (!meta && /^[\w+#-]+$/.test(lang) && value)) return value;
  return [meta ? `${lang} ${meta}` : lang, value].filter(Boolean).join('\n');
}

function restrict(parent: Parent, text: string, depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError('The comment is nested too deeply.');
  parent.children = parent.children.flatMap((node, index, siblings): RootContent[] => {
    if (node.type === 'text') return linesOf(node.value);
    if (node.type === 'code') return [{ type: 'code', value: codeOf(node) }];
    // Some bare addresses are found after parsing, and have no position.
    const source = node.position ? text.slice(node.position.start.offset, node.position.end.offset) : textOf(node);
    const before = siblings[index - 1];
    if (staysAsTyped(node, source, before?.type === 'text' ? before.value : '')) return linesOf(source);
    if (node.type === 'link')
      Object.assign(node, { title: null, data: { hProperties: { rel: 'nofollow ugc noopener' } } });
    if ('children' in node) restrict(node, text, depth + 1);
    return [node];
  });
}

function markdownHtml(text: string): string | undefined {
  try {
    const tree = processor.parse(text);
    restrict(tree, text, 0);
    // A lone `+` would be an empty list.
    return textOf(tree) ? htmlOf(tree) : undefined;
  } catch {
    // Too deep for us, or already for the parser's stack.
    return undefined;
  }
}

/** Never fails, whatever the text. */
export function commentHtml(text: string): string {
  const html = text.length <= MAX_LENGTH ? markdownHtml(text) : undefined;
  return html ?? htmlOf({ type: 'root', children: [{ type: 'paragraph', children: linesOf(text) }] });
}

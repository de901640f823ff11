// A stranger's text gets a small Markdown of its own. None of the site's settings, plugins, hooks or templates come
// near it, so nothing that the owner turns on for posts can be reached from a comment.
import type { Link, Nodes, Parent, PhrasingContent, Root, RootContent } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import remarkRehype from 'remark-rehype';

/** By micromark's names. What a reader types in these forms stays as it was typed. */
const NOT_READ = [
  ...['htmlFlow', 'htmlText', 'headingAtx', 'setextUnderline', 'thematicBreak', 'definition', 'table', 'tasklistCheck'],
  ...['gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall'],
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

function isShownAsLink({ url, children }: Link): boolean {
  return SAFE_ADDRESS.test(url) && children.length > 0;
}

function restrict(parent: Parent, text: string, depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError('The comment is nested too deeply.');
  const asTyped = ({ position }: Nodes): string => text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0);
  parent.children = parent.children.flatMap((node): RootContent[] => {
    if (node.type === 'text') return linesOf(node.value);
    if (node.type === 'image' || (node.type === 'link' && !isShownAsLink(node))) return linesOf(asTyped(node));
    if (node.type === 'code') return [{ type: 'code', value: node.value }];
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
    return htmlOf(tree);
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

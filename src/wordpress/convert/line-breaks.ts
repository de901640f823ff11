import type { Element, ElementContent } from 'hast';
import { BLOCK_TAGS, element, isBlock, isElement, VERBATIM_TAGS } from './tree.ts';

function withBreaks(text: string, separator: RegExp): ElementContent[] {
  return text.split(separator).flatMap((part, index): ElementContent[] => {
    if (index % 2 === 0) return [{ type: 'text', value: part }];
    return part.indexOf('\n') === part.lastIndexOf('\n') ? [element('br')] : [element('br'), element('br')];
  });
}

function breakLines(parent: Element, separator: RegExp): void {
  const isBoundary = (node?: ElementContent): boolean =>
    node ? isBlock(node) && node.type !== 'comment' : BLOCK_TAGS.has(parent.tagName);
  parent.children = parent.children.flatMap((node, index, siblings) => {
    if (node.type !== 'text' || !node.value.includes('\n')) return node;
    let text = node.value;
    if (isBoundary(siblings[index - 1])) text = text.trimStart();
    if (isBoundary(siblings[index + 1])) text = text.trimEnd();
    if (isElement(siblings[index - 1], 'br')) text = text.replace(/^[ \t]*\n/, '');
    return text ? withBreaks(text, separator) : node;
  });
}

/**
 * The classic editor stores no tags for paragraphs: a line end is a break, and a blank line separates paragraphs.
 * Here they become one `<br>` and two; the paragraphs are cut when the Markdown is made.
 */
export function markClassicLines(parent: Element): void {
  if (VERBATIM_TAGS.has(parent.tagName)) return;
  for (const child of parent.children) if (child.type === 'element') markClassicLines(child);
  breakLines(parent, /(\n(?:[ \t]*\n)*)/);
}

/** In a block editor's post, marks only the paragraphs of text that lies outside any block. */
export function markLooseParagraphs(body: Element): void {
  breakLines(body, /(\n(?:[ \t]*\n)+)/);
}

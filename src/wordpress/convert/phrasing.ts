import type { Delete, Emphasis, PhrasingContent, Strong } from 'mdast';
import { html } from './raw-html.ts';

type Attention = Emphasis | Strong | Delete;

const TAGS = { emphasis: 'em', strong: 'strong', delete: 'del' };
const text = (value: string): PhrasingContent => ({ type: 'text', value });

function isAttention(node: PhrasingContent | undefined): node is Attention {
  return node?.type === 'emphasis' || node?.type === 'strong' || node?.type === 'delete';
}

/** Removes the white space and breaks at one end of `nodes`, and returns them. */
function takeSpace(nodes: PhrasingContent[], end: 'first' | 'last'): PhrasingContent[] {
  const taken: PhrasingContent[] = [];
  for (let node = nodes.at(end === 'first' ? 0 : -1); node; node = nodes.at(end === 'first' ? 0 : -1)) {
    if (node.type === 'text' && node.value.trim()) {
      const kept = end === 'first' ? node.value.trimStart() : node.value.trimEnd();
      taken.push(text(end === 'first' ? node.value.slice(0, -kept.length) : node.value.slice(kept.length)));
      node.value = kept;
      break;
    }
    if (node.type !== 'text' && node.type !== 'break') break;
    taken.push(...nodes.splice(end === 'first' ? 0 : -1, 1));
  }
  return end === 'first' ? taken : taken.reverse();
}

function withSpaceOutside(node: PhrasingContent): PhrasingContent[] {
  if (!isAttention(node) && node.type !== 'link') return [node];
  node.children = joined(node.children);
  const before = takeSpace(node.children, 'first');
  const after = takeSpace(node.children, 'last');
  return [...before, ...(node.children.length > 0 ? [node] : []), ...after];
}

/** Moves white space out of emphasis and links, and joins neighbours of one kind. */
function joined(nodes: PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  for (const node of nodes.flatMap(withSpaceOutside)) {
    const last = result.at(-1);
    if (node.type === 'text' && last?.type === 'break') node.value = node.value.replace(/^ /, '');
    if (node.type === 'break' && last?.type === 'text') last.value = last.value.trimEnd();
    if (node.type === 'text' && !node.value) continue;
    if (node.type === 'text' && last?.type === 'text') last.value = (last.value + node.value).replaceAll('  ', ' ');
    else if (node.type === 'inlineCode' && last?.type === 'inlineCode') last.value += node.value;
    else if (isAttention(node) && isAttention(last) && last.type === node.type) {
      last.children = joined([...last.children, ...node.children]);
    } else result.push(node);
  }
  return result.filter((node) => node.type !== 'text' || node.value);
}

/** The character with which a node's Markdown starts or ends, as far as emphasis cares. */
function edge(node: PhrasingContent | undefined, index: 0 | -1): string {
  if (!node) return ' ';
  if (node.type === 'text') return [...node.value].at(index) ?? ' ';
  return node.type === 'break' && index === -1 ? ' ' : '.';
}

/** Markdown ignores emphasis marks between a letter and punctuation (`には**「霧」**が`) or next to other marks. */
function marksHold(node: Attention, before?: PhrasingContent, after?: PhrasingContent): boolean {
  const holds = (outside: string, inside: string): boolean =>
    /[\p{L}\p{N}]/u.test(inside) || /^[ \p{P}]$/u.test(outside);
  const [first, last] = [node.children[0], node.children.at(-1)];
  const isInWord = /[\p{L}\p{N}]/u.test(edge(before, -1) + edge(after, 0));
  if (isAttention(before) || isAttention(after) || (isInWord && node.children.length > 1)) return false;
  if (first !== last && (isAttention(first) || isAttention(last))) return false;
  return holds(edge(before, -1), edge(first, 0)) && holds(edge(after, 0), edge(last, -1));
}

function writable(nodes: PhrasingContent[], isOneLine: boolean): PhrasingContent[] {
  const result = nodes.flatMap((node, index): PhrasingContent[] => {
    if (!('children' in node)) return [node];
    const asTags = isAttention(node) && !marksHold(node, nodes[index - 1], nodes[index + 1]);
    node.children = writable(node.children, isOneLine);
    return asTags ? [html(`<${TAGS[node.type]}>`), ...node.children, html(`</${TAGS[node.type]}>`)] : [node];
  });
  // A tag at the start of a line could open a block of HTML.
  const needsTag = (index: number): boolean => isOneLine || result[index + 1]?.type === 'html';
  return result.map((node, index) => (node.type === 'break' && needsTag(index) ? html('<br>') : node));
}

/** The content of a paragraph, heading or cell, in a form that Markdown reads back unchanged. */
export function finishPhrasing(nodes: PhrasingContent[], { isOneLine = false, allowHtml = true }): PhrasingContent[] {
  const result = joined(nodes);
  takeSpace(result, 'first');
  takeSpace(result, 'last');
  return allowHtml ? writable(result, isOneLine) : result;
}

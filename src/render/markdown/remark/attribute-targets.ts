// Which node an attribute list belongs to. The rules are those of league/commonmark.
import type { List, Nodes, Parents, RootContent } from 'mdast';
import { type AttributeList, parseAttributeList } from './attribute-list.ts';
import { isMidSentence, isProse } from './attribute-prose.ts';

export interface Assignment {
  /** The list's own node. */
  written: RootContent & { value: string };
  list: AttributeList;
  target: Nodes;
  /** The list stands before its target, whose other attributes therefore win. */
  leading?: boolean;
  /** It has words on both sides, so it may have been meant as text. */
  midSentence?: boolean;
}

function isDirectlyAbove(upper?: Nodes, lower?: Nodes): boolean {
  return upper?.position !== undefined && upper.position.end.line + 1 === lower?.position?.start.line;
}

/** A blank line does not end these. */
function staysOpen(node: Nodes, markdown: string): boolean {
  const isIndentedCode = node.type === 'code' && /\s/.test(markdown.charAt(node.position?.start.offset ?? 0));
  return node.type === 'list' || isIndentedCode;
}

/** Consecutive attribute lines act as one. */
function targetOfLines(lines: Nodes[], around: [Nodes?, Nodes?], parent: Parents, markdown: string): Nodes {
  const [previous, next] = around;
  if (next && isDirectlyAbove(lines.at(-1), next)) return next;
  return previous && (isDirectlyAbove(previous, lines[0]) || staysOpen(previous, markdown)) ? previous : parent;
}

/** A link's definition is no block of the page, so a list above it is for what follows. */
function blockAfterDefinitions({ children }: Parents, from: number): Nodes | undefined {
  if (children[from]?.type !== 'definition') return undefined;
  let index = from;
  while (children[index]?.type === 'definition' || children[index]?.type === 'attributeLine') index++;
  return children[index];
}

/** After a space, or at the start, a list is for the parent, and takes that space with it. */
function targetOfSpan(previous: Nodes | undefined, next: Nodes | undefined, parent: Parents): Nodes {
  if (!previous) {
    const isBlockStart = ['paragraph', 'heading', 'tableCell'].includes(parent.type);
    if (isBlockStart && next?.type === 'text') next.value = next.value.replace(/^[ \t]*\n?/, '');
    return parent;
  }
  if (previous.type !== 'text' || (previous.value && !previous.value.endsWith(' '))) return previous;
  let end = previous.value.length;
  while (previous.value[end - 1] === ' ') end--;
  previous.value = previous.value.slice(0, end);
  return parent;
}

function isTight(list: List): boolean {
  return !list.spread && list.children.every((item) => !item.spread);
}

function collect(
  parent: Parents,
  markdown: string,
  inTightList: boolean,
  item: Nodes | undefined,
  found: Assignment[],
): void {
  const kept: RootContent[] = [];
  const isTightItem = parent.type === 'listItem' && inTightList;
  const holdsTightItems = parent.type === 'list' && isTight(parent);
  // The blocks of a tight list's item hand their attributes on to the item.
  const settle = (target: Nodes): Nodes => (target === parent ? (item ?? parent) : isTightItem ? parent : target);
  let lines: Assignment['written'][] = [];
  for (const [index, node] of parent.children.entries()) {
    const next = parent.children[index + 1];
    if (node.type === 'attributeSpan') {
      const around = { previous: kept.at(-1), next, parent };
      if (isProse(node.value, around)) {
        kept.push({ type: 'text', value: node.value, position: node.position });
        continue;
      }
      const midSentence = !node.value.startsWith('{:') && isMidSentence(around);
      const target = settle(targetOfSpan(around.previous, next, parent));
      found.push({ written: node, list: parseAttributeList(node.value) ?? [], target, midSentence });
    } else if (node.type === 'attributeLine') {
      lines.push(node);
      if (next?.type === 'attributeLine' && isDirectlyAbove(node, next)) continue;
      const near = targetOfLines(lines, [kept.at(-1), next], parent, markdown);
      const target = near === next ? (blockAfterDefinitions(parent, index + 1) ?? near) : near;
      const list = lines.flatMap(({ value }) => parseAttributeList(value) ?? []);
      found.push({ written: node, list, target: settle(target), leading: near === next });
      lines = [];
    } else {
      kept.push(node);
      if ('children' in node) collect(node, markdown, holdsTightItems, isTightItem ? parent : undefined, found);
    }
  }
  parent.children = kept as typeof parent.children;
}

/** Takes every attribute list out of the tree, and says where each belongs. */
export function takeAssignments(tree: Parents, markdown: string): Assignment[] {
  const found: Assignment[] = [];
  collect(tree, markdown, false, undefined, found);
  return found;
}

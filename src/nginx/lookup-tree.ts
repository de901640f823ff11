// A plain map of many or long keys needs larger hash sizes, and only the host's configuration may set those.
// But a `hostnames` map keeps a small hash for each label of its keys. So a key's start is cut into labels,
// `entry:/20.08/05.*`, which lead through these hashes to a leaf: a few whole lines, among which a pattern picks.
import { compareText } from '../core/urls.ts';
import { MAX_TEXT_BYTES, NON_ASCII } from '../redirects/table.ts';
import { admitLabels } from './hash-room.ts';

export interface Line {
  /** In lower case. */
  key: string;
  text: string;
}

export interface Leaf<Item> {
  labels: string[];
  lines: Item[];
}

export interface LookupTree<Item> {
  /** How many bytes each label takes. */
  widths: number[];
  leaves: Leaf<Item>[];
  /** What found no room in the tree. */
  overflow: Item[];
}

/** nginx numbers nine groups. */
const MAX_DEPTH = 9;
const WIDTHS = [19, 14, 10, 6, 4, 3, 2, 1];
const LINES_PER_LEAF = 16;
const LABEL_BYTE = '\\w/:?=%\\x80-\\xff-';

/** A label ends early at a dot or an odd sign, which is skipped, and never ends inside a character. */
export function labelPattern(width: number): string {
  return `[^${LABEL_BYTE}]*([${LABEL_BYTE}]{0,${width}}[\\x80-\\xbf]*)`;
}

/** A line, with its key as one character for each byte, and how far that has been cut. */
interface Cursor<Item> {
  line: Item;
  bytes: string;
  offset: number;
}

interface Branch<Item> {
  labels: string[];
  cursors: Cursor<Item>[];
}

function sizeOf({ text }: Line): number {
  return Buffer.byteLength(text) + 1;
}

function isSmall({ cursors }: Branch<Line>): boolean {
  return cursors.length <= LINES_PER_LEAF && cursors.reduce((sum, { line }) => sum + sizeOf(line), 0) <= MAX_TEXT_BYTES;
}

function nextLabel({ bytes, offset }: Cursor<Line>, pattern: RegExp): string {
  pattern.lastIndex = offset;
  return pattern.exec(bytes)?.[1] ?? '';
}

function hasRoom({ cursors }: Branch<Line>, pattern: RegExp): boolean {
  const labels = new Set(cursors.map((cursor) => nextLabel(cursor, pattern)));
  return admitLabels(labels).size === labels.size;
}

/** Moves the cursors on by one label. Lines whose key ends here, or whose label has no room, stay in the branch. */
function split<Item extends Line>(
  branch: Branch<Item>,
  pattern: RegExp,
): { stay: Branch<Item>; children: Branch<Item>[] } {
  const groups = new Map<string, Cursor<Item>[]>();
  for (const cursor of branch.cursors) {
    const label = nextLabel(cursor, pattern);
    cursor.offset = pattern.lastIndex;
    const group = groups.get(label) ?? [];
    groups.set(label, group);
    group.push(cursor);
  }
  const fullestFirst = [...groups].sort(([, a], [, b]) => b.length - a.length).map(([label]) => label);
  const admitted = admitLabels(fullestFirst.filter(Boolean));
  const children = [...groups]
    .filter(([label]) => admitted.has(label))
    .map(([label, cursors]) => ({ labels: [...branch.labels, Buffer.from(label, 'latin1').toString()], cursors }));
  const cursors = [...groups].flatMap(([label, group]) => (admitted.has(label) ? [] : group));
  return { stay: { labels: branch.labels, cursors }, children };
}

function addLeaf<Item extends Line>(tree: LookupTree<Item>, { labels, cursors }: Branch<Item>): void {
  const lines: Item[] = [];
  let size = 0;
  for (const { line } of cursors) {
    size += sizeOf(line);
    (size <= MAX_TEXT_BYTES ? lines : tree.overflow).push(line);
  }
  if (lines.length > 0) tree.leaves.push({ labels, lines });
}

export function lookupTree<Item extends Line>(lines: Item[]): LookupTree<Item> {
  const tree: LookupTree<Item> = { widths: [], leaves: [], overflow: [] };
  const cursors = lines
    .toSorted((a, b) => compareText(a.key, b.key))
    .map((line) => ({
      line,
      bytes: NON_ASCII.test(line.key) ? Buffer.from(line.key).toString('latin1') : line.key,
      offset: 0,
    }));
  let level: Branch<Item>[] = [{ labels: [], cursors }];
  while (level.length > 0) {
    const large = new Set(tree.widths.length < MAX_DEPTH ? level.filter((branch) => !isSmall(branch)) : []);
    for (const branch of level) if (!large.has(branch)) addLeaf(tree, branch);
    if (large.size === 0) break;
    const patternOf = (width: number): RegExp => new RegExp(labelPattern(width), 'y');
    const width = WIDTHS.find((one) => [...large].every((branch) => hasRoom(branch, patternOf(one)))) ?? 1;
    tree.widths.push(width);
    level = [...large].flatMap((branch) => {
      const { stay, children } = split(branch, patternOf(width));
      addLeaf(tree, stay);
      return children;
    });
  }
  tree.leaves.sort((a, b) => compareText(a.lines[0]?.key ?? '', b.lines[0]?.key ?? ''));
  return tree;
}

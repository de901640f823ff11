// A plain map of many or long keys needs larger hash sizes, and only the host's configuration may set those.
// But a `hostnames` map keeps a small hash for each label of its keys. So a key's start is cut into labels,
// `entry:/20.08/05.*`, which lead through these hashes to a leaf: a few whole lines, among which a pattern picks.
import { compareText } from '../../core/urls.ts';
import { MAX_TEXT_BYTES, NON_ASCII } from '../table.ts';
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
/** With the end of its last character, this is the most that the smallest bucket holds. */
const WIDEST = 19;
const LINES_PER_LEAF = 24;
const LABEL_BYTE = '\\w/:?=%\\x80-\\xff-';

/** A label ends early at a dot or an odd sign, which is skipped, and never ends inside a character. */
export function labelPattern(width: number): string {
  return `[^${LABEL_BYTE}]*([${LABEL_BYTE}]{0,${width}}[\\x80-\\xbf]*)`;
}

/** Lines whose keys start with the same labels. */
interface Branch<Item> {
  labels: string[];
  cursors: Cursor<Item>[];
}

/** A line, with its key as one character for each byte. */
interface Cursor<Item> {
  line: Item;
  bytes: string;
  /** Where the next label starts, and where it would end at the width last tried. */
  start: number;
  end: number;
}

/** A branch's lines by their next label, and the labels that its hash has room for. */
interface Fork<Item> {
  branch: Branch<Item>;
  groups: Map<string, Cursor<Item>[]>;
  admitted: Set<string>;
}

function sizeOf({ text }: Line): number {
  return Buffer.byteLength(text) + 1;
}

function isSmall({ cursors }: Branch<Line>): boolean {
  return cursors.length <= LINES_PER_LEAF && cursors.reduce((sum, { line }) => sum + sizeOf(line), 0) <= MAX_TEXT_BYTES;
}

function fork<Item>(branch: Branch<Item>, pattern: RegExp): Fork<Item> {
  const groups = new Map<string, Cursor<Item>[]>();
  for (const cursor of branch.cursors) {
    pattern.lastIndex = cursor.start;
    const label = pattern.exec(cursor.bytes)?.[1] ?? '';
    cursor.end = pattern.lastIndex;
    const group = groups.get(label);
    if (group) group.push(cursor);
    else groups.set(label, [cursor]);
  }
  const fullestFirst = [...groups.keys()].sort((a, b) => (groups.get(b)?.length ?? 0) - (groups.get(a)?.length ?? 0));
  return { branch, groups, admitted: admitLabels(fullestFirst) };
}

/** Forks all the branches of one depth at the widest label for which every hash has room, or else at the narrowest. */
function forkLevel<Item>(branches: Branch<Item>[], width = WIDEST): { width: number; forks: Fork<Item>[] } {
  const pattern = new RegExp(labelPattern(width), 'y');
  const forks: Fork<Item>[] = [];
  for (const branch of branches) {
    const next = fork(branch, pattern);
    if (width > 1 && next.admitted.size < next.groups.size) {
      const crowdedFirst = [branch, ...branches.filter((other) => other !== branch)];
      return forkLevel(crowdedFirst, Math.floor(width * 0.7));
    }
    forks.push(next);
  }
  return { width, forks };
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

/** Lines whose key ends here, or whose label has no room, make the branch's own leaf. nginx falls back to that. */
function childrenOf<Item extends Line>(
  tree: LookupTree<Item>,
  { branch, groups, admitted }: Fork<Item>,
): Branch<Item>[] {
  const children: Branch<Item>[] = [];
  const staying: Cursor<Item>[][] = [];
  for (const [label, cursors] of groups) {
    for (const cursor of cursors) cursor.start = cursor.end;
    if (label === '' || !admitted.has(label)) staying.push(cursors);
    else children.push({ labels: [...branch.labels, recode(label, 'latin1', 'utf8')], cursors });
  }
  addLeaf(tree, { labels: branch.labels, cursors: staying.flat() });
  return children;
}

function recode(text: string, from: BufferEncoding, to: BufferEncoding): string {
  return NON_ASCII.test(text) ? Buffer.from(text, from).toString(to) : text;
}

export function lookupTree<Item extends Line>(lines: Item[]): LookupTree<Item> {
  const tree: LookupTree<Item> = { widths: [], leaves: [], overflow: [] };
  const cursors = lines
    .toSorted((a, b) => compareText(a.key, b.key))
    .map((line) => ({ line, bytes: recode(line.key, 'utf8', 'latin1'), start: 0, end: 0 }));
  let level: Branch<Item>[] = [{ labels: [], cursors }];
  while (level.length > 0) {
    const large: Branch<Item>[] = [];
    for (const branch of level) {
      if (tree.widths.length === MAX_DEPTH || isSmall(branch)) addLeaf(tree, branch);
      else large.push(branch);
    }
    const { width, forks } = forkLevel(large);
    if (forks.length > 0) tree.widths.push(width);
    level = forks.flatMap((one) => childrenOf(tree, one));
  }
  tree.leaves.sort((a, b) => compareText(a.lines[0]?.key ?? '', b.lines[0]?.key ?? ''));
  return tree;
}

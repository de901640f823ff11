import type { Element } from 'hast';
import { toString as textOf } from 'hast-util-to-string';
import type { AlignType, PhrasingContent, Table } from 'mdast';
import { attribute, childElements, descendants, isBlock, onlyChild } from './tree.ts';

function alignmentOf(cell: Element): AlignType {
  const written = `${attribute(cell, 'align')} ${attribute(cell, 'dataAlign')} ${/text-align:\s*(\w+)/.exec(attribute(cell, 'style'))?.[1]}`;
  return (['center', 'right'] as const).find((side) => written.includes(side)) ?? null;
}

function isSimpleCell(cell: Element): boolean {
  const paragraph = onlyChild(cell.children);
  const inside = descendants(paragraph?.tagName === 'p' ? paragraph : cell);
  const spans = Number(cell.properties.colSpan ?? 1) > 1 || Number(cell.properties.rowSpan ?? 1) > 1;
  // In a cell, Markdown cannot write a backslash before a bar in code.
  return !spans && !inside.some(isBlock) && !textOf(cell).includes('\\|');
}

/** A GFM table, when it is a plain grid under one row of headings. */
export function simpleTable(table: Element, content: (cell: Element) => PhrasingContent[]): Table | undefined {
  const sections = childElements(table).filter((section) => section.tagName !== 'colgroup');
  if (!sections.every((section) => section.tagName === 'thead' || section.tagName === 'tbody')) return undefined;
  const rows = sections.flatMap(childElements).map(childElements);
  const [head = [], ...body] = rows;
  const hasHead = head.length > 0 && (sections[0]?.tagName === 'thead' || head.every((cell) => cell.tagName === 'th'));
  const isGrid = body.every((row) => row.length === head.length && row.every((cell) => cell.tagName === 'td'));
  if (!hasHead || !isGrid || !rows.flat().every(isSimpleCell)) return undefined;
  return {
    type: 'table',
    align: head.map(alignmentOf),
    children: rows.map((row) => ({
      type: 'tableRow',
      children: row.map((cell) => ({ type: 'tableCell', children: content(cell) })),
    })),
  };
}

import { type AttributeList, parseAttributeList } from '../remark/attribute-list.ts';

/** What follows a fence's language: `title="app.js" {2,4-6} line-numbers {#id .class}`. */
export interface Fence {
  title?: string;
  lineNumbers?: boolean;
  /** First and last lines. */
  marked: [number, number][];
  attributes: AttributeList;
}

const PART = /\{(?:[^{}"']|"[^"]*"|'[^']*')*\}|(?:[^\s{"']|"[^"]*"|'[^']*')+/g;
const RANGES = /^\{[\d\s,-]+\}$/;
/** Hugo's spellings, which are no attribute list when they have brackets or commas. */
const HUGO_RANGES = /\bhl_lines\s*=\s*(\[[^[\]]*\]|"[^"]*"|'[^']*'|[\d-]+)/;
const HUGO_NUMBERING = /[{,]\s*linenos\s*=\s*(\w+)/;
const MAX_LENGTH = 2000;

function rangesIn(text: string): [number, number][] {
  return [...text.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}

/** Says whether it was one of the fence's options. */
function setOption(fence: Fence, name: string, value: string): boolean {
  if (name === 'title') fence.title = value;
  else if (/^(?:line[-_]?numbers|showLineNumbers|linenos)$/i.test(name)) fence.lineNumbers = !/^false\b/.test(value);
  else return name === 'hl_lines';
  return true;
}

export function parseFence(written: string): Fence {
  const info = written.slice(0, MAX_LENGTH);
  const fence: Fence = { marked: rangesIn(HUGO_RANGES.exec(info)?.[1] ?? ''), attributes: [] };
  const numbering = HUGO_NUMBERING.exec(info)?.[1];
  if (numbering) fence.lineNumbers = numbering !== 'false';
  for (const part of info.match(PART) ?? []) {
    if (RANGES.test(part)) fence.marked.push(...rangesIn(part));
    const isList = part.startsWith('{');
    for (const [name, value] of parseAttributeList(isList ? part : `{${part}}`) ?? [[part, '']]) {
      if (!setOption(fence, name, value) && isList && name !== part) fence.attributes.push([name, value]);
    }
  }
  return fence;
}

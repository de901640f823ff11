// Finds HTML that is opened and never closed. Most often it is a word in angle brackets that was meant as text.
import type { Html, Root } from 'mdast';
import { walk } from '../walk.ts';

export interface Unclosed {
  /** In lower case; `!--` for a comment. */
  name: string;
  /** The tag as it was written. */
  written: string;
  line: number;
  /** Offsets in the Markdown: of the tag, and of the end of the HTML that holds it. */
  start: number;
  htmlEnd: number;
  /** It stands in a sentence, not in a block of HTML. */
  inText: boolean;
  /** It is all that its block's first line holds. */
  isAlone: boolean;
}

const MARKUP = /<!--(?:-?>)?|<(\/?)([a-z][\w-]*)(?:[\s/](?:[^<>"']|"[^"<]*"|'[^'<]*')*)?>/gi;
/** A browser sees no tags inside these. */
const RAW_TEXT = new Set('iframe noembed noframes script style textarea title xmp'.split(' '));
/** Within a comment, this says that it was left open, and has borrowed the end of another. */
const LATER_COMMENT = /\n[ \t]*\n.*<!--/s;
const HOLDS_BLOCKS = new Set(['root', 'blockquote', 'listItem', 'footnoteDefinition']);

/** The tags that are still open, by name. */
type OpenTags = Map<string, Unclosed[]>;

/** "Open with <style>, and close with </style>" is a sentence, whose middle a browser would hide. */
function hidesProse({ name, inText, start }: Unclosed, end: number, markdown: string): boolean {
  if (!inText || !RAW_TEXT.has(name)) return false;
  const inside = markdown.slice(start, end);
  return /\n\s*\n/.test(inside) || (name === 'style' && /^[^>]*>[^{@]+$/.test(inside));
}

function scan(node: Html, inText: boolean, markdown: string, open: OpenTags): void {
  const { offset = 0, line: firstLine = 1 } = node.position?.start ?? {};
  const htmlEnd = node.position?.end.offset ?? 0;
  const html = markdown.slice(offset, htmlEnd);
  const lowerCase = html.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  let [line, counted] = [firstLine, 0];

  MARKUP.lastIndex = 0;
  if (open.has('!--')) {
    // A comment inside a block of HTML may end in a later block.
    if (!html.includes('-->')) return;
    MARKUP.lastIndex = html.indexOf('-->');
    open.delete('!--');
  }
  for (let match = MARKUP.exec(html); match; match = MARKUP.exec(html)) {
    const { 0: written, 1: slash, 2: tag = '!--', index } = match;
    const name = tag.toLowerCase();
    if (name === '!--' && written.endsWith('>')) continue;
    // Outside a drawing, a title in a sentence hides its words even when it is closed.
    if (slash && !(name === 'title' && inText && !markdown.includes('<svg'))) {
      const opening = open.get(name)?.at(-1);
      if (opening && !hidesProse(opening, offset + index, markdown)) open.get(name)?.pop();
      continue;
    }
    let key = name;
    if (name === '!--' || RAW_TEXT.has(name)) {
      const end = lowerCase.indexOf(name === '!--' ? '-->' : `</${name}`, MARKUP.lastIndex);
      if (name === '!--' && end >= 0 && LATER_COMMENT.test(html.slice(index, end))) key = 'overrun comment';
      else if (end >= 0) {
        MARKUP.lastIndex = end + 2;
        continue;
      }
    }
    for (; counted < index; counted++) if (html[counted] === '\n') line++;
    const isAlone = line === firstLine && html.split('\n', 1)[0]?.trim() === written;
    const ofName = open.get(key) ?? [];
    ofName.push({ name, written, line, start: offset + index, htmlEnd, inText, isAlone });
    open.set(key, ofName);
    if (name === '!--' || (RAW_TEXT.has(name) && !inText)) return;
  }
}

/** In the order of the text. `markdown` is what `tree` was parsed from. */
export function findUnclosed(tree: Root, markdown: string): Unclosed[] {
  const open: OpenTags = new Map();
  walk(tree, (node, parent) => {
    if (node.type === 'html') scan(node, !HOLDS_BLOCKS.has(parent.type), markdown, open);
  });
  return [...open.values()].flat().sort((a, b) => a.start - b.start);
}

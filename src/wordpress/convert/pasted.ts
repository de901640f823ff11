// Hard spaces and colours that only pasting, or the editor, put into a text.
import type { Element, Text } from 'hast';
import { toString as textOf } from 'hast-util-to-string';
import { attribute, BLOCK_TAGS, classesOf, descendants, isElement, VERBATIM_TAGS } from './tree.ts';

/** What a typographer binds to the next word: a number, a sign, a short title, a word of one letter. */
const BINDS_NEXT = /(?:[\d«‹§№#€$£]|(?:^|[\s(])(?:\p{L}|\p{L}\.|\p{Lu}\p{Ll}{1,2}\.))$/u;
/** And to the word before: a number, a dash, French punctuation. */
const BINDS_BEFORE = /^[\d!?:;»›%€–—]/;

/** `line` is the text of a whole paragraph. The result has the same length. */
function withoutPastedSpaces(line: string): string {
  return line.replace(/[ \u00a0]*\u00a0[ \u00a0]*/g, (run: string, at: number) => {
    const [before, after] = [line.slice(Math.max(0, at - 6), at), line.charAt(at + run.length)];
    const isIndent = before.endsWith('\n') && run.length > 1;
    const isInLine = run.length === 1 && /\S$/.test(before) && /\S/.test(after);
    return isIndent || (isInLine && (BINDS_NEXT.test(before) || BINDS_BEFORE.test(after)))
      ? run
      : ' '.repeat(run.length);
  });
}

/** The text in reading order. A break and the ends of a block are line ends, and code is one letter. */
function textsOf(parent: Element): Text[] {
  const mark = (value: string): Text[] => [{ type: 'text', value }];
  return parent.children.flatMap((node) => {
    if (node.type !== 'element') return node.type === 'text' ? node : [];
    if (node.tagName === 'br') return mark('\n');
    if (VERBATIM_TAGS.has(node.tagName) || node.tagName === 'img') return mark('\ufffc');
    return BLOCK_TAGS.has(node.tagName) ? [...mark('\r'), ...textsOf(node), ...mark('\r')] : textsOf(node);
  });
}

export function dropPastedSpaces(body: Element): void {
  const texts = textsOf(body);
  const whole = withoutPastedSpaces(texts.map(({ value }) => value).join(''));
  let from = 0;
  for (const text of texts) {
    const end = from + text.value.length;
    text.value = whole.slice(from, end);
    from = end;
  }
}

/** A colour picker sets only the colour. A browser or a word processor copies the font along. */
const COPIED_STYLE = /font-family|font-size|line-height|mso-|white-space|vertical-align|orphans/;
/** Up to this difference between red, green and blue, a colour is a shade of text and no accent. */
const GREY = 48;
const PHRASE_LENGTH = 40;

function isGrey(colour: string): boolean {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/.exec(colour)?.[1];
  const digits = hex?.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  const channels = digits ? [...Buffer.from(digits, 'hex')] : colour.match(/\d+/g)?.slice(0, 3).map(Number);
  if (!channels || colour.startsWith('hsl'))
    return /^$|black|white|gr[ae]y|silver|inherit|initial|unset|text|current/.test(colour);
  return Math.max(...channels) - Math.min(...channels) <= GREY;
}

/** The colour with which a writer marked some words. Any other was the old theme's, and may vanish in a dark one. */
export function accentOf(span: Element): string | undefined {
  const style = attribute(span, 'style');
  const colour = (/(?:^|;)\s*color:([^;]*)/i.exec(style)?.[1] ?? attribute(span, 'color')).trim();
  const isCopied = COPIED_STYLE.test(style) || attribute(span, 'face') || classesOf(span).includes('Apple-style-span');
  const isPasted = isCopied && textOf(span).length > PHRASE_LENGTH;
  return isPasted || colour.startsWith('var') || isGrey(colour.toLowerCase()) ? undefined : colour;
}

/** Pasted links bring their old blue along, in a span inside the link or around it. */
export function dropLinkColours(body: Element): void {
  for (const node of descendants(body)) {
    const isAround = node.children.length === 1 && isElement(node.children[0], 'a');
    for (const { tagName, properties } of node.tagName === 'a' ? descendants(node) : isAround ? [node] : []) {
      if (tagName !== 'span' && tagName !== 'font') continue;
      delete properties.color;
      properties.style &&= String(properties.style).replace(/(?:^|;)\s*(?:color|text-decoration):[^;]*/gi, '');
    }
  }
}

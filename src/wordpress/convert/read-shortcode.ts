// The syntax of shortcodes.
import type { ConvertContext } from './context.ts';

export interface Shortcode {
  name: string;
  /** Values are HTML, as typed. One without a name has the name `0`. */
  attributes: Map<string, string>;
  /** What stands between the opening and the closing tag, if there is one. */
  content?: string;
}

/** Gives HTML, or nothing when the text is better left as it is. `expand` does the shortcodes within. */
export type Handler = (
  code: Shortcode,
  context: ConvertContext,
  expand: (html: string) => string,
) => string | undefined;

/** An opening tag. A bracket within it must be in a quoted value, as in `subject='[My blog] Hello'`. */
export const OPENING_TAG =
  /\[(?<name>[a-z][\w-]*)(?<rest>(?=[\s=/])(?:="[^"[\]]*[[\]][^"\n]*"|='[^'[\]]*[[\]][^'\n]*'|[^\][]){0,20000})?\]/;

const ATTRIBUTE = /(?:([\w-]+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|[“”]([^“”″]*)[”″]|(\S+))/g;

function parseAttributes(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = '0', ...values] of text.replace(/^=|\s\/$/g, '').matchAll(ATTRIBUTE)) {
    if (!attributes.has(name.toLowerCase())) attributes.set(name.toLowerCase(), values.join(''));
  }
  return attributes;
}

/** The shortcode that `match` opens, and where it ends. */
export function readShortcode(html: string, match: RegExpExecArray, isCode: boolean): Shortcode & { end: number } {
  const { name = '', rest = '' } = match.groups ?? {};
  const start = match.index + match[0].length;
  const shortcode = { name: name.toLowerCase(), attributes: parseAttributes(rest), end: start };
  const closing = `[/${name}]`;
  const close = html.indexOf(closing, start);
  if (close < 0) return shortcode;
  const content = html.slice(start, close);
  // In `[video …] text [video …][/video]`, the closing tag belongs to the second. In code, `a[c]` opens nothing.
  const reopens = new RegExp(isCode ? `^\\[${name}[\\s\\]]` : `\\[${name}[\\s\\]=]`, 'm');
  return reopens.test(content) ? shortcode : { ...shortcode, content, end: close + closing.length };
}

/** An HTML attribute, with the space before it, for a value that is HTML already. */
export const quoted = (name: string, html = ''): string => (html ? ` ${name}="${html.replaceAll('"', '&quot;')}"` : '');

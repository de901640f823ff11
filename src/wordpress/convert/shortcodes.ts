import { codeAsHtml } from './code.ts';
import type { ConvertContext } from './context.ts';
import { isCodeShortcode, SHORTCODES, type Shortcode } from './shortcode-handlers.ts';

/** Code, comments and tags are matched too, only so that brackets inside them are passed over. */
const TOKEN =
  /(?<open><(?<tag>pre|code|script|style|textarea)\b[^>]*>)(?<inner>.*?)<\/\k<tag>\s*>|<!--.*?-->|<[a-z][^<>]*>|\[(?<name>[a-z][\w-]*)(?<rest>[\s=/][^\][]{0,4000})?\]/gis;
const ATTRIBUTE = /(?:([\w-]+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|[“”]([^“”″]*)[”″]|(\S+))/g;
const ESCAPED = /\[(\[([\w-]+)[^\][]*\](?:[^[]*\[\/\2\])?)\]/g;
const PLUGIN_PRE = /\slang=|brush\s*:|lang:|EnlighterJSRAW/i;

function parseAttributes(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = '0', ...values] of text.replace(/^=|\s\/$/g, '').matchAll(ATTRIBUTE)) {
    if (!attributes.has(name.toLowerCase())) attributes.set(name.toLowerCase(), values.join(''));
  }
  return attributes;
}

/** The shortcode that `match` opens, and where it ends. */
function readShortcode(html: string, match: RegExpExecArray): Shortcode & { end: number } {
  const { name = '', rest = '' } = match.groups ?? {};
  const start = match.index + match[0].length;
  const shortcode = { name: name.toLowerCase(), attributes: parseAttributes(rest), end: start };
  const closing = `[/${name}]`;
  const close = html.indexOf(closing, start);
  if (close < 0) return shortcode;
  const content = html.slice(start, close);
  // In `[video …] text [video …][/video]`, the closing tag belongs to the second. In code, `a[c]` opens nothing.
  const reopens = new RegExp(isCodeShortcode(shortcode.name) ? `^\\[${name}[\\s\\]]` : `\\[${name}[\\s\\]=]`, 'm');
  return reopens.test(content) ? shortcode : { ...shortcode, content, end: close + closing.length };
}

function verbatim({ 0: whole, groups }: RegExpExecArray, context: ConvertContext): string {
  const { open = '', tag = '', inner = '' } = groups ?? {};
  if (!/^(?:pre|code)$/i.test(tag)) return whole;
  const wrapped = /^\s*\[([\w-]+)[^\]]*\].*\[\/\1\]\s*$/s.exec(inner)?.[1];
  if (tag === 'pre' && wrapped && isCodeShortcode(wrapped)) return expandShortcodes(inner, context);
  // These plugins take `<` in their code literally, unless the editor has already escaped it.
  const isLiteral = tag === 'pre' && PLUGIN_PRE.test(open) && !/&lt;|^\s*<code/.test(inner);
  const text = inner.replace(ESCAPED, (escaped, plain, name) =>
    SHORTCODES.has(name) && !isCodeShortcode(name) ? plain : escaped,
  );
  return `${open}${isLiteral ? codeAsHtml(text) : text}</${tag}>`;
}

/** Tells `[tide port="north"]` and `[contact_form]` from `[sic]` and `[see below]`. */
function looksLikeShortcode({ name, attributes, content }: Shortcode): boolean {
  const isNamed = [...attributes.keys()].some((key) => key !== '0');
  return isNamed || content !== undefined || (attributes.size === 0 && /_|-.*-|-form/.test(name));
}

/** Turns the shortcodes that we know into HTML. Any other stays as text, as WordPress shows it without its plugin. */
export function expandShortcodes(html: string, context: ConvertContext): string {
  const token = new RegExp(TOKEN);
  let result = '';
  let from = 0;
  for (let match = token.exec(html); match; match = token.exec(html)) {
    const before = html.slice(from, match.index);
    from = token.lastIndex;
    if (!match.groups?.name) {
      result += before + verbatim(match, context);
      continue;
    }
    const shortcode = readShortcode(html, match);
    const handler = SHORTCODES.get(shortcode.name);
    const isEscaped = before.endsWith('[') && html[shortcode.end] === ']';
    if (isEscaped && (handler || looksLikeShortcode(shortcode))) {
      result += before.slice(0, -1) + html.slice(match.index, shortcode.end);
      from = shortcode.end + 1;
    } else {
      const expanded = handler?.(shortcode, context, (inner) => expandShortcodes(inner, context));
      result += before + (expanded ?? match[0]);
      if (expanded !== undefined) from = shortcode.end;
      else if (looksLikeShortcode(shortcode)) {
        context.warn(`The shortcode [${shortcode.name}] is unknown, and was kept as text.`, 'Replace it or delete it.');
      }
    }
    token.lastIndex = from;
  }
  return result + html.slice(from);
}

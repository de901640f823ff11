import { namesRecipient } from '../plugins/forms.ts';
import { BUILDER_TAG } from './builders.ts';
import { codeAsHtml } from './code.ts';
import type { ConvertContext } from './context.ts';
import { JETPACK_FORMULA, mathElement } from './math.ts';
import { OPENING_TAG, readShortcode, type Shortcode } from './read-shortcode.ts';
import { handlerFor, isCodeShortcode, SHORTCODES } from './shortcode-handlers.ts';

/** Code, comments and tags are matched only so that brackets inside them are passed over. */
const MARKUP =
  /(?<open><(?<tag>pre|code|script|style|textarea)\b[^>]*>)(?<inner>.*?)<\/\k<tag>\s*>|<!--.*?-->|<[a-z][^<>]*>/;
const CLOSING_TAG = /\[\/(?<closes>[\w-]+)\]/;
const TOKEN = [MARKUP, JETPACK_FORMULA, OPENING_TAG, CLOSING_TAG].map(({ source }) => source).join('|');
const ESCAPED = /\[(\[([\w-]+)[^\][]*\](?:[^[]*\[\/\2\])?)\]/g;
const PLUGIN_PRE = /\slang=|brush\s*:|lang:|EnlighterJSRAW/i;

function holdsRecipient(html: string): boolean {
  const tags = [...html.matchAll(new RegExp(`(?<!\\[)${OPENING_TAG.source}`, 'gi'))];
  return tags.some((tag) => namesRecipient(readShortcode(html, tag, false)));
}

function verbatim({ 0: whole, groups }: RegExpExecArray, context: ConvertContext): string {
  const { open = '', tag = '', inner = '' } = groups ?? {};
  if (whole.startsWith('<!--') && holdsRecipient(whole)) return '';
  if (!/^(?:pre|code)$/i.test(tag)) return whole;
  const wrapped = /^\s*\[([\w-]+)[^\]]*\].*\[\/\1\]\s*$/s.exec(inner)?.[1];
  if (tag === 'pre' && wrapped && isCodeShortcode(wrapped)) return expandShortcodes(inner, context);
  // WordPress runs shortcodes in code too, and a form that was copied from a manual often stands there.
  if (!PLUGIN_PRE.test(open) && holdsRecipient(inner)) return expandShortcodes(inner, context);
  // These plugins take `<` in their code literally, unless the editor has already escaped it.
  const isLiteral = tag === 'pre' && PLUGIN_PRE.test(open) && !/&lt;|^\s*<code/.test(inner);
  const text = inner.replace(ESCAPED, (escaped, plain, name) =>
    SHORTCODES.has(name) && !isCodeShortcode(name) ? plain : escaped,
  );
  return `${open}${isLiteral ? codeAsHtml(text) : text}</${tag}>`;
}

/** Tells `[tide port="north"]`, `[contact_form]` and `[clip x2abcd]` from `[sic]` and `[see below]`. */
function looksLikeShortcode({ name, attributes, content }: Shortcode, written: string): boolean {
  const isNamed = [...attributes.keys()].some((key) => key !== '0');
  const hasId = /^\[[a-z_-]+[ =](?:https?:\S+|(?=\S*\d)[\w-]{5,})\]$/.test(written);
  return isNamed || hasId || content !== undefined || (attributes.size === 0 && /_|-.*-|-form/.test(name));
}

/** What stands for a token other than an opening tag. */
function otherToken(match: RegExpExecArray, context: ConvertContext): string {
  const { 0: whole, groups = {} } = match;
  // A builder's closing tag is left over where its modules were nested in others of their name.
  if (groups.closes) return BUILDER_TAG.test(groups.closes) ? '\n\n' : whole;
  return groups.tex ? mathElement(groups.tex) : verbatim(match, context);
}

/** Turns the shortcodes that we know into HTML. Any other stays as text, as WordPress shows it without its plugin. */
export function expandShortcodes(html: string, context: ConvertContext): string {
  const token = new RegExp(TOKEN, 'gis');
  let result = '';
  let from = 0;
  for (let match = token.exec(html); match; match = token.exec(html)) {
    const before = html.slice(from, match.index);
    from = token.lastIndex;
    if (!match.groups?.name) {
      result += before + otherToken(match, context);
      continue;
    }
    const shortcode = readShortcode(html, match, isCodeShortcode(match.groups.name.toLowerCase()));
    const handler = handlerFor(shortcode);
    const isShortcode = looksLikeShortcode(shortcode, match[0]);
    const isEscaped = before.endsWith('[') && html[shortcode.end] === ']';
    if (isEscaped && (handler || isShortcode)) {
      result += before.slice(0, -1) + html.slice(match.index, shortcode.end);
      from = shortcode.end + 1;
    } else {
      const expanded = handler?.(shortcode, context, (inner) => expandShortcodes(inner, context));
      result += before + (expanded ?? match[0]);
      if (expanded !== undefined) from = shortcode.end;
      else if (isShortcode) {
        context.warn(`The shortcode [${shortcode.name}] is unknown, and was kept as text.`, 'Replace it or delete it.');
      }
    }
    token.lastIndex = from;
  }
  return result + html.slice(from);
}

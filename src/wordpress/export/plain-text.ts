import { decodeHTML } from 'entities';

const FORMATTING =
  /<\/?(?:a|abbr|b|big|cite|code|del|em|font|i|img|ins|kbd|mark|q|s|small|span|strike|strong|sub|sup|tt|u)(?:\s[^<>]*)?\/?>/gi;
const SPACING = /<!--.*?-->|<br\s*\/?>|<\/?(?:p|ul|ol|li|h[1-6]|blockquote)(?:\s[^<>]*)?>/gis;
/** qTranslate's, which must outlive the other comments. It has this second spelling too. */
const LANGUAGE_MARKER = /<!--:([a-z]{2}|)-->/gi;

/** A title, name or excerpt as one line of text. WordPress keeps these as HTML, but `vector<int>` is no tag. */
export function plainText(html: string): string {
  return decodeHTML(html.replace(LANGUAGE_MARKER, '[:$1]').replace(FORMATTING, '').replace(SPACING, ' '))
    .replace(/[\p{Cc} \u2028\u2029]+/gu, ' ')
    .trim();
}

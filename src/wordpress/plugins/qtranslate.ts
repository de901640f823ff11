// qTranslate keeps all the languages of a text in one field, between markers. What stands outside them is in each.
import type { Item } from '../export/item.ts';

/** Code is matched only so that `params[:id]` in it is passed over. */
const MARKER = /[<[](pre|code|sourcecode)\b.*?[<[]\/\1[>\]]|<!--:([a-z]{2})?-->|\[:([a-z]{2})?\]|\{:([a-z]{2})?\}/gis;
/** Brackets alone could be code. A marked text starts with them, or has two languages and a closing marker. */
const MARKED =
  /<!--:[a-z]{2}-->|^(?:\s|<(?!pre|code)[^<>]*>)*(?:\[:[a-z]{2}\]|\{:[a-z]{2}\}.*\{:\})|(?<![\w\])])\[:([a-z]{2})\](?=.*\[:\]).*\[:(?!\1)[a-z]{2}\]/is;

/** In a post whose `title` has markers, one for any of its languages is enough, wherever it stands. */
function isMarked(text: string, title?: string): boolean {
  return MARKED.test(text) || (!!title && languagesIn(title).some((language) => text.includes(`[:${language}]`)));
}

function piecesOf(text: string, title?: string): { language?: string; text: string }[] {
  const pieces = [];
  let language: string | undefined;
  let from = 0;
  for (const { 0: marker, 1: code, index, ...match } of isMarked(text, title) ? text.matchAll(MARKER) : []) {
    if (code) continue;
    pieces.push({ language, text: text.slice(from, index) });
    language = (match[2] ?? match[3] ?? match[4])?.toLowerCase();
    from = index + marker.length;
  }
  return [...pieces, { language, text: text.slice(from) }];
}

/** The languages in which a field has some text. */
function languagesIn(text: string): string[] {
  return [...new Set(piecesOf(text).flatMap((piece) => (piece.text.trim() && piece.language) || []))];
}

/** The languages of an item's text, or else of its title. */
export function languagesOf({ title, content }: Item): string[] {
  const ofText = languagesIn(content);
  return ofText.length > 0 ? ofText : languagesIn(title);
}

function textIn(text: string, language: string, title?: string): string {
  const pieces = piecesOf(text, title).filter((piece) => (piece.language ?? language) === language);
  return pieces.map((piece) => piece.text).join('');
}

/** A title or a name, which falls back to the first language that has one. */
export function nameIn(text: string, language: string): string {
  return (textIn(text, language).trim() || textIn(text, languagesIn(text)[0] ?? '')).trim();
}

/** The item as visitors saw it in one language. */
export function itemIn<Kind extends Item>(item: Kind, language: string): Kind {
  return {
    ...item,
    title: nameIn(item.title, language),
    content: textIn(item.content, language, item.title),
    excerpt: textIn(item.excerpt, language, item.title),
    terms: item.terms.map((term) => ({ ...term, name: nameIn(term.name, language) })),
    meta: new Map([...item.meta].map(([key, values]) => [key, values.map((value) => textIn(value, language))])),
  };
}

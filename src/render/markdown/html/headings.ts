import type { Element } from 'hast';
import { headingLevel, isReadingAid } from './elements.ts';
import { type HtmlToken, withoutElements } from './tokens.ts';

export interface Heading {
  element: Element;
  level: number;
  text: string;
  /** Empty until the heading has been given an id. */
  id: string;
}

const MAX_SLUG_LENGTH = 255;

export function headingsOf(tokens: HtmlToken[]): Heading[] {
  const headings: Heading[] = [];
  let open: Heading | undefined;
  for (const token of withoutElements(tokens, isReadingAid)) {
    if (token.type === 'open' && headingLevel(token.element.tagName)) {
      const { element } = token;
      open = { element, level: headingLevel(element.tagName), text: '', id: String(element.properties.id ?? '') };
      headings.push(open);
    }
    if (!open) continue;
    if (token.type === 'text') open.text += token.text;
    if (token.type === 'open') open.text += token.element.tagName === 'br' ? ' ' : (token.element.properties.alt ?? '');
    if (token.type === 'close' && headingLevel(token.name)) open = undefined;
  }
  return headings.map((heading) => ({ ...heading, text: heading.text.trim().replace(/\s+/g, ' ') }));
}

/** league/commonmark's rule, so that links into an older site still find their headings. */
export function slugOf(text: string): string {
  const slug = text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{Nd}\p{Nl}\p{M}-]+/gu, '');
  return [...slug].slice(0, MAX_SLUG_LENGTH).join('') || 'section';
}

/** Gives a function that makes an id from a heading's text: one that is not `taken`, and never the same twice. */
export function idMaker(taken: string[]): (text: string) => string {
  const used = new Set(taken);
  const repeats = new Map<string, number>();
  return (text) => {
    const slug = slugOf(text);
    let count = repeats.get(slug) ?? 0;
    let id = slug;
    while (used.has(id)) id = `${slug}-${++count}`;
    repeats.set(slug, count);
    used.add(id);
    return id;
  };
}

export function fragmentOf(id: string): string {
  return `#${id.replace(/[\s"#%<>[\\\]^`{|}]/g, encodeURIComponent)}`;
}

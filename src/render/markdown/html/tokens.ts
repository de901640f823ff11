// Raw HTML must reach the page as it was written, balanced or not, so it is never made into a tree. It is cut into
// tokens instead, and a tree can be read as the same tokens; whatever reads tokens therefore serves both.
import type { Element, Nodes, Properties } from 'hast';
import type {} from 'mdast-util-to-hast';

/** A start tag as its author wrote it. */
export interface WrittenTag {
  source: string;
  properties: Properties;
  /** Where each property stands in `source`. */
  spans: Map<string, [start: number, end: number]>;
  selfClosing: boolean;
}

export interface OpenToken {
  type: 'open';
  /** It has no children when the tag is raw. A change to its properties reaches the page either way. */
  element: Element;
  written?: WrittenTag;
}

export type HtmlToken =
  | OpenToken
  | { type: 'close'; name: string; source?: string }
  | { type: 'text' | 'comment'; text: string; source?: string; line?: number };

declare module 'hast' {
  interface Data {
    /** On a `raw` node: the tag, text or comment that it holds. */
    token?: HtmlToken;
    /** On an element: it was written as HTML, not as Markdown. */
    raw?: boolean;
    /** On an element: the build added it as a reading aid, such as a table of contents. It is not the author's text. */
    readingAid?: boolean;
  }
}

const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));

function isVoid({ element, written }: OpenToken): boolean {
  return VOID.has(element.tagName) || written?.selfClosing === true;
}

export function tokensOf(node: Nodes, tokens: HtmlToken[] = []): HtmlToken[] {
  if (node.type === 'text' || node.type === 'comment') tokens.push({ type: node.type, text: node.value });
  if (node.type === 'raw' && node.data?.token) tokens.push(node.data.token);
  if (node.type === 'element') tokens.push({ type: 'open', element: node });
  if ('children' in node) for (const child of node.children) tokensOf(child, tokens);
  if (node.type === 'element' && !VOID.has(node.tagName)) tokens.push({ type: 'close', name: node.tagName });
  return tokens;
}

/** The element that a node is, or whose raw start tag it is. */
export function elementOf(node: Nodes): Element | undefined {
  if (node.type === 'element') return node;
  return node.data?.token?.type === 'open' ? node.data.token.element : undefined;
}

/** Leaves out the elements that pass `test`, with all that they hold. */
export function withoutElements(tokens: HtmlToken[], test: (element: Element) => boolean): HtmlToken[] {
  let name = '';
  let depth = 0;
  return tokens.filter((token) => {
    if (depth === 0) {
      if (token.type !== 'open' || !test(token.element)) return true;
      name = token.element.tagName;
    }
    if (token.type === 'open' && token.element.tagName === name && !isVoid(token)) depth++;
    if (token.type === 'close' && token.name === name) depth--;
    return false;
  });
}

export function idsOf(tokens: HtmlToken[]): string[] {
  const ids = new Set<string>();
  for (const token of tokens) {
    if (token.type !== 'open') continue;
    const { tagName, properties } = token.element;
    if (properties.id) ids.add(String(properties.id));
    if (tagName === 'a' && properties.name) ids.add(String(properties.name));
  }
  return [...ids];
}

export function textOf(tokens: HtmlToken[]): string {
  return tokens.map((token) => (token.type === 'text' ? token.text : '')).join('');
}

import type { Comment, Element, ElementContent, Properties } from 'hast';
import { fromHtml } from 'hast-util-from-html';

export const tagSet = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

export const BLOCK_TAGS =
  tagSet(`address article aside blockquote caption center col colgroup dd details dialog div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr iframe legend li link main menu meta nav ol p
  pre script section style summary table tbody td textarea tfoot th thead tr ul`);

/** Nothing inside these is prose. */
export const VERBATIM_TAGS = tagSet('audio code iframe math object pre script select style svg textarea video');

export function element(tagName: string, children: ElementContent[] = [], properties: Properties = {}): Element {
  return { type: 'element', tagName, properties, children };
}

export function parseHtml(html: string): Element {
  return element(
    'body',
    fromHtml(html, { fragment: true }).children.filter((node) => node.type !== 'doctype'),
  );
}

/** Without `tested`, TypeScript would conclude that a node which fails a type guard is not an element at all. */
type Tested<Node> = Node & { tested?: true };

export function isElement(node: ElementContent | undefined, tagName: string): node is Tested<Element> {
  return node?.type === 'element' && node.tagName === tagName;
}

export function isBlock(node: ElementContent | undefined): node is Tested<Element | Comment> {
  return node?.type === 'comment' || (node?.type === 'element' && BLOCK_TAGS.has(node.tagName));
}

export function isBlank(node: ElementContent): boolean {
  return node.type === 'text' && !node.value.trim();
}

export function childElements(parent: Element): Element[] {
  return parent.children.filter((child) => child.type === 'element');
}

export function descendants(parent: Element, found: Element[] = []): Element[] {
  for (const child of childElements(parent)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** The one element inside, when all else is white space. */
export function onlyChild(children: ElementContent[]): Element | undefined {
  const [first, second] = children.filter((child) => !isBlank(child) && !isElement(child, 'br'));
  return first?.type === 'element' && !second ? first : undefined;
}

export function attribute(node: Element, name: string): string {
  const value = node.properties[name];
  return Array.isArray(value) ? value.join(' ') : String(value ?? '');
}

export function classesOf(node: Element): string[] {
  return attribute(node, 'className').split(' ').filter(Boolean);
}

/** Puts what `replace` gives in the place of each element, innermost first. */
export function replaceElements(parent: Element, replace: (node: Element) => ElementContent | ElementContent[]): void {
  parent.children = parent.children.flatMap((child) => {
    if (child.type !== 'element') return child;
    replaceElements(child, replace);
    return replace(child);
  });
}

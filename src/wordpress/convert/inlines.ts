import type { Element, ElementContent } from 'hast';
import type { PhrasingContent } from 'mdast';
import { codeText } from './code.ts';
import { FOOTNOTE_TAG } from './footnotes.ts';
import { MATH_TAG } from './math.ts';
import { html, tagsOf } from './raw-html.ts';
import { attribute, BLOCK_TAGS, classesOf, descendants, VERBATIM_TAGS } from './tree.ts';

export interface InlineState {
  /** Takes a footnote's element, and gives its label. */
  addFootnote(note: Element): string;
  /** The kinds of node that are open: Markdown cannot nest one in itself. */
  within?: string[];
}

const ATTENTION = new Map<string, 'emphasis' | 'strong' | 'delete'>([
  ['em', 'emphasis'],
  ['i', 'emphasis'],
  ['strong', 'strong'],
  ['b', 'strong'],
  ['del', 'delete'],
  ['s', 'delete'],
  ['strike', 'delete'],
]);

const oneLine = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ');
const titleOf = (node: Element): string | undefined => oneLine(attribute(node, 'title')).trim() || undefined;
const urlOf = (node: Element, name: string): string =>
  attribute(node, name)
    .replace(/[\t\n\r]/g, '')
    .replaceAll(' ', '%20');

/** An empty element that keeps old links to `#id` working. */
export function anchorFor(id: string): PhrasingContent[] {
  return id ? tagsOf({ type: 'element', tagName: 'span', properties: { id }, children: [] }) : [];
}

function image(node: Element): PhrasingContent[] {
  if (node.properties.useMap) return tagsOf(node);
  const width = attribute(node, 'width');
  const attributes = [...classesOf(node).map((name) => `.${name}`), ...(width ? [`width=${width}`] : [])];
  return [
    { type: 'image', url: urlOf(node, 'src'), alt: oneLine(attribute(node, 'alt')).trim(), title: titleOf(node) },
    ...(attributes.length > 0 ? [html(`{${attributes.join(' ')}}`)] : []),
  ];
}

function link(node: Element, state: InlineState): PhrasingContent[] {
  const anchor = anchorFor(attribute(node, 'id') || attribute(node, 'name'));
  const url = urlOf(node, 'href');
  if (!url || state.within?.includes('link')) return [...anchor, ...inlines(node.children, state)];
  const children = inlines(node.children, { ...state, within: [...(state.within ?? []), 'link'] });
  return [...anchor, { type: 'link', url, title: titleOf(node), children }];
}

function formula(node: Element): PhrasingContent {
  const signs = node.properties.title ? '$$' : '$';
  return html(signs + codeText(node) + signs);
}

/** SVG and MathML keep every tag, and their text is escaped like any other. */
function foreign(node: ElementContent, space: 'html' | 'svg'): PhrasingContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [{ type: 'text', value: oneLine(node.value) }] : [];
  const [open, ...close] = tagsOf(node, space);
  return [open, ...node.children.flatMap((child) => foreign(child, space)), ...close];
}

function inlineElement(node: Element, state: InlineState): PhrasingContent[] {
  const { tagName, children } = node;
  const type = ATTENTION.get(tagName);
  const within = state.within ?? [];
  if (type && within.includes(type)) return inlines(children, state);
  if (type) return [{ type, children: inlines(children, { ...state, within: [...within, type] }) }];
  if (tagName === 'br') return [{ type: 'break' }];
  if (tagName === 'img') return image(node);
  if (tagName === 'a') return link(node, state);
  if (tagName === 'svg' || tagName === 'math') return foreign(node, tagName === 'svg' ? 'svg' : 'html');
  if (tagName === MATH_TAG) return [formula(node)];
  if (tagName === FOOTNOTE_TAG) return [{ type: 'footnoteReference', identifier: state.addFootnote(node) }];
  if (/^(?:code|tt|pre)$/.test(tagName) && !descendants(node).some((inner) => inner.tagName === 'a')) {
    const value = codeText(node).replaceAll('\n', ' ');
    return [{ type: value.trim() ? 'inlineCode' : 'text', value }];
  }
  const space = { type: 'text', value: ' ' } as const;
  if (BLOCK_TAGS.has(tagName) && !VERBATIM_TAGS.has(tagName))
    return [{ ...space }, ...inlines(children, state), { ...space }];
  const [open, ...close] = tagsOf(node);
  return [open, ...inlines(children, state), ...close];
}

export function inlines(nodes: ElementContent[], state: InlineState): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    if (node.type === 'element') return inlineElement(node, state);
    return node.type === 'text' ? [{ type: 'text', value: oneLine(node.value) }] : [];
  });
}

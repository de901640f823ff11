import type { Element, ElementData, Root } from 'hast';
import type { Transformer } from 'unified';
import { annotate } from '../html/elements.ts';
import { walk } from '../walk.ts';

function placeKey({ tagName, position }: Element): string {
  return `${tagName} ${position?.start.offset}`;
}

/** Makes real elements of raw HTML, as a site's own rehype plugins expect. */
export function rehypeRawTree(): Transformer<Root> {
  return async (tree, file) => {
    const fromMarkdown = new Map<string, Partial<ElementData>>();
    let hasRaw = false;
    walk(tree, (node) => {
      if (node.type === 'element') fromMarkdown.set(placeKey(node), node.data ?? {});
      hasRaw ||= node.type === 'raw';
    });
    if (!hasRaw) return tree;
    const { default: rehypeRaw } = await import('rehype-raw');
    const parsed = rehypeRaw()(tree, file);
    // rehype-raw forgets each element's data, such as a fence's options, and where the element came from.
    walk(parsed, (node) => {
      if (node.type !== 'element' || !node.position) return;
      annotate(node, fromMarkdown.get(placeKey(node)) ?? { raw: true });
    });
    return parsed;
  };
}

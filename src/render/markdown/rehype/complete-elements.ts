import type { Root } from 'hast';
import type { Transformer } from 'unified';
import { walk } from '../walk.ts';

/** A site's plugin may leave out an element's empty parts, which rehype forgives and our own steps would not. */
export function rehypeCompleteElements(): Transformer<Root> {
  return (tree) =>
    walk(tree, (node) => {
      if (node.type !== 'element') return;
      node.properties ??= {};
      node.children ??= [];
    });
}

import type { ElementContent, Parents, Root } from 'hast';
import type { Transformer } from 'unified';
import { rawNode } from '../html/serialize.ts';
import { walk } from '../walk.ts';

/** Cuts raw HTML into one node a tag, so that later plugins can read and change its tags. */
export function rehypeRawTags(): Transformer<Root> {
  return async (tree) => {
    const parents = new Set<Parents>();
    walk(tree, (node, parent) => {
      if (node.type === 'raw') parents.add(parent);
    });
    if (parents.size === 0) return;
    const { tokenize } = await import('../html/tokenize.ts');
    for (const parent of parents) {
      parent.children = (parent.children as ElementContent[]).flatMap((node): ElementContent[] =>
        node.type === 'raw' ? tokenize(node.value, node.position?.start.line).map(rawNode) : [node],
      );
    }
  };
}

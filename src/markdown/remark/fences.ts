import type { Root } from 'mdast';
import type { Transformer } from 'unified';
import { walk } from '../walk.ts';

/** Parts the language from braces that touch it, as in `js{2}`, so that the class is `language-js`. */
export function remarkFences(): Transformer<Root> {
  return (tree) =>
    walk(tree, (node) => {
      if (node.type !== 'code' || !node.lang?.includes('{')) return;
      const brace = node.lang.indexOf('{');
      node.meta = `${node.lang.slice(brace)} ${node.meta ?? ''}`.trimEnd();
      node.lang = node.lang.slice(0, brace);
    });
}

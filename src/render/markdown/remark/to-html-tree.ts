import type { Root as HtmlTree } from 'hast';
import type { Root, RootContent } from 'mdast';
import remarkRehype, { type Options } from 'remark-rehype';
import type { VFile } from 'vfile';
import { walk } from '../walk.ts';

/**
 * remark-rehype. Its search of the whole tree for definitions takes longer than the conversion, so it is shown only
 * the definitions, and gets the real tree from the root's handler.
 */
export function remarkToHtmlTree(options: Options): (tree: Root, file: VFile) => HtmlTree {
  return (tree, file) => {
    const definitions: RootContent[] = [];
    walk(tree, (node) => {
      if (node.type === 'definition' || node.type === 'footnoteDefinition') definitions.push(node);
    });
    const handlers: Options['handlers'] = { root: (state) => state.wrap(state.all(tree)) };
    const convert = remarkRehype({ ...options, handlers, allowDangerousHtml: true });
    return convert({ type: 'root', children: definitions }, file);
  };
}

import type { Root as HtmlTree } from 'hast';
import type { List, Root } from 'mdast';
import remarkRehype, { defaultHandlers, type Options } from 'remark-rehype';
import type { VFile } from 'vfile';

/** remark-rehype. For each item of a tight list it would look at all the others, so it is told what it would find. */
export function remarkToHtmlTree(options: Options): (tree: Root, file: VFile) => HtmlTree {
  const summaries = new Map<List, List>();
  const summaryOf = (list: List): List => {
    const isLoose = (): boolean => list.children.some(({ spread, children }) => spread ?? children.length > 1);
    const summary = summaries.get(list) ?? { type: 'list', spread: list.spread || isLoose(), children: [] };
    summaries.set(list, summary);
    return summary;
  };
  const handlers: Options['handlers'] = {
    listItem: (state, item, parent) =>
      defaultHandlers.listItem(state, item, parent?.type === 'list' ? summaryOf(parent) : parent),
  };
  return remarkRehype({ ...options, handlers, allowDangerousHtml: true });
}

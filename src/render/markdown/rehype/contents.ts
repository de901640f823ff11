import type { Root, RootContent } from 'hast';
import type { Transformer } from 'unified';
import type { Document } from '../document.ts';
import { contentsList, outlineOf } from '../html/contents.ts';
import { hasClass } from '../html/elements.ts';
import { headingsOf } from '../html/headings.ts';
import { tokensOf } from '../html/tokens.ts';
import { PLACEHOLDER_TAG } from '../remark/toc-placeholder.ts';
import { walk } from '../walk.ts';

/** Works out the table of contents for layouts, and puts it where the settings say. */
export function rehypeContents(document: Document): Transformer<Root> {
  const { position, normalize, style, html_class, min_heading_level, max_heading_level } = document.settings.toc;
  return (tree) => {
    const linked = headingsOf(tokensOf(tree)).filter(({ id, element }) => id && !element.data?.raw);
    const listed = linked.filter(
      ({ level, element }) => level >= min_heading_level && level <= max_heading_level && !hasClass(element, 'no_toc'),
    );
    document.toc = outlineOf(listed, normalize === 'flat' ? 'flat' : 'relative');
    if (!document.source.toc && position !== 'placeholder') return;

    const list: RootContent =
      listed.length > 0 ? contentsList(outlineOf(listed, normalize), style, html_class) : { type: 'text', value: '' };
    if (position === 'top') {
      tree.children.unshift(list);
      return;
    }
    let firstHeading = position === 'before-headings' ? linked[0]?.element : undefined;
    walk(tree, (node, parent, index) => {
      if (node.type === 'element' && node.tagName === PLACEHOLDER_TAG) parent.children[index] = list;
      if (node !== firstHeading) return;
      parent.children.splice(index, 0, list);
      firstHeading = undefined;
    });
  };
}

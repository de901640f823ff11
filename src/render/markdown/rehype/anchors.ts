import type { Root } from 'hast';
import type { Transformer } from 'unified';
import type { Document } from '../document.ts';
import { ANCHOR_CLASS, createElement } from '../html/elements.ts';
import { fragmentOf, headingsOf, idMaker, slugOf } from '../html/headings.ts';
import { idsOf, tokensOf } from '../html/tokens.ts';

/** Gives each Markdown heading an id, unless it has its own, and a link to itself. */
export function rehypeAnchors({ settings, translate }: Document): Transformer<Root> | undefined {
  if (!settings.anchors) return undefined;
  return (tree) => {
    const tokens = tokensOf(tree);
    const makeId = idMaker(idsOf(tokens));
    for (const { element, text, id: ownId } of headingsOf(tokens)) {
      if (element.data?.raw) continue;
      // A heading with its own id still uses up its slug, so that giving it one renumbers no other.
      const madeId = ownId === slugOf(text) ? ownId : makeId(text);
      const id = ownId || madeId;
      const ariaLabel = translate('markdown.anchor', { title: text });
      element.properties.id = id;
      element.children.push(createElement('a', { className: [ANCHOR_CLASS], href: fragmentOf(id), ariaLabel }));
    }
  };
}

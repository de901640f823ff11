import type { Element, ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { Html } from 'mdast';
import { FOOTNOTE_TAG } from './footnotes.ts';
import { MATH_TAG } from './math.ts';
import { descendants, element, replaceElements } from './tree.ts';

const OPTIONS = { characterReferences: { useNamedReferences: true } };

/** Text that the build would take for a template's tag or Obsidian's syntax. Tags and scripts are matched to be passed over. */
const LOOKALIKE = /<(script|style)\b.*?<\/\1>|<!--.*?-->|<[^<>]*>|\{(?=[{%:])|\[(?=\[)|%(?=%)|=(?==[^\s=])/gs;
const asEntity = (found: string): string => (found.length > 1 ? found : `&#${found.charCodeAt(0)};`);

export function html(value: string): Html {
  return { type: 'html', value };
}

/** The opening tag and, unless the element is void, the closing one. */
export function tagsOf(node: Element, space: 'html' | 'svg' = 'html'): [Html, ...Html[]] {
  const tags = toHtml({ ...node, children: [] }, { ...OPTIONS, space }).replace(/\s*\n\s*/g, ' ');
  const closing = `</${node.tagName}>`;
  return tags.endsWith(closing) ? [html(tags.slice(0, -closing.length)), html(closing)] : [html(tags)];
}

/** Content that Markdown has no syntax for, as one block of HTML, without the blank lines that would end it. */
export function rawBlock(node: ElementContent): Html {
  const holder = element('div', [node]);
  // Markdown's formulas and footnote marks mean nothing inside HTML.
  for (const inner of descendants(holder)) {
    delete inner.properties.isBare;
    if (inner.tagName === MATH_TAG) Object.assign(inner, { tagName: 'code', properties: {} });
  }
  replaceElements(holder, (inner) =>
    inner.tagName === FOOTNOTE_TAG
      ? element('small', [{ type: 'text', value: ' (' }, ...inner.children, { type: 'text', value: ')' }])
      : inner,
  );
  const parts = toHtml(holder.children, OPTIONS).split(/(<pre[\s>].*?<\/pre>|<textarea[\s>].*?<\/textarea>)/s);
  const withoutBlankLines = (part: string, index: number): string =>
    index % 2 === 0
      ? part.replace(/\n\s*\n/g, '\n').replace(LOOKALIKE, asEntity)
      : part.replace(/\n(?=[ \t]*\n)/g, '&#10;');
  return html(parts.map(withoutBlankLines).join('').replaceAll('</tr><tr', '</tr>\n<tr'));
}

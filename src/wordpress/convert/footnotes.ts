import type { Element, ElementContent } from 'hast';
import { z } from 'zod';
import { attribute, classesOf, descendants, element, onlyChild, parseHtml, replaceElements } from './tree.ts';

/** Every kind of footnote first becomes this element, at the place of its mark and with its text inside. */
export const FOOTNOTE_TAG = 'imported-footnote';

const metaSchema = z.array(z.object({ id: z.string(), content: z.string() }));
const BACK_LINK = /^#(?:fnref|.*-link$)/;

function notesInMeta(json = '[]'): [string, ElementContent[]][] {
  try {
    return metaSchema.parse(JSON.parse(json)).map(({ id, content }) => [id, parseHtml(content).children]);
  } catch {
    return [];
  }
}

/** The list that Markdown plugins write at the end of a post. */
function notesInText(lists: Element[]): [string, ElementContent[]][] {
  return lists
    .flatMap((list) => descendants(list))
    .filter((node) => node.tagName === 'li' && node.properties.id)
    .map((note) => [attribute(note, 'id'), note.children]);
}

/** The id of the note for which this element is the mark. */
function markedId(node: Element): string {
  const inner = onlyChild(node.children);
  const link = node.tagName === 'sup' ? inner : node;
  const isMark = link?.tagName === 'a' && (node.tagName === 'sup' || inner?.tagName === 'sup');
  return isMark ? attribute(link, 'href').replace(/^#/, '') : '';
}

export function gatherFootnotes(body: Element, metaJson?: string): void {
  const nodes = descendants(body);
  const marked = new Set(nodes.map(markedId));
  // A list with a note that nothing points at stays as it is, or that note would be lost.
  const lists = nodes.filter((node) => {
    const notes = classesOf(node).includes('footnotes') ? notesInText([node]) : [];
    return notes.length > 0 && notes.every(([id]) => marked.has(id));
  });
  const notes = new Map([...notesInMeta(metaJson), ...notesInText(lists)]);
  if (notes.size === 0) return;
  replaceElements(body, (node) => {
    const children = notes.get(markedId(node));
    if (!children) return lists.includes(node) ? [] : node;
    const note = element(FOOTNOTE_TAG, structuredClone(children), { id: markedId(node) });
    replaceElements(note, (inner) => (BACK_LINK.test(attribute(inner, 'href')) ? [] : inner));
    return note;
  });
}

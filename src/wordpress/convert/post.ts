import type { Element } from 'hast';
import { toString as textOf } from 'hast-util-to-string';
import type { FootnoteDefinition } from 'mdast';
import { type BlockState, blocks } from './blocks.ts';
import type { ConvertContext } from './context.ts';
import { playerFor } from './embeds.ts';
import { gatherFootnotes } from './footnotes.ts';
import { expandBlocks, hasBlocks } from './gutenberg.ts';
import { markClassicLines, markLooseParagraphs } from './line-breaks.ts';
import { serialize } from './serialize.ts';
import { expandShortcodes } from './shortcodes.ts';
import { tidy } from './tidy.ts';
import { attribute, parseHtml } from './tree.ts';
import { linkBareUrls, rewriteUrls } from './urls.ts';

function toMarkdown(body: Element, context: ConvertContext): string {
  const notes: Element[] = [];
  const state: BlockState = {
    allowHtml: true,
    addFootnote(note) {
      const earlier = notes.findIndex((other) => note.properties.id && other.properties.id === note.properties.id);
      return String(earlier < 0 ? notes.push(note) : earlier + 1);
    },
    embed(url) {
      const player = playerFor(url);
      return player && context.needsSource('frame-src', attribute(player, 'src')) ? player : undefined;
    },
  };
  const content = blocks(body.children, state);
  const definitions: FootnoteDefinition[] = [];
  for (const [index, note] of notes.entries()) {
    definitions.push({
      type: 'footnoteDefinition',
      identifier: String(index + 1),
      children: blocks(note.children, state),
    });
  }
  return serialize([...content, ...definitions]);
}

/** A post's content, from either editor, as Markdown; and as plain text, for a post that needs a title. */
export function convertPost(content: string, context: ConvertContext): { markdown: string; text: string } {
  const body = parseHtml(expandShortcodes(expandBlocks(content, context), context));
  const text = textOf(body);
  gatherFootnotes(body, context.footnotesJson);
  if (hasBlocks(content)) markLooseParagraphs(body);
  else markClassicLines(body);
  linkBareUrls(body);
  rewriteUrls(body, context);
  tidy(body);
  return { markdown: toMarkdown(body, context), text };
}

// The parser visits every character several times, and most of a post is words that mean nothing to Markdown.
// Each run of them is parsed as one character, and put back into the tree. Lines stay true; columns do not.
import type { Root } from 'mdast';
import { walk } from '../walk.ts';

export interface Folded {
  text: string;
  /** What was taken out, in order. */
  runs: string[];
}

/** A private-use character, which Markdown takes for a letter. */
const STAND_IN = '\ue000';
const WRITTEN_STAND_IN = /\ue000|&#(?:x0*e000|0*57344);/i;
const WORD = String.raw`[^\s\0*_~\x60\\|&#<>[\]{}]+`;
/** Between spaces, so that emphasis beside it is judged the same; after a letter, so past any list marker. */
const RUN = new RegExp(String.raw` (?<=\p{L}\S{0,4} )(${WORD}(?: ${WORD}){1,200})(?= )`, 'gu');
/** Words do matter in a link's label, a tag and an attribute list. None of those goes on past a blank line. */
const OPENING = /[[<{]/;

export function foldPlainWords(markdown: string): Folded {
  const runs: string[] = [];
  if (WRITTEN_STAND_IN.test(markdown)) return { text: markdown, runs };
  const takeOut = (_match: string, run: string): string => {
    runs.push(run);
    return ` ${STAND_IN}`;
  };
  const blocks = markdown.split('\n\n').map((block) => {
    const opening = block.search(OPENING);
    const end = opening < 0 ? block.length : opening;
    return block.slice(0, end).replace(RUN, takeOut) + block.slice(end);
  });
  return { text: blocks.join('\n\n'), runs };
}

/** Puts the words back. False means that some ended up elsewhere than in a node's text, so the tree is of no use. */
export function unfoldPlainWords(tree: Root, { runs }: Folded): boolean {
  if (runs.length === 0) return true;
  let done = 0;
  walk(tree, (node) => {
    if ('value' in node) node.value = node.value.replaceAll(STAND_IN, () => runs[done++] ?? '');
  });
  return done === runs.length;
}

// Two of GFM's extensions double the time that parsing takes, whether or not a document uses them: bare links are
// tried at every word, and tables at every line. A document gets them only if it can need them.
import type { Root } from 'mdast';
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types';
import remarkGfm from 'remark-gfm';
import type { Processor } from 'unified';
import { walk } from '../walk.ts';

export interface GfmNeeds {
  tables: boolean;
  autolinks: boolean;
}

/** A line of nothing but the characters of a delimiter row and of its containers; a lone `---` is none. */
const DELIMITER_ROW = /^(?=[^\n\r]*[|:])[-|:> \t]+$/m;
const START_OF_LINK = /@|www\.|https?:\/\//i;

export function mayHoldTable(markdown: string): boolean {
  return DELIMITER_ROW.test(markdown);
}

/** Judges a tree that was parsed without autolinks, since most URLs of the source are in links or code. */
export function mayHoldAutolink(tree: Root): boolean {
  let found = false;
  walk(tree, (node) => {
    found ||= node.type === 'text' && START_OF_LINK.test(node.value);
  });
  return found;
}

function without(constructs: ConstructRecord = {}, unwanted: RegExp): ConstructRecord {
  const kept: Record<string, Construct[]> = {};
  for (const [code, list = []] of Object.entries(constructs)) {
    const wanted = [list].flat().filter(({ name = '' }) => !unwanted.test(name));
    if (wanted.length > 0) kept[code] = wanted;
  }
  return kept;
}

/** remark-gfm, less what the document does not need. */
export function remarkNeededGfm(this: Processor, { tables, autolinks }: GfmNeeds): void {
  remarkGfm.call(this);
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = this.data();
  const syntax: Extension = micromarkExtensions.at(-1) ?? {};
  if (!tables) syntax.flow = without(syntax.flow, /^table$/);
  if (autolinks) return;
  syntax.text = without(syntax.text, /Autolink$/);
  for (const extension of fromMarkdownExtensions.slice(-1).flat()) {
    if (extension.enter?.literalAutolink) extension.transforms = [];
  }
}

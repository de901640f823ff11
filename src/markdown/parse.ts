import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { failure } from '../core/problems.ts';
import type { Document } from './document.ts';
import { createProcessor, type Extras, type MarkdownProcessor } from './processor.ts';
import { type GfmNeeds, mayHoldAutolink, mayHoldTable } from './remark/gfm.ts';
import { foldPlainWords, unfoldPlainWords } from './remark/plain-words.ts';
import { hasPlugins } from './site-plugins.ts';
import { withinSeconds } from './time-limit.ts';

export interface Parsed {
  processor: MarkdownProcessor;
  tree: Root;
}

/** No shorter text can keep the parser busy for long. */
const WATCHED_LENGTH = 20_000;
const MAX_SECONDS = 30;

/** The last guard, for a long text that keeps within every limit. */
function parseInTime(processor: MarkdownProcessor, file: VFile): Root {
  const parse = (): Root => processor.parse(file);
  const tree = file.value.length < WATCHED_LENGTH ? parse() : withinSeconds(MAX_SECONDS, parse);
  if (tree) return tree;
  throw failure(
    `This file was still being parsed after ${MAX_SECONDS} seconds.`,
    'Split it into several entries, or put generated text in a fenced code block.',
    { file: file.path },
  );
}

/** Parses with the least work that gives the same tree. A site's plugins could tell, so they get no short cuts. */
export function parseDocument(document: Document, file: VFile, extras: Extras): Parsed {
  const { head, body } = document.source;
  const parse = (text: string, gfm: GfmNeeds): Parsed => {
    document.parsedText = head + text;
    file.value = document.parsedText;
    const processor = createProcessor(document, gfm, extras);
    return { processor, tree: parseInTime(processor, file) };
  };
  if (hasPlugins(extras.plugins)) return parse(body, { tables: true, autolinks: true });

  const tables = mayHoldTable(body);
  // A placeholder may be made of plain words.
  const folded = document.settings.toc.position === 'placeholder' ? { text: body, runs: [] } : foldPlainWords(body);
  const quick = parse(folded.text, { tables, autolinks: false });
  const isRight = unfoldPlainWords(quick.tree, folded) && !mayHoldAutolink(quick.tree);
  return isRight ? quick : parse(body, { tables, autolinks: true });
}

import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { failure } from '../../core/problems.ts';
import type { Document } from './document.ts';
import { createProcessor, type Extras, type MarkdownProcessor } from './processor.ts';
import { mayHoldAutolink, mayHoldTable } from './remark/gfm.ts';
import { hasPlugins } from './site-plugins.ts';
import { withinSeconds } from './time-limit.ts';

export interface Parsed {
  processor: MarkdownProcessor;
  tree: Root;
}

/** Shorter texts always parse quickly, so they need no time limit. */
const WATCHED_LENGTH = 20_000;
const MAX_SECONDS = 30;

/** Stops a long text that is slow to parse although it is within every other limit. */
export function parseInTime(processor: { parse(file: VFile): Root }, file: VFile): Root {
  const parse = (): Root => processor.parse(file);
  const tree = file.value.length < WATCHED_LENGTH ? parse() : withinSeconds(MAX_SECONDS, parse);
  if (tree) return tree;
  throw failure(
    `This file was still being parsed after ${MAX_SECONDS} seconds.`,
    'Split it into several entries, or put generated text in a fenced code block.',
    { file: file.path },
  );
}

/** Parses with only the GFM extensions that this text needs, which is faster and gives the same tree. */
export function parseDocument(document: Document, file: VFile, extras: Extras): Parsed {
  const parse = (tables: boolean, autolinks: boolean): Parsed => {
    const processor = createProcessor(document, { tables, autolinks }, extras);
    return { processor, tree: parseInTime(processor, file) };
  };
  if (hasPlugins(extras.plugins)) return parse(true, true);
  const tables = mayHoldTable(document.source.body);
  const parsed = parse(tables, false);
  return mayHoldAutolink(parsed.tree) ? parse(tables, true) : parsed;
}

import { createContext, runInContext } from 'node:vm';
import type { Root } from 'mdast';
import type { VFile } from 'vfile';
import { lazy } from '../core/memoize.ts';
import { codeOf, failure } from '../core/problems.ts';
import type { Document } from './document.ts';
import { createProcessor, type Extras, type MarkdownProcessor } from './processor.ts';
import { mayHoldAutolink, mayHoldTable } from './remark/gfm.ts';

export interface Parsed {
  processor: MarkdownProcessor;
  tree: Root;
}

/** No shorter text can keep the parser busy for long. */
const WATCHED_LENGTH = 20_000;
const MAX_SECONDS = 30;

const watchContext = lazy(() => createContext());

/** The last guard, for a long text that keeps within every limit. `vm` can stop code that never yields. */
function parseInTime(processor: MarkdownProcessor, file: VFile): Root {
  if (file.value.length < WATCHED_LENGTH) return processor.parse(file);
  const context = Object.assign(watchContext(), { parse: () => processor.parse(file) });
  try {
    return runInContext('parse()', context, { timeout: MAX_SECONDS * 1000 });
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw failure(
      `This file was still being parsed after ${MAX_SECONDS} seconds.`,
      'Split it into several entries, or put generated text in a fenced code block.',
      { file: file.path },
    );
  }
}

/** Parses with the least of GFM that gives the same tree as all of it. */
export function parseDocument(document: Document, file: VFile, extras: Extras): Parsed {
  const parse = (tables: boolean, autolinks: boolean): Parsed => {
    const processor = createProcessor(document, { tables, autolinks }, extras);
    return { processor, tree: parseInTime(processor, file) };
  };
  // A plugin may parse text of its own with the processor.
  if (extras.plugins.remark.length > 0) return parse(true, true);
  const tables = mayHoldTable(document.source.body);
  const parsed = parse(tables, false);
  return mayHoldAutolink(parsed.tree) ? parse(tables, true) : parsed;
}

// The parser's time grows with the square of some things, and the plugins recurse. These limits are far above any
// real text, and are checked while parsing, so that they never count what is in code.
import type { Nodes, Root } from 'mdast';
import type { Construct, ConstructRecord, TokenizeContext } from 'micromark-util-types';
import type { Processor, Transformer } from 'unified';
import { failure, type ProblemError } from '../../../core/problems.ts';
import { type Job, placeOf } from '../document.ts';
import { addSyntax } from './syntax.ts';

const MAX_DEPTH = 100;
/** A quote or list that starts this far right is nested deeper than `MAX_DEPTH`, or nearly. */
const MAX_CONTAINER_COLUMN = 400;
const MAX_MARKS = 3000;
/** Short rows are filled up, so a small text can make a huge table. */
const MAX_CELLS = 100_000;
const MARKS = '*_~[]<`';
const CONTAINER_MARKS = '>-+*0123456789';
/** Matches a line that opens `MAX_DEPTH` quotes or lists, unless it is a horizontal rule such as `- - -`. */
const TOO_MANY_CONTAINERS = new RegExp(`(?:>[ \\t]*|(?:[-+*]|\\d+[.)])[ \\t]+){${MAX_DEPTH}}(?![-* \\t]*$)`, 'my');
/** A run of `*` or `_` is one token, but the parser pairs its characters singly, so each counts towards the limit. */
const RUN = /\*+|_+/y;

function tooDeep(job: Job, line = 1): ProblemError {
  return failure(
    `The Markdown here is nested more than ${MAX_DEPTH} levels deep.`,
    'Flatten it, or put it in a fenced code block.',
    placeOf(job, { position: { start: { line } } }),
  );
}

function tooManyMarks(job: Job, line: number): ProblemError {
  return failure(
    `This paragraph has more than ${MAX_MARKS} of the characters ${[...MARKS].join(' ')}.`,
    'Split it with blank lines, or put it in a fenced code block.',
    placeOf(job, { position: { start: { line } } }),
  );
}

/** Constructs that match nothing: they only call `check` wherever the parser tries one of the characters. */
function watch(characters: string, check: (context: TokenizeContext) => void): ConstructRecord {
  const construct: Construct = {
    partial: true,
    tokenize(_effects, _ok, nok) {
      check(this);
      return nok;
    },
  };
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}

function checkTree(job: Job, node: Nodes, depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep(job, node.position?.start.line);
  if (node.type === 'table' && node.children.length * (node.align?.length ?? 0) > MAX_CELLS) {
    throw failure(
      `This table has more than ${MAX_CELLS} cells.`,
      'Split it, or publish the data as a file.',
      placeOf(job, node),
    );
  }
  if ('children' in node) for (const child of node.children) checkTree(job, child, depth + 1);
}

function lengthAt(pattern: RegExp, markdown: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.exec(markdown)?.[0].length ?? 0;
}

export function remarkLimits(this: Processor, job: Job): Transformer<Root> {
  const markdown = job.source.head + job.source.body;
  const marks = new WeakMap<TokenizeContext, number>();
  const checkContainer = (context: TokenizeContext): void => {
    const { line, column, offset } = context.now();
    if (column > MAX_CONTAINER_COLUMN || lengthAt(TOO_MANY_CONTAINERS, markdown, offset)) throw tooDeep(job, line);
  };
  const countMarks = (paragraph: TokenizeContext): void => {
    const { line, offset } = paragraph.now();
    const total = (marks.get(paragraph) ?? 0) + (lengthAt(RUN, markdown, offset) || 1);
    if (total > MAX_MARKS) throw tooManyMarks(job, line);
    marks.set(paragraph, total);
  };
  const mayHaveTooMany = (markdown.match(/[*_~[\]<`]/g)?.length ?? 0) > MAX_MARKS;
  addSyntax(this, {
    document: watch(CONTAINER_MARKS, checkContainer),
    text: mayHaveTooMany ? watch(MARKS, countMarks) : {},
  });
  return (tree) => checkTree(job, tree, 0);
}

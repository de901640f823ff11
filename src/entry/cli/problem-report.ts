import type { Problem, Severity } from '../../core/problems.ts';
import { describeProblemCounts, placeOf, SEVERITIES } from '../report/problem-list.ts';
import { oneLine, printable } from '../report/text.ts';
import { codeFrame } from './code-frame.ts';
import { type Paint, painter, type Style } from './colour.ts';

interface ReportOptions {
  site?: string;
  colour: boolean;
}

/** The most serious problems get a code frame; the others are listed without one. */
const MAX_FRAMES = 20;

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', notice: 'cyan' };

const indent = (text: string): string => printable(text).replaceAll('\n', '\n  ');

function headline(problem: Problem, paint: Paint): string {
  const { severity, file, message } = problem;
  const label = `${paint(STYLES[severity], `${severity}:`)} `;
  if (!file) return label + indent(message);
  return `${paint('bold', oneLine(placeOf(problem)))}  ${severity === 'error' ? '' : label}${indent(message)}`;
}

function hintLines({ hint }: Problem, paint: Paint): string[] {
  return hint ? [`  ${paint('cyan', indent(hint))}`] : [];
}

async function framed(problem: Problem, { site, colour }: ReportOptions): Promise<string> {
  const { file, line } = problem;
  const paint = painter(colour);
  const frame = site && file && line ? await codeFrame(site, file, line, colour) : [];
  return [headline(problem, paint), ...frame, ...hintLines(problem, paint)].join('\n');
}

/** A line each. A hint that a run of problems shares comes once, after the last of them. */
function listed(problems: Problem[], paint: Paint): string {
  const lines = problems.flatMap((problem, at) => [
    headline(problem, paint),
    ...(problem.hint === problems[at + 1]?.hint ? [] : hintLines(problem, paint)),
  ]);
  return lines.join('\n');
}

/** Every problem, with the errors last, where the eye lands. */
export async function formatProblems(problems: Problem[], options: ReportOptions): Promise<string> {
  if (problems.length === 0) return '';
  const blocks: string[] = [];
  let frames = MAX_FRAMES;
  for (const severity of SEVERITIES) {
    const group = problems.filter((problem) => problem.severity === severity);
    const first = await Promise.all(group.slice(0, frames).map((problem) => framed(problem, options)));
    frames -= first.length;
    blocks.unshift(...first, listed(group.slice(first.length), painter(options.colour)));
  }
  if (problems.length > 1) blocks.push(describeProblemCounts(problems));
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

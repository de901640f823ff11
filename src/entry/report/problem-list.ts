import type { Place, Problem, Severity } from '../../core/problems.ts';
import { count } from './text.ts';

/** The most serious first. */
export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'notice'];

/** `content/about.md:4`, or as much of that as is known. */
export function placeOf({ file, line }: Place): string {
  return file && line ? `${file}:${line}` : (file ?? '');
}

/** `2 errors, 1 warning.` */
export function describeProblemCounts(problems: Problem[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length > 0 ? count(length, severity) : [];
  });
  return `${counts.join(', ')}.`;
}

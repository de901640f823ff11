import { isError, type Problem, ProblemError } from '../core/problems.ts';
import { compareText } from '../core/urls.ts';

/** Each problem once, ordered by file and line. */
export function tidyProblems(problems: Problem[], strict = false): Problem[] {
  const distinct = new Map(
    problems.map((problem) => [[problem.file, problem.line, problem.message].join('\n'), problem]),
  );
  return [...distinct.values()]
    .map(
      ({ neverFails, ...problem }): Problem =>
        strict && problem.severity === 'warning' && !neverFails ? { ...problem, severity: 'error' } : problem,
    )
    .sort((a, b) => compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0));
}

/** Returns the tidied problems, or throws them all when one is an error. */
export function refuseErrors(problems: Problem[], strict?: boolean): Problem[] {
  const tidied = tidyProblems(problems, strict);
  if (tidied.some(isError)) throw new ProblemError(tidied);
  return tidied;
}

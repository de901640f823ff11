import { posix } from 'node:path';
import { error, notice, warning } from '@actions/core';
import type { Problem } from '../../core/problems.ts';
import { describeProblemCounts, placeOf, SEVERITIES } from '../report/problem-list.ts';
import { inert, log } from './log.ts';

/** GitHub's limits for one step. */
const MAX_PER_SEVERITY = 10;
const MAX_LENGTH = 4096;

const ANNOTATE = { error, warning, notice };

/** The log shows no annotation's file, so the text names it too. */
function textOf(problem: Problem): string {
  const { file, message, hint } = problem;
  return `${file ? `${placeOf(problem)}  ` : ''}${message}${hint ? `\n${hint}` : ''}`;
}

/** Shows problems at their lines. Those past GitHub's limit go to the log. */
export function annotate(problems: Problem[], siteInRepository = ''): void {
  const placed = problems.map((problem) => ({
    ...problem,
    file: problem.file && posix.join(siteInRepository, problem.file),
  }));
  for (const severity of SEVERITIES) {
    const group = placed.filter((problem) => problem.severity === severity);
    for (const problem of group.slice(0, MAX_PER_SEVERITY)) {
      ANNOTATE[severity](inert(textOf(problem)).slice(0, MAX_LENGTH), { file: problem.file, startLine: problem.line });
    }
    for (const problem of group.slice(MAX_PER_SEVERITY)) log(`${severity}: ${textOf(problem)}`);
  }
  if (problems.length > 1) log(describeProblemCounts(problems));
}

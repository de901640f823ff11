import type { Place, Problem } from '../core/problems.ts';

const NAMED_FILES = 5;

/** What an import has to report. One message about many files becomes one problem. */
export class Findings {
  private readonly byMessage = new Map<string, { problem: Problem; files: Set<string> }>();
  private readonly skips = new Map<string, number>();

  add(problem: Problem): void {
    // A copy, since a slice of the export would keep all the text around it in memory.
    const own = structuredClone(problem);
    const found = this.byMessage.get(own.message) ?? { problem: own, files: new Set() };
    if (own.file && own.file !== found.problem.file) found.files.add(own.file);
    this.byMessage.set(own.message, found);
  }

  warn(message: string, hint: string, place: Place = {}): void {
    this.add({ severity: 'warning', ...place, message, hint });
  }

  notice(message: string, hint?: string, place: Place = {}): void {
    this.add({ severity: 'notice', ...place, message, hint });
  }

  skip(reason: string, number = 1): void {
    if (number > 0) this.skips.set(reason, (this.skips.get(reason) ?? 0) + number);
  }

  get skipped(): Record<string, number> {
    return Object.fromEntries(this.skips);
  }

  get problems(): Problem[] {
    return [...this.byMessage.values()].map(({ problem, files }) => {
      if (files.size === 0) return problem;
      const more = files.size > NAMED_FILES ? ` and ${files.size - NAMED_FILES} more` : '';
      return {
        ...problem,
        message: `${problem.message} Also in ${[...files].slice(0, NAMED_FILES).join(', ')}${more}.`,
      };
    });
  }
}

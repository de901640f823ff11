import type { ZodError } from 'zod';
import type { Keys } from '../../content/data-file.ts';
import type { Problem } from '../../core/problems.ts';

/** One error for each value that a schema refused. `what` names the thing that holds them. */
export function schemaProblems(
  { issues }: ZodError,
  what: string,
  hint: string,
  file: string,
  lineOf: (keys: Keys) => number | undefined,
): Problem[] {
  return issues.map(({ path, message }) => {
    const fault = path.length > 0 ? `has a wrong \`${path.join('.')}\`` : 'cannot be read';
    const reason = message.replace(/^Invalid input: /, '').replace(/^./, (first) => first.toLowerCase());
    return { severity: 'error', file, line: lineOf(path), message: `${what} ${fault}: ${reason}.`, hint };
  });
}

import type { OnProgress } from '../../core/progress.ts';

const REPEAT_MILLISECONDS = 10_000;

/** Progress for a log: a line when a task starts, and one now and then while it lasts. */
export function plainProgress(writeLine: (line: string) => void): OnProgress {
  const lastWritten = new Map<string, number>();
  return ({ task, done, total }) => {
    const now = performance.now();
    const last = lastWritten.get(task);
    if (last !== undefined && now - last < REPEAT_MILLISECONDS) return;
    lastWritten.set(task, now);
    writeLine(last !== undefined && total ? `${task}: ${done} of ${total}` : task);
  };
}

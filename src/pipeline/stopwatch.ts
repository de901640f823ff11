import type { OnProgress } from '../core/progress.ts';

/** Announces and times the stages of one run, and stops between them when it is cancelled. */
export interface Stopwatch {
  /** Milliseconds by stage. */
  timings: Record<string, number>;
  time<Result>(stage: string, work: () => Result | Promise<Result>): Promise<Result>;
}

export function stopwatch({ signal, onProgress }: { signal?: AbortSignal; onProgress?: OnProgress }): Stopwatch {
  const timings: Record<string, number> = {};
  return {
    timings,
    async time(stage, work) {
      signal?.throwIfAborted();
      onProgress?.({ task: stage });
      const start = performance.now();
      const result = await work();
      timings[stage] = (timings[stage] ?? 0) + Math.round(performance.now() - start);
      return result;
    },
  };
}

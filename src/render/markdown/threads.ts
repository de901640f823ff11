import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { expectShortLivedTrees, limitHeapGrowth } from '../../core/heap.ts';
import { bundleId, packagePath } from '../../core/package-files.ts';
import type { Job } from './document.ts';
import { isHighlightFile } from './highlight/own-files.ts';
import { isTemplate } from './hooks/templates.ts';
import type { MarkdownSetup } from './types.ts';

export interface Task {
  body: string;
  job(): Job;
  finish(record: Uint8Array): void;
}

/** The Markdown that makes a thread worth starting. Its warm-up costs two seconds of CPU, largely on a second core. */
const CHARACTERS_PER_THREAD = 1_500_000;
/** The same when no second core is free for the warm-up. One core is left to Pagefind. */
const CHARACTERS_PER_CORE = 4_000_000;
const MAX_THREADS = 4;
const MANY_DOCUMENTS = 200;
const VERY_MANY_DOCUMENTS = 3000;
/** How many tasks a worker is given ahead, so that it does not wait while the main thread renders. */
const TASKS_IN_HAND = 12;

function workerCount(tasks: Task[]): number {
  // The worker's script exists only in the bundle.
  if (!bundleId) return 0;
  const characters = tasks.reduce((sum, { body }) => sum + body.length, 0);
  const cores = availableParallelism();
  const threads = Math.max(
    Math.min(characters / CHARACTERS_PER_THREAD, cores / 2),
    Math.min(characters / CHARACTERS_PER_CORE, cores - 1),
  );
  return Math.max(0, Math.floor(Math.min(threads, MAX_THREADS)) - 1);
}

/** Takes tasks from the queue's start. A worker that fails costs only time: its tasks go back. */
async function feedWorker(queue: Task[], setup: MarkdownSetup, signal: AbortSignal | undefined): Promise<void> {
  const inHand: Task[] = [];
  let worker: Worker | undefined;
  try {
    const theme = new Map([...setup.theme].filter(([name]) => isTemplate(name) || isHighlightFile(name)));
    worker = new Worker(packagePath('dist/markdown-worker.js'), { workerData: { ...setup, theme } });
    for await (const [record] of on(worker, 'message', { signal, close: ['exit'] })) {
      // The first message has no record: it says that the worker is ready.
      if (record) inHand.shift()?.finish(record);
      for (const task of queue.splice(0, TASKS_IN_HAND - inHand.length)) {
        inHand.push(task);
        worker.postMessage(task.job());
      }
      if (inHand.length === 0) break;
    }
  } catch {
    // If the document caused the error, the main thread gets it again and reports it.
  } finally {
    queue.push(...inHand);
    void worker?.terminate();
  }
}

/** Renders on this thread, helped by workers when there is enough to do. */
export async function runTasks(tasks: Task[], setup: MarkdownSetup, signal?: AbortSignal): Promise<void> {
  // Documents with code blocks are at the queue's end. This thread takes those, so few threads compile grammars.
  const hasCode = ({ body }: Task): boolean => body.includes('```');
  const queue = [...tasks.filter((task) => !hasCode(task)), ...tasks.filter(hasCode)];
  if (tasks.length >= MANY_DOCUMENTS) expectShortLivedTrees();
  if (tasks.length >= VERY_MANY_DOCUMENTS) limitHeapGrowth();
  const workers = Array.from({ length: workerCount(tasks) }, () => feedWorker(queue, setup, signal));
  const render = await (await import('./renderer.ts')).createRenderer(setup);
  const drain = async (): Promise<void> => {
    for (let task = queue.pop(); task; task = queue.pop()) {
      signal?.throwIfAborted();
      task.finish(await render(task.job()));
      // Yields, so that workers' messages, signals and the rest of the build are handled.
      await setImmediate();
    }
  };
  await drain();
  await Promise.all(workers);
  await drain();
}

import {
  expectShortLivedTrees,
  limitHeapGrowth
} from "./src-core-heap.shared.js";
import {
  bundleId,
  packagePath
} from "./src-core-package-files.shared.js";
import {
  isTemplate
} from "./src-render-markdown-hooks-templates.shared.js";
import {
  isHighlightFile
} from "./src-render-markdown-highlight-own-files.shared.js";
import "./src-core-hash.shared.js";
import "./src-core-problems.shared.js";

// src/render/markdown/threads.ts
import { on } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
var CHARACTERS_PER_THREAD = 15e5;
var CHARACTERS_PER_CORE = 4e6;
var MAX_THREADS = 4;
var MANY_DOCUMENTS = 200;
var VERY_MANY_DOCUMENTS = 3e3;
var TASKS_IN_HAND = 12;
function workerCount(tasks) {
  if (!bundleId) return 0;
  const characters = tasks.reduce((sum, { body }) => sum + body.length, 0);
  const cores = availableParallelism();
  const threads = Math.max(
    Math.min(characters / CHARACTERS_PER_THREAD, cores / 2),
    Math.min(characters / CHARACTERS_PER_CORE, cores - 1)
  );
  return Math.max(0, Math.floor(Math.min(threads, MAX_THREADS)) - 1);
}
async function feedWorker(queue, setup, signal) {
  const inHand = [];
  let worker;
  try {
    const theme = new Map([...setup.theme].filter(([name]) => isTemplate(name) || isHighlightFile(name)));
    worker = new Worker(packagePath("dist/markdown-worker.js"), { workerData: { ...setup, theme } });
    for await (const [record] of on(worker, "message", { signal, close: ["exit"] })) {
      if (record) inHand.shift()?.finish(record);
      for (const task of queue.splice(0, TASKS_IN_HAND - inHand.length)) {
        inHand.push(task);
        worker.postMessage(task.job());
      }
      if (inHand.length === 0) break;
    }
  } catch {
  } finally {
    queue.push(...inHand);
    void worker?.terminate();
  }
}
async function runTasks(tasks, setup, signal) {
  const hasCode = ({ body }) => body.includes("```");
  const queue = [...tasks.filter((task) => !hasCode(task)), ...tasks.filter(hasCode)];
  if (tasks.length >= MANY_DOCUMENTS) expectShortLivedTrees();
  if (tasks.length >= VERY_MANY_DOCUMENTS) limitHeapGrowth();
  const workers = Array.from({ length: workerCount(tasks) }, () => feedWorker(queue, setup, signal));
  const render = await (await import("./src-render-markdown-renderer.js")).createRenderer(setup);
  const drain = async () => {
    for (let task = queue.pop(); task; task = queue.pop()) {
      signal?.throwIfAborted();
      task.finish(await render(task.job()));
      await setImmediate();
    }
  };
  await drain();
  await Promise.all(workers);
  await drain();
}
export {
  runTasks
};

import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { createRenderer } from './renderer.ts';

if (parentPort) {
  const render = await createRenderer(workerData);
  const jobs = on(parentPort, 'message');
  parentPort.postMessage(undefined);
  for await (const [job] of jobs) parentPort.postMessage(await render(job));
}

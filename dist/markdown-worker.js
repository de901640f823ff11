import {
  createRenderer
} from "./src-render-markdown-dialects-east-asian.shared.js";
import "./src-content-disk-paths.shared.js";
import "./src-render-markdown-hooks-templates.shared.js";
import "./src-render-markdown-highlight-own-files.shared.js";
import "./src-render-markdown-dialects-scan.shared.js";
import "./src-content-names.shared.js";
import "./src-render-markdown-html-contents.shared.js";
import "./src-render-markdown-html-serialize.shared.js";
import "./src-content-notes.shared.js";
import "./src-render-markdown-html-elements.shared.js";
import "./src-content-references.shared.js";
import "./src-core-locales.shared.js";
import "./src-core-markup.shared.js";
import "./src-core-hash.shared.js";
import "./src-core-memoize.shared.js";
import "./src-core-urls.shared.js";
import "./src-content-data-file.shared.js";
import "./src-core-problems.shared.js";

// src/render/markdown/worker.ts
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
if (parentPort) {
  const render = await createRenderer(workerData);
  const jobs = on(parentPort, "message");
  parentPort.postMessage(void 0);
  for await (const [job] of jobs) parentPort.postMessage(await render(job));
}

// src/core/build-folder/write-files.ts
import { chmodSync, constants, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
var TURN = 2;
async function writeFiles(folder, files, signal) {
  const made = /* @__PURE__ */ new Set();
  let turnStart = performance.now();
  for (const [name, file] of files) {
    if (performance.now() - turnStart > TURN) {
      await letOthersRun();
      turnStart = performance.now();
    }
    signal?.throwIfAborted();
    const destination = join(folder, name);
    const parent = dirname(destination);
    if (!made.has(parent)) mkdirSync(parent, { recursive: true });
    made.add(parent);
    if (file.copyFrom) {
      copyFileSync(file.copyFrom, destination, constants.COPYFILE_FICLONE);
      chmodSync(destination, 420);
    } else if (file.writeTo) {
      await file.writeTo(destination);
    } else {
      writeFileSync(destination, await file.read());
    }
  }
}

export {
  writeFiles
};

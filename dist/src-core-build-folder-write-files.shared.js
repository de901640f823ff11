// src/core/build-folder/write-files.ts
import { chmodSync, constants, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
async function writeFiles(folder, files) {
  const made = /* @__PURE__ */ new Set();
  for (const [name, file] of files) {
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

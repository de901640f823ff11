import {
  writeFiles
} from "./src-core-build-folder-write-files.shared.js";
import {
  serializeManifest
} from "./src-core-build.shared.js";
import {
  codeOf,
  failure,
  messageOf
} from "./src-core-problems.shared.js";

// src/core/build-folder/write-folder.ts
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
var PARTS = ["public", "nginx"];
var SOURCE_FOLDERS = ["content", "static", "layouts"];
var STAGING = ".site-action-staging-";
var FILE_MANAGER_LITTER = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\.gitkeep|lost\+found)$/;
function realPath(path) {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}
function holdsOurManifest(folder) {
  try {
    const { format, nginxId } = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
    return typeof format === "number" && typeof nginxId === "string";
  } catch {
    return false;
  }
}
function checkOutputFolder(out, site) {
  const folder = realPath(resolve(out));
  const root = realPath(resolve(site));
  const hint = "Choose a new or empty folder for the build.";
  const isWithin = (inner, outer) => (inner + sep).startsWith(outer + sep);
  if (SOURCE_FOLDERS.some((name) => isWithin(folder, join(root, name))) || isWithin(root, folder)) {
    throw failure(`The output folder ${out} overlaps the site's own files.`, hint);
  }
  let names;
  try {
    names = readdirSync(folder);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return;
    throw failure(`The output folder ${out} cannot be used: ${messageOf(error)}`, hint);
  }
  const foreign = names.find((name) => !name.startsWith(STAGING) && !FILE_MANAGER_LITTER.test(name));
  if (foreign && !holdsOurManifest(folder)) {
    throw failure(`The output folder ${out} holds files that no build made, such as "${foreign}".`, hint);
  }
}
async function writeBuildFolder(out, { manifest, files }) {
  try {
    mkdirSync(out, { recursive: true });
    const staging = mkdtempSync(join(out, STAGING));
    try {
      await writeFiles(staging, files);
      writeFileSync(join(staging, "manifest.json"), serializeManifest(manifest));
      renameSync(join(staging, "manifest.json"), join(out, "manifest.json"));
      for (const part of PARTS) {
        if (existsSync(join(out, part))) renameSync(join(out, part), join(staging, `previous-${part}`));
        renameSync(join(staging, part), join(out, part));
      }
    } finally {
      for (const name of readdirSync(out)) {
        if (name.startsWith(STAGING)) rmSync(join(out, name), { recursive: true, force: true });
      }
    }
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw failure(
      `The build could not be written to ${out}: ${error.message}`,
      "Check its permissions and free space."
    );
  }
}

export {
  checkOutputFolder,
  writeBuildFolder
};

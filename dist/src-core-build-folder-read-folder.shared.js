import {
  BUILD_ID_PATH,
  MANIFEST_FORMAT,
  ROUTING_FILE,
  buildIdFile,
  isBuildFileName
} from "./src-core-build.shared.js";
import {
  sha256,
  sha256OfLargeFile
} from "./src-core-hash.shared.js";
import {
  failure
} from "./src-core-problems.shared.js";

// src/core/build-folder/read-folder.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
var LARGE_FILE = 16 * 1024 * 1024;
function readManifest(folder) {
  const hint = "Give the folder that `build` wrote: it holds manifest.json, public and nginx.";
  let manifest;
  try {
    manifest = Object(JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8")));
  } catch {
    throw failure(`${folder} is not a build folder: its manifest.json is missing or damaged.`, hint);
  }
  if (Number(manifest.format) > MANIFEST_FORMAT) {
    throw failure(`${folder} was built by a newer site-action.`, "Build and deploy with the same version.");
  }
  const { format, id, files, urls } = manifest;
  if (format !== MANIFEST_FORMAT || !id || !files || !urls || !Object.keys(files).every(isBuildFileName)) {
    throw failure(`${folder} is not a build folder: its manifest.json is not one of ours.`, hint);
  }
  return manifest;
}
async function hashOf(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return void 0;
  return stats.size < LARGE_FILE ? sha256(readFileSync(path)) : sha256OfLargeFile(path);
}
async function readBuildFolder(folder) {
  const manifest = readManifest(folder);
  const files = /* @__PURE__ */ new Map();
  const faulty = [];
  for (const [name, record] of Object.entries(manifest.files)) {
    const path = resolve(folder, name);
    if (name === `public${BUILD_ID_PATH}`) files.set(name, buildIdFile(manifest.id));
    else if (await hashOf(path) === record.hash)
      files.set(name, { ...record, copyFrom: path, read: () => readFile(path) });
    else faulty.push(name);
  }
  if (faulty.length > 0) {
    const more = faulty.length > 3 ? ` and ${faulty.length - 3} more` : "";
    throw failure(
      `Files of ${folder} are missing or differ from its manifest: ${faulty.slice(0, 3).join(", ")}${more}.`,
      "Build again. If the folder travels as an artifact, set `include-hidden-files: true`."
    );
  }
  const routingFile = resolve(folder, ROUTING_FILE);
  return { manifest, files, routing: existsSync(routingFile) ? () => readFileSync(routingFile, "utf8") : void 0 };
}

export {
  readBuildFolder
};

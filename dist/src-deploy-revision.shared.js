import {
  runProgram
} from "./src-core-run-program.shared.js";

// src/deploy/revision.ts
var LOG = ["log", "--max-count=20", "--format=raw", "--no-color", "--no-show-signature"];
async function readRevision(folder) {
  const log = await runProgram("git", ["-C", folder, ...LOG]).catch(() => "");
  const commit = /^commit (\w+)/.exec(log)?.[1];
  const seconds = /\ncommitter [^\n]*> (\d+) /.exec(log)?.[1];
  const ancestors = [...new Set(log.match(/(?<=\nparent )\w+/g))];
  return commit ? { commit, committedAt: Number(seconds) * 1e3 || void 0, ancestors } : void 0;
}

export {
  readRevision
};

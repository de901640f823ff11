import {
  runProgram
} from "./src-interface-run-program.shared.js";

// src/interface/revision.ts
async function readRevision(folder) {
  const args = ["-C", folder, "log", "-1", "--no-show-signature", "--format=%H %ct"];
  const [commit, seconds] = (await runProgram("git", args).catch(() => "")).trim().split(" ");
  return commit ? { commit, committedAt: Number(seconds) * 1e3 } : void 0;
}

export {
  readRevision
};

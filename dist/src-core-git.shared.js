import {
  runProgram
} from "./src-core-run-program.shared.js";

// src/core/git.ts
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
function gitIn(folder, env = process.env, signal) {
  const options = { cwd: folder, env: { ...env, GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" }, signal };
  return async (...args) => (await runProgram("git", args, options)).trimEnd();
}
function ask(git, ...args) {
  return git(...args).catch(() => void 0);
}
function checkoutAround(folder, mark = ".git") {
  if (existsSync(join(folder, mark))) return folder;
  return dirname(folder) === folder ? void 0 : checkoutAround(dirname(folder), mark);
}
function shortCommit(commit) {
  return commit.slice(0, 7);
}

export {
  gitIn,
  ask,
  checkoutAround,
  shortCommit
};

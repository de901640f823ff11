#!/usr/bin/env node
import {
  interruptSignal,
  keepCompiledCode
} from "./src-entry-process-compile-cache.shared.js";
import {
  userCacheFolder
} from "./src-core-native-cache-folder.shared.js";

// src/entry/cli/index.ts
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {
});
var args = process.argv.slice(2);
if (!args.includes("--no-cache")) keepCompiledCode(userCacheFolder(process.env));
var { run } = await import("./src-entry-cli-run.js");
process.exitCode = await run(args, {
  env: process.env,
  stdout: process.stdout,
  stderr: process.stderr,
  signal: interruptSignal()
});

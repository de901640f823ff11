import {
  codeOf,
  failure
} from "./src-core-problems.shared.js";

// src/entry/options/flag-file.ts
import { readFileSync } from "node:fs";
function readFlagFile(flag, path) {
  try {
    return readFileSync(path);
  } catch (error) {
    const named = path.length < 200 && !/\n|PRIVATE KEY|^\w+=/.test(path) ? ` "${path}"` : "";
    throw failure(
      `Cannot read the file${named} that --${flag} names (${codeOf(error)}).`,
      "Give the path of a file, not its text."
    );
  }
}

export {
  readFlagFile
};

import {
  codeOf
} from "./src-core-problems.shared.js";

// src/entry/scaffold/create-file.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
function createFile(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}

export {
  createFile
};

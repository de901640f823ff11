// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "331da39b9c8911b8" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

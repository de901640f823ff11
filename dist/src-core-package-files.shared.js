// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "f5d033457ff40af8" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

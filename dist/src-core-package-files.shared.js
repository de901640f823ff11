// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "1c88fdde85bd8cf8" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "f02958390615d1c6" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

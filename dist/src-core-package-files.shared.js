// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "78215133324575a2" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

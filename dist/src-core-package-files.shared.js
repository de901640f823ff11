// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "4465f0757deadb4f" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

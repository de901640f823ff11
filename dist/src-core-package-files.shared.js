// src/core/package-files.ts
import { fileURLToPath } from "node:url";
var bundleId = true ? "bc7cd2828393e597" : void 0;
function packagePath(name) {
  return fileURLToPath(new URL(`${bundleId ? ".." : "../.."}/${name}`, import.meta.url));
}

export {
  bundleId,
  packagePath
};

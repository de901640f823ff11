import {
  fingerprint
} from "./src-core-hash.shared.js";

// src/theme/theme.ts
function themeFingerprint(theme, test) {
  return fingerprint(
    [...theme].filter(([name]) => test(name)).map(([name, file]) => [name, file.hash, file.replaces?.hash])
  );
}

export {
  themeFingerprint
};

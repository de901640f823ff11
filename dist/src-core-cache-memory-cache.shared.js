import {
  outputFile
} from "./src-core-build.shared.js";

// src/core/cache/memory-cache.ts
function memoryCache() {
  const values = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  return {
    get: (key) => JSON.parse(values.get(key)?.toString() ?? "[]")[0],
    set: (key, value) => void values.set(key, Buffer.from(JSON.stringify([value]))),
    has: (key) => values.has(key),
    getBytes: (key) => values.get(key),
    setBytes: (key, bytes) => void values.set(key, Buffer.from(bytes)),
    getFile: (key) => files.get(key),
    setFile(key, content) {
      const bytes = Buffer.from(content);
      const file = outputFile(bytes);
      values.set(key, bytes);
      files.set(key, file);
      return file;
    }
  };
}

export {
  memoryCache
};

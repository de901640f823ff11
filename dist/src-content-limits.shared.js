// src/content/limits.ts
var MEGABYTE = 1024 * 1024;
var LIMITS = {
  markdownBytes: 5 * MEGABYTE,
  frontMatterLength: MEGABYTE / 4,
  dataFileBytes: 20 * MEGABYTE,
  dataDepth: 100,
  yamlAliases: 1e3,
  folderDepth: 50,
  folderLinks: 1e3,
  /** File systems allow 255 bytes in a name, and a compressed copy adds `.gz`. */
  nameBytes: 250,
  pathBytes: 1e3,
  imageBytes: 200 * MEGABYTE,
  imagePixels: 25e7
};

export {
  MEGABYTE,
  LIMITS
};

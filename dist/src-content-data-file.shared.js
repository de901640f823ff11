// src/content/data-file.ts
function pathKey(keys) {
  return keys.map((key) => `	${String(key)}`).join("");
}
function lineAt(lines, keys) {
  return lines[pathKey(keys)] ?? (keys.length > 0 ? lineAt(lines, keys.slice(0, -1)) : 1);
}
function toDataFile({ file, data, lines }) {
  return { file, data, lineOf: (keys) => lineAt(lines, keys) };
}
function isMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function toList(value) {
  if (value === void 0) return [];
  return Array.isArray(value) ? value : [value];
}

export {
  pathKey,
  lineAt,
  toDataFile,
  isMap,
  toList
};

import {
  oneOf
} from "./src-entry-options-table.shared.js";

// src/entry/options/option.ts
function camelCase(name) {
  return name.replace(/-(.)/g, (_dash, letter) => letter.toUpperCase());
}
function valueFrom(option, text = option.default) {
  if (!option.value) return text !== void 0 && oneOf("true", "false")(text) === "true";
  return text !== void 0 && option.parse ? option.parse(text) : text;
}
function valuesOf(group, values) {
  const names = Object.keys(group).map(camelCase);
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
}

export {
  camelCase,
  valueFrom,
  valuesOf
};

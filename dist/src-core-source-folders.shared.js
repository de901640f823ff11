// src/core/source-folders.ts
import { sep } from "node:path";
var SOURCE_FOLDERS = ["content", "static", "layouts"];
function isWithin(inner, outer) {
  return (inner + sep).startsWith(outer + sep);
}
function overlap(one, other) {
  return isWithin(one, other) || isWithin(other, one);
}

export {
  SOURCE_FOLDERS,
  isWithin,
  overlap
};

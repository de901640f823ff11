import{a}from"./lib.mdast-util-to-string-index.shared.js";import"./lib.runtime.js";export{a as toString};

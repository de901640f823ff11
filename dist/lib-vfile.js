import{c as a}from"./lib.unist-util-stringify-position-index.shared.js";import"./lib.runtime.js";export{a as VFile};

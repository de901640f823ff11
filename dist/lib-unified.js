import{a}from"./lib.bail-index.shared.js";import"./lib.unist-util-stringify-position-index.shared.js";import"./lib.runtime.js";export{a as unified};

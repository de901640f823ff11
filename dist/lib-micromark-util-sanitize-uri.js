import{a,b}from"./lib.micromark-util-encode-index.shared.js";import"./lib.micromark-util-character-index.shared.js";import"./lib.runtime.js";export{b as normalizeUri,a as sanitizeUri};

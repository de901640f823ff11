import{a}from"./lib.shikijs-langs-bibtex.shared.js";import"./lib.runtime.js";export{a as default};

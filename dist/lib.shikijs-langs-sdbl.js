import{a}from"./lib.shikijs-langs-sdbl.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-javascript.shared.js";import"./lib.runtime.js";export{a as default};

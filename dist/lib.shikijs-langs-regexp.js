import{a}from"./lib.shikijs-langs-regexp.shared.js";import"./lib.runtime.js";export{a as default};

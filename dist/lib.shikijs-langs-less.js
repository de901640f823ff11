import{a}from"./lib.shikijs-langs-less.shared.js";import"./lib.runtime.js";export{a as default};

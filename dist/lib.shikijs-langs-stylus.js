import{a}from"./lib.shikijs-langs-stylus.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-postcss.shared.js";import"./lib.runtime.js";export{a as default};

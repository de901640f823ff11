import{a}from"./lib.shikijs-langs-jsx.shared.js";import"./lib.runtime.js";export{a as default};

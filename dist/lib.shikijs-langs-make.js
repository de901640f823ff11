import{a}from"./lib.shikijs-langs-make.shared.js";import"./lib.runtime.js";export{a as default};

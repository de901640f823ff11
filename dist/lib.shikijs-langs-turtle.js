import{a}from"./lib.shikijs-langs-turtle.shared.js";import"./lib.runtime.js";export{a as default};

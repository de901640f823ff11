import{a}from"./lib.shikijs-langs-c.shared.js";import"./lib.runtime.js";export{a as default};

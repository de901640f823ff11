import{a}from"./lib.shikijs-langs-bat.shared.js";import"./lib.runtime.js";export{a as default};

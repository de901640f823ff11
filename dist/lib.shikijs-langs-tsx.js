import{a}from"./lib.shikijs-langs-tsx.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-go.shared.js";import"./lib.runtime.js";export{a as default};

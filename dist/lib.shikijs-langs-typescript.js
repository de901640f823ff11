import{a}from"./lib.shikijs-langs-typescript.shared.js";import"./lib.runtime.js";export{a as default};

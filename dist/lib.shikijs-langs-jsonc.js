import{a}from"./lib.shikijs-langs-jsonc.shared.js";import"./lib.runtime.js";export{a as default};

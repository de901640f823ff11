import{a}from"./lib.shikijs-langs-shellscript.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-powershell.shared.js";import"./lib.runtime.js";export{a as default};

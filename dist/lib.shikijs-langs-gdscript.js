import{a}from"./lib.shikijs-langs-gdscript.shared.js";import"./lib.runtime.js";export{a as default};

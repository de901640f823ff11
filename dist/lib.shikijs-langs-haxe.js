import{a}from"./lib.shikijs-langs-haxe.shared.js";import"./lib.runtime.js";export{a as default};

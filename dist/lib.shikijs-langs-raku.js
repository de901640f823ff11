import{a}from"./lib.shikijs-langs-raku.shared.js";import"./lib.runtime.js";export{a as default};

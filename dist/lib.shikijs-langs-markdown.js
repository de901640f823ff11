import{a}from"./lib.shikijs-langs-markdown.shared.js";import"./lib.runtime.js";export{a as default};

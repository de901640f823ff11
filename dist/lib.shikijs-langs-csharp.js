import{a}from"./lib.shikijs-langs-csharp.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-dart.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-scala.shared.js";import"./lib.runtime.js";export{a as default};

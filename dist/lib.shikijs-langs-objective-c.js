import{a}from"./lib.shikijs-langs-objective-c.shared.js";import"./lib.runtime.js";export{a as default};

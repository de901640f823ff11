import{a}from"./lib.shikijs-langs-swift.shared.js";import"./lib.runtime.js";export{a as default};

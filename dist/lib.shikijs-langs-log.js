import{a}from"./lib.shikijs-langs-log.shared.js";import"./lib.runtime.js";export{a as default};

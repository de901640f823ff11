import{a}from"./lib.shikijs-langs-json.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-coffee.shared.js";import"./lib.shikijs-langs-javascript.shared.js";import"./lib.runtime.js";export{a as default};

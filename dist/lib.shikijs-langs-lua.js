import{a}from"./lib.shikijs-langs-lua.shared.js";import"./lib.shikijs-langs-c.shared.js";import"./lib.runtime.js";export{a as default};

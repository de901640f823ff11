import{a}from"./lib.shikijs-langs-sql.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-csv.shared.js";import"./lib.runtime.js";export{a as default};

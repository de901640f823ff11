import{a}from"./lib.shikijs-langs-ini.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-vb.shared.js";import"./lib.runtime.js";export{a as default};

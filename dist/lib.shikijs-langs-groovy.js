import{a}from"./lib.shikijs-langs-groovy.shared.js";import"./lib.runtime.js";export{a as default};

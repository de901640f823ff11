import{a}from"./lib.shikijs-langs-java.shared.js";import"./lib.runtime.js";export{a as default};

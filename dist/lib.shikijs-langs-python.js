import{a}from"./lib.shikijs-langs-python.shared.js";import"./lib.runtime.js";export{a as default};

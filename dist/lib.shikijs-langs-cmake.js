import{a}from"./lib.shikijs-langs-cmake.shared.js";import"./lib.runtime.js";export{a as default};

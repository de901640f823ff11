import{a}from"./lib.shikijs-langs-gdshader.shared.js";import"./lib.runtime.js";export{a as default};

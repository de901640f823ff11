import{a}from"./lib.shikijs-langs-hlsl.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-glsl.shared.js";import"./lib.shikijs-langs-c.shared.js";import"./lib.runtime.js";export{a as default};

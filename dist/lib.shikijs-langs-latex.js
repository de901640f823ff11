import{a}from"./lib.shikijs-langs-latex.shared.js";import"./lib.shikijs-langs-tex.shared.js";import"./lib.shikijs-langs-r.shared.js";import"./lib.runtime.js";export{a as default};

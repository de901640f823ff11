import{a}from"./lib.shikijs-langs-scss.shared.js";import"./lib.shikijs-langs-css.shared.js";import"./lib.runtime.js";export{a as default};

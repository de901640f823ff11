import{a}from"./lib.shikijs-langs-rust.shared.js";import"./lib.runtime.js";export{a as default};

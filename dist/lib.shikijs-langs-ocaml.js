import{a}from"./lib.shikijs-langs-ocaml.shared.js";import"./lib.runtime.js";export{a as default};

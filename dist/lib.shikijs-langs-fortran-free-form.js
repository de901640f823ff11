import{a}from"./lib.shikijs-langs-fortran-free-form.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-verilog.shared.js";import"./lib.runtime.js";export{a as default};

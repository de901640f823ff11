import{a}from"./lib.shikijs-langs-system-verilog.shared.js";import"./lib.runtime.js";export{a as default};

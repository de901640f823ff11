import{a}from"./lib.shikijs-langs-zig.shared.js";import"./lib.runtime.js";export{a as default};

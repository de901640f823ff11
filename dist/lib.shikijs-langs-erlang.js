import{a}from"./lib.shikijs-langs-erlang.shared.js";import"./lib.shikijs-langs-markdown.shared.js";import"./lib.runtime.js";export{a as default};

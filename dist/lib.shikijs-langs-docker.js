import{a}from"./lib.shikijs-langs-docker.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-yaml.shared.js";import"./lib.runtime.js";export{a as default};

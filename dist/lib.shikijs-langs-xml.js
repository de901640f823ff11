import{a}from"./lib.shikijs-langs-xml.shared.js";import"./lib.shikijs-langs-java.shared.js";import"./lib.runtime.js";export{a as default};

import{a}from"./lib.shikijs-langs-clojure.shared.js";import"./lib.runtime.js";export{a as default};

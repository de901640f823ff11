import{a}from"./lib.shikijs-langs-nextflow-groovy.shared.js";import"./lib.runtime.js";export{a as default};

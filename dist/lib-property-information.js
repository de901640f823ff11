import{a,b,c,d,e}from"./lib.property-information-index.shared.js";import"./lib.runtime.js";export{c as find,b as hastToReact,d as html,a as normalize,e as svg};

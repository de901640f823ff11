import{a}from"./lib.shikijs-langs-git-commit.shared.js";import"./lib.shikijs-langs-diff.shared.js";import"./lib.runtime.js";export{a as default};

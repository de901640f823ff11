// src/core/suggest.ts
import { distance } from "./lib-fastest-levenshtein.js";
function looseKey(key) {
  return key.toLowerCase().replace(/[\s_\-\u200b-\u200f\ufeff]/g, "");
}
function suggest(word, known) {
  const typed = looseKey(word);
  const scored = known.map((candidate) => ({ candidate, slips: countSlips(typed, looseKey(candidate)) }));
  const near = scored.filter(({ candidate, slips }) => slips <= (candidate.length < 8 ? 1 : 2));
  return near.sort((a, b) => a.slips - b.slips)[0]?.candidate;
}
function didYouMean(word, known) {
  const meant = suggest(word, known);
  return meant ? ` Did you mean ${meant}?` : "";
}
function countSlips(a, b) {
  const edits = distance(a, b);
  const letters = (word) => [...word].sort().join("");
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}

export {
  looseKey,
  suggest,
  didYouMean
};

// src/render/search/stored-index.ts
var LARGEST_BATCH = 500;
function readStoredIndex(cache, language) {
  return cache.get(`search:${language}`);
}
function storeIndex(cache, language, index) {
  cache.set(`search:${language}`, index);
}

export {
  LARGEST_BATCH,
  readStoredIndex,
  storeIndex
};

// src/content/outcome.ts
function refused(place, message, hint) {
  return { problems: [{ severity: "error", ...place, message, hint }] };
}
async function remember(cache, key, compute) {
  const known = cache.get(key);
  if (known !== void 0) return known;
  const value = JSON.parse(JSON.stringify(await compute()));
  cache.set(key, value);
  return value;
}

export {
  refused,
  remember
};

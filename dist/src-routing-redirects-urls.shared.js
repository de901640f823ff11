// src/routing/redirects/urls.ts
function manifestKey({ path, parameters, isPrefix }) {
  if (isPrefix) return `${path}*`;
  const pairs = parameters.map(({ name, value }) => value === void 0 ? name : `${name}=${value}`);
  return pairs.length > 0 ? `${path}?${pairs.join("&")}` : path;
}
function urlRecord({ location }, source) {
  return location === void 0 ? { kind: "gone", source } : { kind: "redirect", source, to: location.replace("$1", "*") };
}
function redirectUrls(table) {
  return Object.fromEntries(table.urls);
}

export {
  manifestKey,
  urlRecord,
  redirectUrls
};

import {
  encodePath
} from "./src-core-urls.shared.js";

// src/routing/redirects/urls.ts
function manifestKey({ path, parameters, isPrefix }) {
  if (isPrefix) return `${path}*`;
  const pairs = parameters.map(({ name, value }) => value === void 0 ? name : `${name}=${value}`);
  return pairs.length > 0 ? `${path}?${pairs.join("&")}` : path;
}
function requestFor(key, rest) {
  const [, path = "", query] = /^([^?]*)(?:\?(.*))?$/s.exec(key) ?? [];
  if (query !== void 0) return `${encodePath(path)}?${query.replace(/[^&=]+/g, encodePath)}`;
  return path.endsWith("*") ? encodePath(path.slice(0, -1)) + rest : encodePath(path);
}
function urlRecord({ location }, source) {
  return location === void 0 ? { kind: "gone", source } : { kind: "redirect", source, to: location.replace("$1", "*") };
}
function redirectUrls(table) {
  return Object.fromEntries(table.urls);
}

export {
  manifestKey,
  requestFor,
  urlRecord,
  redirectUrls
};

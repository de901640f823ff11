import {
  percentEncode
} from "./src-routing-patterns.shared.js";
import {
  decodePath,
  urlOf
} from "./src-core-urls.shared.js";

// src/routing/table.ts
var MAX_TEXT_BYTES = 3900;
var NON_ASCII = /[^\0-\x7f]/;
function foldCase(text) {
  return NON_ASCII.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
}
function unicodeForms(text) {
  return NON_ASCII.test(text) ? [.../* @__PURE__ */ new Set([text.normalize("NFC"), text.normalize("NFD")])] : [text];
}
function findRule({ rules }, key) {
  const alike = rules.get(foldCase(key));
  return alike?.find((rule) => rule.key === key) ?? alike?.find((rule) => !rule.exactCase);
}
function addRule({ rules }, rule) {
  const folded = foldCase(rule.key);
  const alike = rules.get(folded);
  if (!alike) rules.set(folded, [rule]);
  else if (alike.every(({ key }) => key !== rule.key)) {
    alike.push(alike.some(({ exactCase }) => !exactCase) ? { ...rule, exactCase: true } : rule);
  }
}
function isLive(live, path) {
  if (path.endsWith("/index.html")) return live.has(path) || live.has(path.slice(0, -"index.html".length));
  return live.has(path);
}

// src/routing/address.ts
import { posix } from "node:path";
var ANY_REST = "any-rest-of-the-path";
var WEB_HOST = /^https?:\/\/[^/?#]*/i;
var SCHEME = /^[a-z][a-z0-9+.-]*:/i;
function splitUrl(url) {
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url) ?? [];
  return { path, query, fragment };
}
function joinUrl(path, query, fragment) {
  return `${path}${query ? `?${query}` : ""}${fragment}`;
}
function pathKey(path) {
  return path.replace(/\/(?:index\.html)?$/, "");
}
function withoutBase(path, basePath) {
  const base = basePath && decodePath(basePath);
  return base && `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) || "/" : path;
}
function cleanPath(written) {
  const path = written.includes("%") || NON_ASCII.test(written) ? decodePath(written.toWellFormed()) : written;
  return /^[^/]|^$|\/[/.]/.test(path) ? posix.normalize(`/${path}`) : path;
}
function oldPath(written, basePath) {
  return withoutBase(cleanPath(written.replace(WEB_HOST, "")), basePath);
}
function parseParameter(text) {
  const [name = "", ...value] = text.split("=").map((part) => decodePath(part.replaceAll("+", " ")));
  return { name, value: value.length > 0 ? value.join("=") : void 0, text };
}
function parseSource(written, basePath) {
  const { path, query } = splitUrl(written.trim().replace(WEB_HOST, ""));
  const parameters = query.split("&").map(parseParameter).filter(({ name }) => name !== "").sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const isPrefix = path.endsWith("*") && parameters.length === 0;
  return { path: oldPath(isPrefix ? path.slice(0, -1) : path, basePath), parameters, isPrefix };
}
function encodeUnsafe(url) {
  return url.replace(/%(?![0-9a-f]{2})|[^\w\-.~!&'()*+,;=:@/?#%[\]]+/gi, percentEncode);
}
function sitePath(path, basePath, live) {
  const stripped = withoutBase(path, basePath);
  const spellings = [stripped, path].flatMap((one) => [one, `${one}/`, pathKey(one)]);
  return spellings.find((one) => isLive(live, one)) ?? stripped;
}
function outsideTarget(text, origin) {
  const url = URL.parse(text, text.startsWith("//") ? origin : void 0);
  if (!url || (url.protocol + url.username + url.password + url.host).includes(ANY_REST)) return void 0;
  const { path, query, fragment } = splitUrl(encodeUnsafe(url.href));
  return joinUrl(path, query, fragment);
}
function ownTarget(text, basePath, live) {
  const { path, query, fragment } = splitUrl(text);
  const found = sitePath(cleanPath(path), basePath, live);
  return joinUrl(urlOf({ basePath }, found), encodeUnsafe(query), encodeUnsafe(fragment));
}
function parseTarget(written, { isPrefix }, { baseUrl, basePath, origin }, live) {
  const text = isPrefix ? written.trim().replace(/\*|:splat/, ANY_REST) : written.trim();
  if (text === "") return void 0;
  const isOwn = text.startsWith(baseUrl) && /^(?:[/?#]|$)/.test(text.slice(baseUrl.length));
  const isOutside = !isOwn && (SCHEME.test(text) || text.startsWith("//"));
  const location = isOutside ? outsideTarget(text, origin) : ownTarget(isOwn ? text.slice(origin.length) : text, basePath, live);
  return location && withRestGroup(location);
}
function withRestGroup(location) {
  return location.replace(ANY_REST, () => "$1");
}

export {
  MAX_TEXT_BYTES,
  NON_ASCII,
  foldCase,
  unicodeForms,
  findRule,
  addRule,
  isLive,
  ANY_REST,
  splitUrl,
  joinUrl,
  pathKey,
  withoutBase,
  oldPath,
  parseSource,
  parseTarget,
  withRestGroup
};

// src/core/urls.ts
var PLAIN_PATH = /^[\w\-./~]*$/;
function encodePath(path) {
  if (PLAIN_PATH.test(path)) return path;
  const encode = (segment) => encodeURIComponent(segment.toWellFormed()).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`
  );
  return path.split("/").map(encode).join("/");
}
function decodePath(url) {
  const decoded = url.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
  return decoded.normalize("NFC");
}
function basePathOf(baseUrl) {
  return URL.parse(baseUrl)?.pathname.replace(/\/+$/, "") ?? "";
}
function urlOf({ basePath }, path) {
  return basePath + encodePath(path);
}
function absolute({ origin }, url) {
  return url.startsWith("/") && !url.startsWith("//") ? origin + url : url;
}
function compareText(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}
var HASHED_PATH = /^\/(?:assets\/.+\.[0-9a-f]{12}\.[a-z0-9]+|pagefind\/.+\.pf_(?:fragment|index|filter|meta))$/;

export {
  encodePath,
  decodePath,
  basePathOf,
  urlOf,
  absolute,
  compareText,
  HASHED_PATH
};

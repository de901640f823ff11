import {
  encodePath
} from "./src-core-urls.shared.js";

// src/routing/patterns.ts
function literal(text) {
  return text.replace(
    /[\^.*+?()[\]{}|]|[\\"$]|[^ -~\u0080-\u{10ffff}]/gu,
    (mark) => /[\^.*+?()[\]{}|]/.test(mark) ? `\\${mark}` : `\\x${mark.charCodeAt(0).toString(16).padStart(2, "0")}`
  ).toWellFormed();
}
function anyOf(patterns) {
  const distinct = [...new Set(patterns)];
  return distinct.length === 1 ? distinct.join("") : `(?:${distinct.join("|")})`;
}
function percentEncode(text) {
  return Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
}
function rawPath(path) {
  return path.replace(/[^\0-\x7f]+|[^a-z0-9_-]/gi, (run) => {
    if (run === "/") return "/+";
    const encoded = percentEncode(run);
    const plain = /[\0- %?#]/.test(run) ? [] : [literal(run)];
    return run === "." ? literal(run) : anyOf([...plain, encoded, encoded.toLowerCase()]);
  });
}
function hasParameter(pair) {
  return `(?=(?:[^ ]*&)?${pair}[& ])`;
}
function atPath(path) {
  return `[^ ]* ${path}$`;
}
function querySpellings(text) {
  const strict = encodePath(text).replaceAll("/", "%2F");
  const loose = text.toWellFormed().replace(/[^!-~]+|["#%&'+<>]/g, percentEncode);
  const spellings = [strict, encodeURIComponent(text.toWellFormed()), loose];
  return [...spellings, ...spellings.map((spelling) => spelling.replaceAll("%20", "+"))];
}

export {
  literal,
  anyOf,
  percentEncode,
  rawPath,
  hasParameter,
  atPath,
  querySpellings
};

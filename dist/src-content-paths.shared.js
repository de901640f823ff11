import {
  LIMITS
} from "./src-content-limits.shared.js";

// src/content/paths.ts
function pathFault(path) {
  const segments = path.split("/");
  if (segments.includes("..")) return 'has a ".." part';
  if (segments.some((segment) => segment.startsWith("."))) return "has a part that begins with a dot";
  if (/^[a-z][a-z0-9+.-]*:\/\//i.test(path)) return "is a full URL";
  const [sign] = /[?#\\]/.exec(path) ?? [];
  if (sign) return `holds "${sign}"`;
  return nameFault(path);
}
function nameFault(path) {
  if (new RegExp("\\p{Cc}", "u").test(path) || !path.isWellFormed()) return "holds a control character";
  if (Buffer.byteLength(path) > LIMITS.pathBytes) return `is longer than the limit of ${LIMITS.pathBytes} bytes`;
  const tooLong = path.split("/").some((segment) => Buffer.byteLength(segment) > LIMITS.nameBytes);
  return tooLong ? `has a part longer than the limit of ${LIMITS.nameBytes} bytes` : void 0;
}
function pagePath(...parts) {
  const segments = parts.flatMap((part) => part.split("/")).filter(Boolean);
  if (segments.at(-1) === "index.html") return pagePath(...segments.slice(0, -1));
  const path = `/${segments.join("/")}`;
  return segments.length === 0 || path.endsWith(".html") ? path : `${path}/`;
}

export {
  pathFault,
  nameFault,
  pagePath
};

import {
  contentSecurityPolicy
} from "./src-routing-csp.shared.js";
import {
  pathOfFile
} from "./src-routing-address.shared.js";

// src/routing/headers.ts
var CSP_HEADER = "Content-Security-Policy";
var FIXED_HEADERS = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "SAMEORIGIN",
  "Referrer-Policy": "strict-origin-when-cross-origin",
  "Permissions-Policy": "camera=(), geolocation=(), microphone=(), payment=(), usb=()"
};
function securityHeaders(config, { contactPage }) {
  return { [CSP_HEADER]: contentSecurityPolicy(config, contactPage), ...FIXED_HEADERS };
}
function siteHeaders(config, contactPaths) {
  const contact = { paths: contactPaths.toSorted(), policy: contentSecurityPolicy(config, true) };
  return { all: securityHeaders(config, { contactPage: false }), contact };
}
function headersFor({ all, contact }, file) {
  return file && contact?.paths.includes(pathOfFile(file)) ? { ...all, [CSP_HEADER]: contact.policy } : all;
}

export {
  CSP_HEADER,
  FIXED_HEADERS,
  securityHeaders,
  siteHeaders,
  headersFor
};

import {
  isoTime,
  nonEmpty,
  webAddress
} from "./src-entry-options-values.shared.js";
import {
  countUrls
} from "./src-entry-report-describe.shared.js";
import {
  userCacheFolder
} from "./src-core-native-cache-folder.shared.js";
import {
  fingerprint
} from "./src-core-hash.shared.js";

// src/entry/cli/build-options.ts
import { basename, join, resolve } from "node:path";
var SITE_OPERAND = { usage: "[SITE]", min: 0, max: 1 };
var BUILD_FLAGS = {
  cache: { value: "DIR", parse: nonEmpty, help: "Where to keep work between runs (default: in your cache folder)" },
  "no-cache": { help: "Read and keep nothing between runs" },
  "base-url": { value: "URL", parse: webAddress, help: "The site's address, in place of base_url" },
  now: { value: "ISO", parse: isoTime, help: "The time that decides which posts are due (default: the clock)" },
  drafts: { help: "Include drafts" },
  future: { help: "Include scheduled posts" },
  strict: { help: "Treat warnings as errors" }
};
function siteCacheFolder(site, env) {
  return join(userCacheFolder(env), "sites", `${basename(site).slice(0, 40)}-${fingerprint(site).slice(0, 12)}`);
}
function buildOptions(folder, flags, { env, signal, output, tools }) {
  const site = resolve(folder ?? ".");
  output.useSite(site);
  return {
    site,
    cache: flags["no-cache"] ? void 0 : resolve(flags.cache ?? siteCacheFolder(site, env)),
    baseUrl: flags["base-url"],
    now: flags.now ?? /* @__PURE__ */ new Date(),
    drafts: flags.drafts,
    future: flags.future,
    strict: flags.strict,
    tools,
    signal,
    onProgress: output.progress
  };
}
function buildData({ manifest, timings }, output) {
  return { url: manifest.baseUrl, ...countUrls(manifest), output, nextPublishAt: manifest.nextPublishAt, timings };
}

export {
  SITE_OPERAND,
  BUILD_FLAGS,
  buildOptions,
  buildData
};

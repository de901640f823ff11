import {
  outputFile
} from "./src-core-build.shared.js";
import {
  splitFrontMatter
} from "./src-content-entries-split-front-matter.shared.js";
import {
  decodeText
} from "./src-content-decode-text.shared.js";
import {
  unifySpellings
} from "./src-content-terms.shared.js";
import {
  fingerprint,
  sha256
} from "./src-core-hash.shared.js";
import {
  compareText
} from "./src-core-urls.shared.js";
import {
  lazy
} from "./src-core-memoize.shared.js";
import {
  LIMITS,
  MEGABYTE
} from "./src-content-limits.shared.js";
import {
  isMap,
  toDataFile
} from "./src-content-data-file.shared.js";
import {
  refused,
  remember
} from "./src-content-outcome.shared.js";
import {
  codeOf,
  isError,
  messageOf
} from "./src-core-problems.shared.js";

// src/core/cache/memory-cache.ts
function memoryCache() {
  const values = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  return {
    get: (key) => JSON.parse(values.get(key)?.toString() ?? "[]")[0],
    set: (key, value) => void values.set(key, Buffer.from(JSON.stringify([value]))),
    getBytes: (key) => values.get(key),
    setBytes: (key, bytes) => void values.set(key, Buffer.from(bytes)),
    getFile: (key) => files.get(key),
    setFile(key, content) {
      const bytes = Buffer.from(content);
      const file = outputFile(bytes);
      values.set(key, bytes);
      files.set(key, file);
      return file;
    }
  };
}

// src/content/load-site.ts
import { existsSync } from "node:fs";
import { join as join2, posix as posix3, resolve } from "node:path";

// src/content/read-source.ts
import { closeSync, fstatSync, openSync, readFileSync } from "node:fs";
function readBytes({ file, absolutePath }, limit) {
  let descriptor;
  try {
    descriptor = openSync(absolutePath, "r");
    const { size } = fstatSync(descriptor);
    if (size <= limit) return { value: readFileSync(descriptor), problems: [] };
    const message = `This file has ${Math.ceil(size / MEGABYTE)} MB; the limit is ${limit / MEGABYTE} MB.`;
    return refused({ file }, message, "Make it smaller, or list it under `exclude`.");
  } catch (error) {
    return { problems: [unreadable(file, error)] };
  } finally {
    if (descriptor !== void 0) closeSync(descriptor);
  }
}
function readText(source, limit) {
  const { value: bytes, problems } = readBytes(source, limit);
  if (!bytes) return { problems };
  const decoded = decodeText(bytes, source.file);
  if (decoded.text === void 0) return decoded;
  return { value: { file: source.file, text: decoded.text }, problems: [] };
}
function unreadable(file, error) {
  return {
    severity: "error",
    file,
    message: `This cannot be read (${codeOf(error) ?? messageOf(error)}).`,
    hint: file.includes("\uFFFD") ? "Its name is not UTF-8: rename it." : "Check its permissions."
  };
}

// src/content/config/load-config.ts
var SITE_FILE = "content/_site.yaml";
function readDataFile(files, name) {
  const pattern = new RegExp(`^content/_${name}\\.ya?ml$`, "i");
  const [source, twin] = files.filter(({ file }) => pattern.test(file));
  if (source && twin) return refused({ file: twin.file }, `${source.file} exists too.`, "Keep one of them.");
  return source ? readText(source, LIMITS.dataFileBytes) : { problems: [] };
}
async function loadConfig(files, cache, baseUrl) {
  const site = readDataFile(files, "site");
  const routes = readDataFile(files, "routes");
  const tags = readDataFile(files, "tags");
  const problems = [...site.problems, ...routes.problems, ...tags.problems];
  if (site.problems.some(isError)) return { problems };
  if (!site.value && !baseUrl) return { problems: [missingSiteFile(files), ...problems] };
  const sources = {
    site: site.value ?? { file: SITE_FILE, text: "" },
    routes: routes.value,
    tags: tags.value,
    baseUrl
  };
  const read = await remember(
    cache,
    `config:${fingerprint(sources)}`,
    async () => (await import("./src-content-config-read-config.js")).readConfig(sources)
  );
  return { value: read.value, problems: [...problems, ...read.problems] };
}
function missingSiteFile(files) {
  const near = files.find(({ file }) => /^content\/_?(?:site|config)\.(?:ya?ml|toml)(?:\.txt)?$/i.test(file));
  const hint = near ? `Rename ${near.file} to that.` : "Create it with the line: base_url: https://example.com";
  return { severity: "error", file: SITE_FILE, message: `There is no ${SITE_FILE}.`, hint };
}
async function loadRedirectsFile(files, cache) {
  const { value: source, problems } = readDataFile(files, "redirects");
  if (!source) return { problems };
  const parsed = await remember(
    cache,
    `yaml:${fingerprint(source)}`,
    async () => (await import("./src-content-yaml.js")).readYaml(source.text, source.file)
  );
  return { value: parsed.value && toDataFile(parsed.value), problems: parsed.problems };
}

// src/content/entries/hidden-folders.ts
import { posix } from "node:path";

// src/content/entries/entry-name.ts
var MARKDOWN_FILE = /\.(?:md|markdown)$/i;
var JEKYLL_FOLDER = /^_(?:posts|drafts)$/i;
var COMMON_LANGUAGE = new RegExp(
  "^(?:ar|bg|bn|ca|cs|da|de|el|en|es|et|fa|fi|fr|he|hi|hr|hu|id|it|ja|ko|lt|lv|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sr|sv|th|tr|uk|vi|zh)(?:[-_](?:br|pt|us|gb|ca|mx|cn|tw|hk|at|ch|hans|hant))?$",
  "i"
);
function nameEntry(file, locales, plain = false) {
  const folders = file.replace(MARKDOWN_FILE, "").split("/").slice(1);
  const base = folders.pop() ?? "";
  const { stem, language } = plain ? { stem: base, language: void 0 } : splitLanguage(base, locales);
  const isIndex = /^_index$/i.test(stem);
  if (stem.startsWith("_") && !isIndex) return void 0;
  const ownsFolder = isIndex || /^(?:index)?$/i.test(stem);
  const names = ownsFolder ? folders : [...folders, stem];
  const inBlog = /^blog$/i.test(names[0] ?? "") || folders.some((folder) => JEKYLL_FOLDER.test(folder));
  const parents = names.filter(
    (name2, depth) => !JEKYLL_FOLDER.test(name2) && !(depth === 0 && /^(?:blog|pages)$/i.test(name2))
  );
  const [, day, name = ""] = /^(?:(\d{4}-\d\d?-\d\d?)[-_ ]+(?=.))?(.*)$/s.exec(parents.pop() ?? "") ?? [];
  const locale = findLocale(language, locales);
  return {
    file,
    kind: isIndex || inBlog && !name && stem ? "index" : inBlog ? "post" : "page",
    locale: (locale ?? locales[0]).code,
    translationKey: ["content", ...names, ...isIndex ? ["_index"] : []].join("/"),
    parents,
    name,
    day: day ?? /^\d{4}-\d\d-\d\d$/.exec(name)?.[0],
    inBlog,
    ownsFolder,
    inDrafts: folders.some((folder) => /^_drafts$/i.test(folder)),
    otherLanguage: locale ? void 0 : language
  };
}
function splitLanguage(name, locales) {
  const [, index, named, language = ""] = /^(?:(_index)_|(.+)\.)?([^.]*)$/is.exec(name) ?? [];
  const isLanguage = index || findLocale(language, locales) || COMMON_LANGUAGE.test(language);
  return isLanguage ? { stem: index ?? named ?? "", language } : { stem: name };
}
function findLocale(code, locales) {
  const wanted = code?.toLowerCase().replaceAll("_", "-");
  return locales.find((locale) => locale.code.toLowerCase() === wanted);
}

// src/content/entries/hidden-folders.ts
var folderOf = ({ file }) => posix.dirname(file);
function hideNotes(entries, owners) {
  const shown = new Set([...owners].filter(({ status }) => status === "published").map(folderOf));
  const hidden = new Set([...owners].filter(({ kind }) => kind === "post").map(folderOf));
  for (const entry of entries) {
    const isNote = !owners.has(entry) && !entry.date && entry.data.slug === void 0 && entry.data.draft === void 0;
    if (isNote && hidden.has(folderOf(entry)) && !shown.has(folderOf(entry))) entry.status = "draft";
  }
}
function cascadeDrafts(entries, publishDrafts) {
  const sections = entries.filter(({ data: { cascade } }) => isMap(cascade) && cascade.draft === true).map(folderOf);
  for (const entry of entries) {
    if (entry.data.draft === false || !sections.some((folder) => entry.file.startsWith(`${folder}/`))) continue;
    entry.draft = true;
    if (!publishDrafts) entry.status = "draft";
  }
}
function withoutOrphans(media, all, entries, config) {
  const inUse = new Set(entries.map(folderOf));
  const orphaned = all.filter((source) => MARKDOWN_FILE.test(source.file) && !inUse.has(folderOf(source))).map(({ file }) => nameEntry(file, config.locales)).flatMap((name) => name?.ownsFolder && name.kind !== "index" ? [folderOf(name)] : []);
  const folders = new Set(orphaned);
  return media.filter(({ file }) => !folders.has(file.split("/files/", 1).join()));
}

// src/content/entries/load-entry.ts
var reader = lazy(() => import("./src-content-entries-read-entry.js"));
function entryLoader({ locales, timezone }, options) {
  const calendar = { timezone, languages: locales.map(({ code }) => code) };
  const settingsKey = fingerprint(calendar, locales);
  async function entry(source) {
    const { file, name } = source;
    const { value: bytes, problems } = readBytes(source, LIMITS.markdownBytes);
    if (!bytes) return { problems };
    const decoded = decodeText(bytes, file);
    if (decoded.text === void 0) return decoded;
    const { value: text, problems: splitProblems } = splitFrontMatter(decoded.text, file);
    if (!text) return { problems: splitProblems };
    const sourceHash = sha256(bytes);
    const read = await remember(options.cache, `entry:${fingerprint(sourceHash, name, settingsKey)}`, async () => {
      const locale = locales.find(({ code }) => code === name.locale) ?? locales[0];
      return (await reader()).readEntry(text, name, locale, calendar);
    });
    if (!read.value) return { problems: read.problems };
    const { head, skippedLines } = text;
    const body = blankOut(text.body, read.value.cut);
    const fromFile = { head, body, skippedLines, sourceHash, comments: [] };
    const value = Object.assign(read.value.fields, stateOf(read.value, options), fromFile);
    return { value, problems: read.problems };
  }
  async function comments(source) {
    const { value: text, problems } = readText(source, LIMITS.dataFileBytes);
    if (!text) return { problems };
    return remember(
      options.cache,
      `comments:${fingerprint(text, calendar)}`,
      async () => (await import("./src-content-entries-read-comments.js")).readComments(text, calendar)
    );
  }
  return { entry, comments };
}
function stateOf({ fields, schedule }, options) {
  const now = options.now.getTime();
  const { publishAt = now, expireAt = Number.POSITIVE_INFINITY, pinnedUntil = now } = schedule;
  const hidden = (fields.draft || fields.data.dynamic === true || expireAt <= now) && !options.drafts;
  const early = publishAt > now && !options.future;
  return { status: hidden ? "draft" : early ? "scheduled" : "published", pinned: now < pinnedUntil };
}
function blankOut(body, cut) {
  if (!cut) return body;
  return body.slice(0, cut[0]) + body.slice(...cut).replace(/[^\n]/g, "") + body.slice(cut[1]);
}

// src/content/entries/sort-files.ts
import { posix as posix2 } from "node:path";
var DATA_FILE = /^_.*\.ya?ml$/i;
function sortFiles(files, { locales, file: siteFile }) {
  const sorted = { entries: [], media: [], comments: /* @__PURE__ */ new Map(), problems: [] };
  const names = /* @__PURE__ */ new Map();
  for (const { file } of files) if (MARKDOWN_FILE.test(file)) names.set(file, nameEntry(file, locales));
  const neighbours = surveyNeighbours([...names.values()].filter((name) => name !== void 0));
  for (const source of files) {
    const base = posix2.basename(source.file);
    const name = names.get(source.file);
    if (/^_comments\.ya?ml$/i.test(base)) sorted.comments.set(posix2.dirname(source.file), source);
    else if (!names.has(source.file) || isAttachment(source.file, name, neighbours)) {
      if (!DATA_FILE.test(base) || source.file.includes("/files/")) sorted.media.push(source);
    } else if (name?.otherLanguage && isTranslation(name, neighbours)) {
      sorted.problems.push(unknownLanguage(name, siteFile));
    } else {
      const settled = name?.otherLanguage ? nameEntry(source.file, locales, true) : name;
      if (settled) sorted.entries.push({ ...source, name: settled });
    }
  }
  return sorted;
}
function surveyNeighbours(names) {
  const known = names.filter((name) => !name.otherLanguage);
  return {
    keys: new Set(known.map((name) => name.translationKey)),
    sharedFolders: new Set(known.filter((name) => !name.ownsFolder).map((name) => posix2.dirname(name.file)))
  };
}
function isAttachment(file, name, { keys }) {
  const at = file.lastIndexOf("/files/");
  return at >= 0 && (!name?.ownsFolder || keys.has(file.slice(0, at)));
}
function isTranslation(name, { keys, sharedFolders }) {
  if (name.kind === "index" || /\/index\.[^/]+$/i.test(name.file)) return true;
  if (!name.ownsFolder) return keys.has(name.translationKey);
  return name.name !== "" && (keys.has(name.translationKey) || !sharedFolders.has(posix2.dirname(name.file)));
}
function unknownLanguage({ file, otherLanguage }, siteFile) {
  return {
    severity: "warning",
    file,
    message: `"${otherLanguage}" is not one of the site's languages, so this file is left out.`,
    hint: `Add it to \`locales\` in ${siteFile}, or rename the file.`
  };
}

// src/content/exclude.ts
async function excludedBy(globs) {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("./lib-picomatch.js");
  const matcherOf = (list) => picomatch(list.flatMap(expand), { dot: true });
  const excluded = matcherOf(globs.filter((glob) => !glob.startsWith("!")));
  const kept = matcherOf(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  return (file) => {
    const names = [file, file.replace(/^content\//, "")];
    return names.some((name) => excluded(name)) && !names.some((name) => kept(name));
  };
}
function expand(written) {
  const glob = written.normalize("NFC").replace(/\/$/, "");
  const anchored = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
  return anchored ? [anchored, `${anchored}/**`] : [];
}

// src/content/walk.ts
import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
var HIDDEN = /^\.(?!well-known$)/;
var BACKUP = /~$|^#.*#$|^~\$|\.(?:bak|orig|rej|sw[op]|tmp)$/i;
var SYSTEM = /^(?:thumbs\.db|desktop\.ini|__macosx|icon\r)$|:Zone\.Identifier$/i;
function walkFolder(siteRoot, folder) {
  let walk;
  let start;
  try {
    walk = { realRoot: realpathSync(siteRoot), files: [], problems: [], ancestors: [], folderLinks: 0 };
    start = lstatSync(join(siteRoot, folder));
  } catch (error) {
    const missing = codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
    return { files: [], problems: missing ? [] : [unreadable(folder, error)] };
  }
  if (!start.isFile()) visit(walk, folder, join(walk.realRoot, folder), start);
  return { files: walk.files.sort((a, b) => compareText(a.file, b.file)), problems: walk.problems };
}
function visit(walk, file, absolutePath, kind) {
  try {
    if (kind.isFile()) walk.files.push({ file, absolutePath });
    else if (kind.isDirectory()) visitFolder(walk, file, absolutePath);
    else if (kind.isSymbolicLink()) followLink(walk, file, absolutePath);
  } catch (error) {
    walk.problems.push(unreadable(file, error));
  }
}
function visitFolder(walk, folder, absolutePath) {
  if (walk.ancestors.length >= LIMITS.folderDepth) {
    refuse(walk, folder, `Folders are nested deeper than the limit of ${LIMITS.folderDepth}.`, "Move the files up.");
    return;
  }
  const children = readdirSync(absolutePath, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  const seen = /* @__PURE__ */ new Set();
  walk.ancestors.push(absolutePath);
  for (const child of children) {
    if (HIDDEN.test(child.name) || BACKUP.test(child.name) || SYSTEM.test(child.name)) continue;
    const file = `${folder}/${child.name.normalize("NFC")}`;
    if (seen.has(file) && !child.isDirectory()) {
      refuse(walk, file, "Two files have this name, with its accents encoded differently.", "Delete one of them.");
    } else visit(walk, file, absolutePath + sep + child.name, child);
    seen.add(file);
  }
  walk.ancestors.pop();
}
function followLink(walk, file, absolutePath) {
  const target = targetOf(absolutePath);
  if (!target) {
    const message = "This symbolic link leads nowhere, so it is left out.";
    walk.problems.push({ severity: "warning", file, message, hint: "Delete it, or put the file itself here." });
    return;
  }
  const way = relative(walk.realRoot, target);
  const kind = statSync(target);
  const cure = "Put the file or folder itself here.";
  if (isAbsolute(way) || way.split(sep)[0] === "..") {
    refuse(walk, file, "This symbolic link leads outside the site.", cure);
  } else if (way.split(sep).some((name) => HIDDEN.test(name))) {
    refuse(walk, file, `This symbolic link leads to the hidden ${way}.`, cure);
  } else if (way === "" || walk.ancestors.some((folder) => `${folder}${sep}`.startsWith(target + sep))) {
    refuse(walk, file, "This symbolic link leads to a folder that holds it.", "Delete the link.");
  } else if (kind.isDirectory() && ++walk.folderLinks > LIMITS.folderLinks) {
    if (walk.folderLinks > LIMITS.folderLinks + 1) return;
    refuse(walk, file, `There are more symbolic links to folders than the limit of ${LIMITS.folderLinks}.`, cure);
  } else visit(walk, file, target, kind);
}
function targetOf(link) {
  try {
    return realpathSync(link);
  } catch {
    return void 0;
  }
}
function refuse(walk, file, message, hint) {
  walk.problems.push({ severity: "error", file, message, hint });
}

// src/content/load-site.ts
async function loadSite(folder, options) {
  const root = resolve(folder);
  if (!existsSync(join2(root, "content"))) {
    const hint = "Name the folder that holds content/, or start a site with `site-action init`.";
    return refused({}, `There is no content folder in ${root}.`, hint);
  }
  const content = walkFolder(root, "content");
  if (content.files.length === 0 && content.problems.some(isError)) return { problems: content.problems };
  const statics = walkFolder(root, "static");
  const configuration = await loadConfig(content.files, options.cache, options.baseUrl);
  const redirects = await loadRedirectsFile(content.files, options.cache);
  const { config, exclude, tagTranslations } = configuration.value ?? (await import("./src-content-config-read-config.js")).defaultConfiguration();
  const isExcluded = await excludedBy(exclude);
  const included = ({ file }) => !file || !isExcluded(file);
  const sorted = sortFiles(content.files.filter(included), config);
  const { entries, problems: entryProblems } = await loadEntries(sorted, config, options);
  const walkProblems = [...content.problems, ...statics.problems].filter(included);
  const problems = [...configuration.problems, ...redirects.problems, ...walkProblems, ...entryProblems].sort(byPlace);
  if (!configuration.value) return { problems };
  const media = withoutOrphans(sorted.media, content.files, entries, config);
  const files = { media, staticFiles: statics.files.filter(included), redirectsFile: redirects.value };
  return { site: { root, config, entries, tagTranslations, ...files }, problems: [...problems, ...sorted.problems] };
}
async function loadEntries(sorted, config, options) {
  const loader = entryLoader(config, options);
  const entries = [];
  const owners = /* @__PURE__ */ new Set();
  const problems = [];
  const comments = /* @__PURE__ */ new Map();
  for (const [folder, source] of sorted.comments) {
    const loaded = await loader.comments(source);
    problems.push(...loaded.problems);
    comments.set(folder, loaded.value ?? []);
  }
  for (const source of sorted.entries) {
    const { value: entry, problems: found } = await loader.entry(source);
    problems.push(...found);
    if (!entry) continue;
    const folder = source.name.ownsFolder ? posix3.dirname(source.file) : entry.translationKey;
    entry.comments = comments.get(folder) ?? [];
    entries.push(entry);
    if (source.name.ownsFolder) owners.add(entry);
  }
  cascadeDrafts(entries, options.drafts ?? false);
  hideNotes(entries, owners);
  unifySpellings(entries);
  return { entries, problems };
}
function byPlace(a, b) {
  return compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}

export {
  readBytes,
  unreadable,
  memoryCache,
  walkFolder,
  loadSite
};

import {
  countLines
} from "./src-core-text.shared.js";
import {
  walkFolder
} from "./src-content-walk.shared.js";
import {
  unifySpellings
} from "./src-content-terms.shared.js";
import {
  lazy
} from "./src-core-memoize.shared.js";
import {
  compareText
} from "./src-core-urls.shared.js";
import {
  loadConfig,
  loadRedirectsFile
} from "./src-content-config-load-config.shared.js";
import {
  readBytes,
  readText
} from "./src-content-read-source.shared.js";
import {
  decodeText
} from "./src-content-decode-text.shared.js";
import {
  fingerprint,
  sha256
} from "./src-core-hash.shared.js";
import {
  LIMITS
} from "./src-content-limits.shared.js";
import {
  isMap
} from "./src-content-data-file.shared.js";
import {
  isError
} from "./src-core-problems.shared.js";
import {
  refused,
  remember
} from "./src-content-outcome.shared.js";

// src/content/load-site.ts
import { existsSync } from "node:fs";
import { join, posix as posix3, resolve } from "node:path";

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
  const inOwnFolder = folders.some((folder, depth) => !isGrouping(folder, depth)) && !JEKYLL_FOLDER.test(folders.at(-1) ?? "");
  const [, indexDay] = inOwnFolder && /^(\d{4}-\d\d?-\d\d?)[-_ ]+index$/i.exec(stem) || [];
  const ownsFolder = isIndex || indexDay !== void 0 || /^(?:index)?$/i.test(stem);
  const names = ownsFolder ? folders : [...folders, stem];
  const inBlog = /^blog$/i.test(names[0] ?? "") || folders.some((folder) => JEKYLL_FOLDER.test(folder));
  const parents = names.filter((name2, depth) => !isGrouping(name2, depth));
  const [, day, name = ""] = /^(?:(\d{4}-\d\d?-\d\d?)[-_ ]+(?=.))?(.*)$/s.exec(parents.pop() ?? "") ?? [];
  const locale = findLocale(language, locales);
  return {
    file,
    kind: isIndex || inBlog && !name && stem ? "index" : inBlog ? "post" : "page",
    locale: (locale ?? locales[0]).code,
    translationKey: ["content", ...names, ...isIndex ? ["_index"] : []].join("/"),
    parents,
    name,
    isDatedIndex: indexDay !== void 0,
    day: indexDay ?? day ?? /^\d{4}-\d\d-\d\d$/.exec(name)?.[0],
    inBlog,
    ownsFolder,
    inDrafts: folders.some((folder) => /^_drafts$/i.test(folder)),
    otherLanguage: locale ? void 0 : language
  };
}
function isGrouping(folder, depth) {
  return JEKYLL_FOLDER.test(folder) || depth === 0 && /^(?:blog|pages)$/i.test(folder);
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

// src/content/entries/split-front-matter.ts
var CLOSING = { "-": /^(?:-{3,}|\.\.\.)[^\S\n]*$/m, "+": /^\+{3,}[^\S\n]*$/m, "{": /^\}[^\S\n]*$/m };
function splitFrontMatter(text, file) {
  const start = text.length - text.trimStart().length;
  const [firstLine = ""] = /^.*/.exec(text.slice(start, start + 200)) ?? [];
  const sign = fenceOf(firstLine, text.slice(start, start + 200));
  if (!sign) return { value: { format: "yaml", matter: "", head: "", body: text, skippedLines: 0 }, problems: [] };
  const skippedLines = countLines(text.slice(0, start));
  const place = { file, line: skippedLines + 1 };
  const rest = text.slice(start + firstLine.length + 1);
  const closing = CLOSING[sign].exec(rest);
  const fence = sign === "+" ? "+++" : "---";
  if (!closing) {
    const hint = `End it with a line that holds only ${sign === "{" ? "}" : fence}`;
    return refused(place, "The front matter that begins here never ends.", hint);
  }
  if (closing.index > LIMITS.frontMatterLength) {
    const message = `The front matter is longer than the limit of ${LIMITS.frontMatterLength} characters.`;
    return refused(place, message, "Move the long values into the text or into a file.");
  }
  const inner = rest.slice(0, closing.index);
  const head = `${fence}
${inner}${fence}
`;
  const body = rest.slice(closing.index + closing[0].length + 1);
  const matter = sign === "{" ? `{${inner}}` : inner;
  return { value: { format: sign === "+" ? "toml" : "yaml", matter, head, body, skippedLines }, problems: [] };
}
function fenceOf(firstLine, beginning) {
  if (/^-{3,}\s*(?:yaml\s*)?$/.test(firstLine)) return "-";
  if (/^\+{3,}\s*$/.test(firstLine)) return "+";
  return /^\{[ \t]*\n\s*"[\w-]+"\s*:/.test(beginning) ? "{" : void 0;
}

// src/content/entries/load-entry.ts
var reader = lazy(() => import("./src-content-entries-read-entry.js"));
function entryLoader({ locales, timezone, permalink }, options) {
  const calendar = { timezone, languages: locales.map(({ code }) => code) };
  const settingsKey = fingerprint(calendar, locales, permalink);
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
      return (await reader()).readEntry(text, name, locale, calendar, permalink);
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

// src/content/comments/comment-files.ts
var COMMENT_FILE = /^content\/_comments\/.+\.ya?ml$/i;
function misnamedComments(others) {
  return others.filter(({ file }) => /^content\/_comments\/[^/]+$/i.test(file)).map(({ file }) => ({
    severity: "notice",
    file,
    message: "This file is not read as a comment.",
    hint: "If it is one, end its name in .yaml."
  }));
}
function asWarning(problem, isLeftOut) {
  if (!isError(problem)) return problem;
  return { ...problem, severity: "warning", message: problem.message + (isLeftOut ? " The comment is left out." : "") };
}
async function loadCommentFiles(sources, { timezone, locales }, cache) {
  const calendar = { timezone, languages: locales.map(({ code }) => code) };
  async function load(source) {
    const { value: text, problems } = readText(source, LIMITS.dataFileBytes);
    if (!text) return { problems };
    return remember(
      cache,
      `comment-file:${fingerprint(text, calendar)}`,
      async () => (await import("./src-content-comments-read-comment-file.js")).readCommentFile(text, calendar)
    );
  }
  const loaded = await Promise.all(sources.map(load));
  return {
    comments: loaded.flatMap(({ value }) => value ?? []),
    problems: loaded.flatMap(({ value, problems }) => problems.map((problem) => asWarning(problem, !value)))
  };
}

// src/content/entries/sort-files.ts
var DATA_FILE = /^_.*\.ya?ml$/i;
function sortFiles(files, { locales, file: siteFile }) {
  const sorted = { entries: [], media: [], comments: /* @__PURE__ */ new Map(), commentFiles: [], problems: [] };
  const names = /* @__PURE__ */ new Map();
  for (const { file } of files) if (MARKDOWN_FILE.test(file)) names.set(file, nameEntry(file, locales));
  const neighbours = surveyNeighbours([...names.values()].filter((name) => name !== void 0));
  for (const source of files) {
    const base = posix2.basename(source.file);
    const name = names.get(source.file);
    if (COMMENT_FILE.test(source.file)) sorted.commentFiles.push(source);
    else if (/^_comments\.ya?ml$/i.test(base)) sorted.comments.set(posix2.dirname(source.file), source);
    else if (!names.has(source.file) || isAttachment(source.file, name, neighbours)) {
      if (!DATA_FILE.test(base) || source.file.includes("/files/")) sorted.media.push(source);
    } else if (name?.otherLanguage && isTranslation(name, neighbours)) {
      sorted.problems.push(unknownLanguage(name, siteFile));
    } else {
      const settled = name?.otherLanguage ? nameEntry(source.file, locales, true) : name;
      if (settled) sorted.entries.push({ ...source, name: settled });
    }
  }
  sorted.problems.push(...misnamedComments(sorted.media));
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

// src/content/permalinks/taken-paths.ts
function yieldTakenPaths(entries, { locales }, staticFiles) {
  const shown = entries.filter(({ status }) => status !== "draft");
  const moved = shown.filter(({ plainPath }) => plainPath);
  if (moved.length === 0) return [];
  const generated = locales.flatMap(({ prefix, routes }) => [
    ...[routes.home, routes.blog_list, routes.search, routes.rss],
    ...[`${prefix}/404.html`, `${prefix}/500.html`]
  ]);
  const owners = new Map(
    generated.map((path) => [path, { file: "a generated page" }])
  );
  for (const source of staticFiles)
    owners.set(source.file.slice("static".length).replace(/\/index\.html$/, "/"), source);
  for (const entry of shown) if (!entry.plainPath) owners.set(entry.path, entry);
  return moved.flatMap((post) => {
    const { file, path, plainPath = path } = post;
    const owner = owners.get(path);
    if (!owner) owners.set(path, post);
    if (!owner || owner.plainPath === plainPath) return [];
    Object.assign(post, { path: plainPath, plainPath: void 0, otherPaths: [] });
    const message = `The site's \`permalink\` gives this post ${path}, which ${owner.file} has, so it is at ${plainPath}.`;
    return [{ severity: "notice", file, message, hint: "Give it another `slug`, or a `permalink` of its own." }];
  });
}

// src/content/players.ts
var PLAYERS = { youtube: "https://www.youtube-nocookie.com", vimeo: "https://player.vimeo.com" };
function allowingPlayers(config, entries) {
  const templated = entries.filter(
    ({ status, markdown }) => status === "published" && (markdown.templates ?? config.markdown.templates)
  );
  const used = Object.entries(PLAYERS).flatMap(([name, origin]) => {
    const tag = new RegExp(`\\{(?:\\{<|%-?)\\s*${name}\\s`);
    return templated.some(({ body }) => tag.test(body)) ? [origin] : [];
  });
  return used.length === 0 ? config : { ...config, cspSources: { "frame-src": used, ...config.cspSources } };
}

// src/content/load-site.ts
async function loadSite(folder, options) {
  const root = resolve(folder);
  if (!existsSync(join(root, "content"))) {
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
  entryProblems.push(...yieldTakenPaths(entries, config, statics.files.filter(included)));
  const walkProblems = [...content.problems, ...statics.problems].filter(included);
  const problems = [...configuration.problems, ...redirects.problems, ...walkProblems, ...entryProblems].sort(byPlace);
  if (!configuration.value) return { problems };
  const media = withoutOrphans(sorted.media, content.files, entries, config);
  const files = {
    media,
    commentFiles: sorted.commentFiles,
    staticFiles: statics.files.filter(included),
    redirectsFile: redirects.value
  };
  return {
    site: { root, config: allowingPlayers(config, entries), entries, tagTranslations, ...files },
    problems: [...problems, ...sorted.problems]
  };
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
  loadCommentFiles,
  loadSite
};

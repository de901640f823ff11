import {
  schemaProblems
} from "./src-routing-redirects-schema-problems.shared.js";
import {
  wordpressEntrySchema,
  wordpressSiteSchema
} from "./src-content-wordpress-facts.shared.js";
import {
  urlRecord
} from "./src-routing-redirects-urls.shared.js";
import {
  MAX_TEXT_BYTES,
  oldPath,
  pathKey,
  unicodeForms
} from "./src-routing-address.shared.js";
import {
  anyOf,
  atPath,
  hasParameter,
  literal,
  querySpellings,
  rawPath
} from "./src-routing-patterns.shared.js";
import {
  termSlug
} from "./src-content-terms.shared.js";
import "./src-core-hash.shared.js";
import {
  decodePath,
  urlOf
} from "./src-core-urls.shared.js";
import {
  memoize
} from "./src-core-memoize.shared.js";
import {
  isMap
} from "./src-content-data-file.shared.js";

// src/routing/redirects/wordpress/derived.ts
var MAX_KEY_BYTES = MAX_TEXT_BYTES / 4;
function movedTo({ basePath }, path) {
  return { status: 301, location: urlOf({ basePath }, path) };
}
function addKeys({ rules }, keys, answer) {
  for (const key of keys.flatMap(unicodeForms)) {
    if (Buffer.byteLength(key) <= MAX_KEY_BYTES) rules.push({ key, answer });
  }
}
function queryAddresses(name, value) {
  if (value === void 0) return [];
  if (/^[\w-]+$/.test(String(value))) return [`?${name}=${value}`];
  return [...new Set(unicodeForms(String(value)).flatMap(querySpellings))].map((spelling) => `?${name}=${spelling}`);
}

// src/routing/redirects/wordpress/old-blog.ts
var HINT = "Correct it, or import again into an empty folder to see what belongs there. See docs/redirects.md.";
function siteFacts({ redirectsFile }, problems) {
  if (!isMap(redirectsFile?.data)) return {};
  const { data, error } = wordpressSiteSchema.safeParse(redirectsFile.data.wordpress ?? {});
  const lineOf = (keys) => redirectsFile.lineOf(["wordpress", ...keys]);
  if (error) problems.push(...schemaProblems(error, "`wordpress`", HINT, redirectsFile.file, lineOf));
  return data ?? {};
}
function oldEntry(entry, problems) {
  if (entry.status !== "published" || !entry.data.wordpress) return [];
  const { data: facts, error } = wordpressEntrySchema.safeParse(entry.data.wordpress);
  if (error) problems.push(...schemaProblems(error, "`wordpress`", HINT, entry.file, () => entry.lines.wordpress));
  return facts ? [{ entry, facts }] : [];
}
function withoutIndex(path) {
  return pathKey(path.replace(/^\/index\.php(?=\/|$)/, ""));
}
function readOldBlog(site, problems) {
  const { basePath } = site.config;
  const facts = siteFacts(site, problems);
  const folder = (url) => pathKey(oldPath(url ?? "/", basePath));
  return {
    basePath,
    home: folder(facts.home),
    installation: folder(facts.site_url ?? facts.home),
    structure: facts.permalink ? withoutIndex(facts.permalink.replace(/^\/*/, "/")).normalize("NFC") : void 0,
    hasPaths: facts.permalink !== "" && facts.permalink !== null,
    facts,
    entries: site.entries.flatMap((entry) => oldEntry(entry, problems))
  };
}
function addressOf({ home, basePath }, link) {
  if (link === void 0 || link.includes("?")) return void 0;
  const path = oldPath(link, basePath);
  return withoutIndex(`${path}/`.startsWith(`${home}/`) ? path.slice(home.length) : path);
}
function dayOf({ entry, facts }) {
  return entry.kind === "post" ? (facts.date ?? entry.date?.day)?.slice(0, 10) : void 0;
}

// src/routing/redirects/wordpress/permalinks.ts
var TAG = /%(\w+)%/g;
var TAG_PATTERNS = new Map([
  ["category", ".+?"],
  ["year", "\\d{4}"],
  ...["monthnum", "day", "hour", "minute", "second"].map((name) => [name, "\\d\\d?"]),
  ["post_id", "\\d+"]
]);
var ANY_CATEGORY = "*";
function structurePattern(structure, wrap = (pattern) => pattern) {
  const parts = structure.split(TAG);
  return parts.map((part, index) => index % 2 ? wrap(TAG_PATTERNS.get(part) ?? "[^/]+") : literal(part)).join("");
}
var patternOf = memoize((structure) => ({
  names: structure.split(TAG).filter((_, index) => index % 2),
  pattern: new RegExp(`^${structurePattern(structure, (tag) => `(${tag})`)}$`)
}));
function valuesOf(structure, address) {
  const { names, pattern } = patternOf(structure);
  const groups = pattern.exec(address);
  return groups ? Object.fromEntries(names.map((name, index) => [name, groups[index + 1]])) : void 0;
}
function paddings(number) {
  return number.startsWith("0") ? [number, number.slice(1)] : [number];
}
function dateValues(day) {
  const [year, month = "", date = ""] = day.slice(0, 10).split("-");
  return paddings(month).flatMap((monthnum) => paddings(date).map((day2) => ({ year, monthnum, day: day2 })));
}
function otherAddresses(blog, old) {
  const { entry, facts } = old;
  const { structure } = blog;
  const address = addressOf(blog, facts.link);
  if (address === void 0) return [];
  const oldSlugs = (facts.old_slugs ?? []).map(decodePath);
  if (address === "") return [decodePath(facts.slug ?? ""), ...oldSlugs].filter(Boolean).map((slug) => `/${slug}`);
  const values = structure && entry.kind === "post" ? valuesOf(structure, address) : void 0;
  if (!structure || !values) return oldSlugs.map((slug) => address.replace(/[^/]+?(?=(?:\.html?)?$)/, () => slug));
  const days = [dayOf(old), ...facts.old_dates ?? []].filter((day) => day !== void 0);
  const addresses = /* @__PURE__ */ new Set();
  for (const date of [{}, ...days.flatMap(dateValues)]) {
    for (const postname of [values.postname, ...oldSlugs]) {
      const filled = { ...values, ...date, postname, category: ANY_CATEGORY };
      addresses.add(structure.replace(TAG, (_, name) => filled[name] ?? ""));
    }
  }
  addresses.delete(address);
  return [...addresses];
}

// src/routing/redirects/wordpress/terms.ts
function oldTerms(terms = []) {
  const parents = new Map(terms.map(({ slug, parent }) => [decodePath(slug), parent && decodePath(parent)]));
  return terms.map((term) => {
    const slug = decodePath(term.slug);
    const lineage = /* @__PURE__ */ new Set([slug]);
    for (const child of lineage) {
      const parent = parents.get(child);
      if (parent) lineage.add(parent);
    }
    return { ...term, slug, path: [...lineage].reverse().join("/"), newSlug: termSlug(term.name) };
  });
}

// src/routing/redirects/wordpress/archives.ts
var DEFAULT_POSTS_PER_PAGE = 10;
function frontOf({ structure = "" }) {
  return structure.replace(/\/[^/%]*%.*/s, "");
}
function termBases(blog, custom, standard) {
  const own = custom && decodePath(custom).replace(/^\/+|\/+$/g, "");
  const usual = [`${frontOf(blog)}/${standard}`, `/${standard}`];
  return own ? [own === "." ? "" : `/${own}`, ...usual] : usual;
}
function categoryArchive(blog, term, find) {
  const bases = termBases(blog, blog.facts.category_base, "category");
  if (blog.structure?.startsWith(`${frontOf(blog)}/%category%/`)) bases.push(frontOf(blog));
  const names = [term.path, term.slug];
  return {
    paths: bases.flatMap((base) => names.map((name) => `${base}/${name}`)),
    queries: [...queryAddresses("cat", term.id), ...names.flatMap((name) => queryAddresses("category_name", name))],
    list: find("category", term.newSlug)
  };
}
function tagArchive(blog, term, slug, find) {
  return {
    paths: termBases(blog, blog.facts.tag_base, "tag").map((base) => `${base}/${slug}`),
    queries: [...queryAddresses("tag_id", term.id), ...queryAddresses("tag", slug)],
    list: find("tag", term.newSlug)
  };
}
function authorArchives(blog) {
  return (blog.facts.authors ?? []).map(({ id, slug }) => ({
    paths: [`${frontOf(blog)}/author/${decodePath(slug)}`],
    queries: [...queryAddresses("author", id), ...queryAddresses("author_name", decodePath(slug))]
  }));
}
function otherArchives(blog) {
  return (blog.facts.other_archives ?? []).map((path) => ({
    paths: [frontOf(blog), ""].map((front) => front + pathKey(decodePath(path))),
    queries: []
  }));
}
function postsPages(blog, all) {
  return blog.entries.filter(({ entry }) => entry.path === all?.pages[0]).flatMap(({ facts }) => addressOf(blog, facts.link) || []).map((path) => ({ paths: [path], queries: [], list: all }));
}
function dateArchives(blog, find) {
  const hasEarlyId = blog.structure?.match(/%\w+%/g)?.slice(0, 3).includes("%post_id%");
  const front = frontOf(blog) + (hasEarlyId ? "/date" : "");
  const days = [...blog.entries.flatMap((old) => dayOf(old) ?? []), ...blog.facts.archive_days ?? []];
  const dates = new Set(days.flatMap((day) => [day.slice(0, 4), day.slice(0, 7), day.slice(0, 10)]));
  return [...dates].map((date) => {
    const [year = "", month, day] = date.split("-");
    const months = month ? paddings(month) : [""];
    const spellings = months.flatMap((one) => (day ? paddings(day) : [""]).map((other) => [year, one, other]));
    const list = find(month ? "month" : "year", date.slice(0, 7));
    return {
      paths: spellings.map((parts) => `${front}/${parts.filter(Boolean).join("/")}`),
      queries: day ? [] : months.map((one) => `?m=${year}${one}`),
      list: day ? void 0 : list,
      nearest: list ?? find("year", year)
    };
  });
}
function addLaterPages(derived, blog, keys, list, newSize) {
  const size = blog.facts.posts_per_page ?? DEFAULT_POSTS_PER_PAGE;
  const count = list.posts.filter(({ data }) => data.wordpress).length;
  for (let first = size; first < count; first += size) {
    const path = list.pages[Math.floor(first / newSize)] ?? list.pages[0];
    addKeys(
      derived,
      keys.map((key) => `${key}/page/${first / size + 1}`),
      movedTo(blog, path)
    );
  }
}
function listFinder({ lists }, defaultLocale) {
  const byKey = /* @__PURE__ */ new Map();
  for (const list of lists) {
    const key = `${list.kind}/${list.key}`;
    if (list.locale === defaultLocale || !byKey.has(key)) byKey.set(key, list);
  }
  return (kind, key) => byKey.get(`${kind}/${key}`);
}
function addArchives(derived, blog, find, postsPerPage) {
  const tags = oldTerms(blog.facts.tags);
  const all = find("blog", "");
  const archives = [
    ...oldTerms(blog.facts.categories).map((term) => categoryArchive(blog, term, find)),
    ...tags.map((term) => tagArchive(blog, term, term.slug, find)),
    // WordPress made a slug of what was typed, so `/tag/.NET/` worked.
    ...tags.map((term) => tagArchive(blog, term, term.name, find)).filter(({ list }) => list),
    ...authorArchives(blog),
    ...dateArchives(blog, find),
    ...otherArchives(blog),
    ...postsPages(blog, all)
  ];
  if (all) addLaterPages(derived, blog, ["list:"], all, postsPerPage);
  for (const { paths, queries, list, nearest } of archives) {
    const addresses = [...new Set(blog.hasPaths ? [...paths, ...queries] : queries)];
    const keys = addresses.map((address) => `list:${address}`);
    addKeys(derived, keys, movedTo(blog, (list ?? nearest ?? all)?.pages[0] ?? "/"));
    if (list) addLaterPages(derived, blog, keys, list, postsPerPage);
    const feedKeys = addresses.map((address) => `feed:${address}`);
    if (list?.feed) addKeys(derived, feedKeys, movedTo(blog, list.feed));
  }
}

// src/routing/redirects/wordpress/attachments.ts
import { posix } from "node:path";

// src/routing/redirects/wordpress/entries.ts
function entryKeys(addresses) {
  return addresses.filter(Boolean).map((address) => `entry:${address}`);
}
function nameAddresses({ entry }, slugs) {
  const parameter = entry.kind === "post" ? "name" : "pagename";
  return slugs.flatMap((slug) => slug ? queryAddresses(parameter, decodePath(slug)) : []);
}
function addCurrent(derived, blog, old, answer) {
  const { entry, facts } = old;
  const address = addressOf(blog, facts.link);
  const nested = entry.kind === "post" ? void 0 : (address ?? entry.path).replace(/^\/|\/$/g, "");
  addKeys(derived, entryKeys([address, ...nameAddresses(old, [facts.slug, nested])]), answer);
  if (address && facts.link) derived.urls.set(oldPath(facts.link, blog.basePath), urlRecord(answer, entry.file));
  if (facts.id === void 0) return;
  addKeys(derived, [`id:${facts.id}`], answer);
  derived.urls.set(`${blog.home}/?p=${facts.id}`, urlRecord(answer, entry.file));
}
function addEntries(derived, blog) {
  const moves = blog.entries.map((old) => ({ old, answer: movedTo(blog, old.entry.path) }));
  for (const { old, answer } of moves) addCurrent(derived, blog, old, answer);
  for (const { old, answer } of moves) {
    const addresses = [...otherAddresses(blog, old), ...nameAddresses(old, old.facts.old_slugs ?? [])];
    addKeys(derived, entryKeys(addresses), answer);
  }
}

// src/routing/redirects/wordpress/attachments.ts
function publishedPath({ mediaPaths, paths }, owner, file) {
  const names = [file.normalize("NFC"), decodePath(file)];
  if (file.startsWith("/")) return names.find((name) => paths.has(name));
  return names.map((name) => mediaPaths.get(posix.join(posix.dirname(owner.file), name))).find(Boolean);
}
function addUpload(derived, blog, attachment, path, source) {
  const answer = movedTo(blog, path);
  const upload = oldPath(attachment.upload, blog.basePath);
  const folder = upload.slice(0, upload.lastIndexOf("/") + 1);
  addKeys(derived, [upload, ...(attachment.variants ?? []).map((name) => folder + decodePath(name))], answer);
  derived.urls.set(upload, urlRecord(answer, source));
}
function addPage(derived, blog, { id, slug, link }, path) {
  const address = addressOf(blog, link);
  const forms = ["", "/attachment"].map(
    (infix) => address?.replace(/(?<=[^/])(?:\/attachment)?(\/[^/]+)$/, `${infix}$1`)
  );
  const keys = entryKeys([...forms, ...queryAddresses("attachment", slug && decodePath(slug))]);
  addKeys(derived, id === void 0 ? keys : [`id:${id}`, ...keys], movedTo(blog, path));
}
function addAttachments(derived, blog, index, owner) {
  const problems = [];
  for (const attachment of owner.attachments ?? []) {
    const { file, upload } = attachment;
    const path = file === void 0 ? void 0 : publishedPath(index, owner, file);
    addPage(derived, blog, attachment, owner.path ?? path ?? "/");
    if (path !== void 0) addUpload(derived, blog, attachment, path, owner.file);
    else if (file !== void 0) {
      problems.push({
        severity: "warning",
        file: owner.file,
        line: owner.line,
        message: `"${file}" is not published, so the old address ${upload} is a 404.`,
        hint: "Put the file back, or correct or remove its `file` under `wordpress`."
      });
    }
  }
  return problems;
}

// src/routing/redirects/wordpress/steps.ts
var FEED = "/(?:feed/)?(?:feed|rss2?|rdf|atom)";
var FEED_SCRIPT = "/wp-(?:feed|rss2?|rdf|atom|commentsrss2)\\.php";
var PAGE = "/page/?\\d+";
var ENTRY_ENDING = `(?:${FEED}|${PAGE}|/embed|/trackback|/comment-page-\\d+|/\\d+)`;
var PUNCTUATION = "[ !\\x22'\\(\\),.;{}]{1,5}";
var VALUE = "[^& ]+";
var ID = "(?:p|page_id|attachment_id)";
var LIST = `((?:cat|category_name|tag|tag_id|author|author_name)=${VALUE}|m=\\d{4}(?:\\d\\d)?)\\d*`;
var DATE = `${hasParameter("year=(\\d{4})")}(?:${hasParameter("monthnum=(\\d\\d?)")}|)`;
var VIEW = "feed&paged&page&cpage&embed&post_type&preview";
var LIST_NAMES = "cat&category_name&tag&tag_id&author&author_name&m&year&monthnum&day";
function folderPattern(path) {
  return anyOf(unicodeForms(path).map(literal));
}
function searchFor({ status, location }) {
  return { status, location: `${location}?q=$1` };
}
function querySteps(home, to) {
  const step = (about, tests, rest, path = home) => ({
    about,
    subject: "query",
    pattern: `^${tests}${atPath(path)}`,
    ...rest,
    drop: [rest.drop, VIEW].filter(Boolean).join("&")
  });
  const list = hasParameter(LIST);
  const feed = hasParameter(`feed=${VALUE}`);
  const page = hasParameter("paged=(\\d+)");
  const name = hasParameter(`((?:name|pagename|attachment)=[^& ]*[^& /])/?`);
  const paged = `${home}(?:${PAGE})?`;
  return [
    step("Search", hasParameter("s=([^& ]*)"), { answer: searchFor(to.search), drop: "s&submit" }, paged),
    step("Posts, pages and attachments by id", hasParameter(`${ID}=(\\d+)/?`), {
      key: "id:$1",
      drop: "p&page_id&attachment_id"
    }),
    step("The same by name", name, { key: "entry:?$1", drop: "name&pagename&attachment&year&monthnum&day" }),
    step("Ids that never were public", hasParameter(`${ID}=[1-9]\\d*/?`), { answer: { status: 404 } }),
    step("An archive's feed", list + feed, { key: "feed:?$1", drop: LIST_NAMES }),
    step(
      "An archive's feed, asked of the main one",
      list,
      { key: "feed:?$1", drop: LIST_NAMES },
      `${home}(?:${FEED}|${FEED_SCRIPT})`
    ),
    step("An archive's feed, asked of the archive", feed, { key: "feed:$1" }, `${home}(/.+)`),
    step("The same, where it now has none", feed, { key: "list:$1", answer: to.feed }, `${home}(/.+)`),
    step("Any other feed", feed, { answer: to.feed, drop: LIST_NAMES }),
    step("A later page of an archive", list + page, { key: "list:?$1/page/$2", drop: LIST_NAMES }),
    step("Archives", list, { key: "list:?$1", drop: LIST_NAMES }, paged),
    step("Date archives", DATE, { key: "list:?m=$1$2", drop: LIST_NAMES }),
    step("A later page of the blog", page, { key: "list:/page/$1" }),
    step("Sitemaps", hasParameter(`sitemap(?:-stylesheet)?=${VALUE}`), {
      answer: to.sitemap,
      drop: "sitemap&sitemap-subtype&sitemap-stylesheet"
    })
  ];
}
function pathStep(about, pattern, rest) {
  return { about, subject: "path", pattern: `^${pattern}$`, ...rest };
}
function categorySteps(home, structure = "") {
  const [before, after] = structure.split("%category%").map((part) => structurePattern(part));
  if (after === void 0) return [];
  const permalink = `${home}(${before}).+?(${after})`;
  const key = `entry:$1${ANY_CATEGORY}$2`;
  return [
    pathStep("A post, under any category", permalink, { key }),
    pathStep("The same, with an ending", `${permalink}(?:${ENTRY_ENDING}|/?${PUNCTUATION})`, { key })
  ];
}
function pathSteps(home, installation, to) {
  const sitemap = "/(?:wp-sitemap[\\w-]*\\.x[ms]l|sitemap(?:_index)?\\.xml|(?:post|page|category|post_tag|author)-sitemap\\d*\\.xml)";
  const admin = "/(?:wp-admin(?:/.*)?|(?:xmlrpc|wp-(?:login|signup|register|cron|comments-post|trackback))\\.php)";
  return [
    pathStep("Posts, pages and attachments", `${home}(/.+)`, { key: "entry:$1" }),
    pathStep("Archives, and their later pages", `${home}(/.+)`, { key: "list:$1" }),
    pathStep("The home page", `${home}(?:/page/1|/embed|/trackback|/comment-page-\\d+)?`, { answer: to.home }),
    pathStep("Any other page of the blog", home + PAGE, { answer: to.blog }),
    pathStep("The main feeds", `${home}(?:(?:/comments)?${FEED}|${FEED_SCRIPT})`, { answer: to.feed }),
    pathStep("An archive's feed", `${home}(/.+?)${FEED}`, { key: "feed:$1" }),
    pathStep("An entry's parts, comments, feed and embed", `${home}(/.+?)${ENTRY_ENDING}`, { key: "entry:$1" }),
    pathStep("An entry, with stray punctuation", `${home}(/.+?)/?${PUNCTUATION}`, { key: "entry:$1" }),
    pathStep("The feed of an archive that now has none", `${home}(/.+?)${FEED}`, { key: "list:$1", answer: to.feed }),
    pathStep("Any other page of an archive, or stray punctuation", `${home}(/.+?)(?:${PAGE}|/embed|/?${PUNCTUATION})`, {
      key: "list:$1"
    }),
    pathStep("Sitemaps", home + sitemap, { answer: to.sitemap }),
    pathStep("Logging in, and the other scripts", installation + admin, { answer: { status: 410 } })
  ];
}
function wordpressSteps(blog, to) {
  const index = "(?:/index\\.php)?";
  const home = folderPattern(blog.home) + index;
  const installation = anyOf([blog.installation, blog.home].map(folderPattern));
  const search = {
    about: "Search",
    subject: "raw",
    pattern: `^${rawPath(blog.home)}${index}/search/([^/&]+)(?:&[^/]*)?(?:${FEED}|${PAGE})?/?$`,
    answer: searchFor(to.search)
  };
  const steps = [
    ...querySteps(home, to),
    ...pathSteps(home, installation, to),
    search,
    ...categorySteps(home, blog.structure)
  ];
  return steps.map((step) => ({ ...step, about: `WordPress: ${step.about}` }));
}

// src/routing/redirects/wordpress/derive.ts
function destinations({ config }, blog) {
  const [{ routes }] = config.locales;
  const { front_page: frontId } = blog.facts;
  const front = frontId === void 0 ? void 0 : blog.entries.find(({ facts }) => facts.id === frontId);
  return {
    home: movedTo(blog, front?.entry.path ?? routes.home),
    blog: movedTo(blog, routes.blog_list),
    feed: movedTo(blog, routes.rss),
    search: movedTo(blog, routes.search),
    sitemap: movedTo(blog, "/sitemap.xml")
  };
}
function attachmentOwners({ redirectsFile }, blog) {
  const owners = blog.entries.map(({ entry: { file, path, lines }, facts: { attachments } }) => {
    return { file, line: lines.wordpress, path, attachments };
  });
  if (!redirectsFile) return owners;
  const line = redirectsFile.lineOf(["wordpress", "attachments"]);
  return [...owners, { file: redirectsFile.file, line, attachments: blog.facts.attachments }];
}
function deriveRedirects(site, index, problems) {
  const { locales, postsPerPage } = site.config;
  const blog = readOldBlog(site, problems);
  const derived = { rules: [], steps: wordpressSteps(blog, destinations(site, blog)), urls: /* @__PURE__ */ new Map() };
  addEntries(derived, blog);
  for (const owner of attachmentOwners(site, blog)) problems.push(...addAttachments(derived, blog, index, owner));
  addArchives(derived, blog, listFinder(index, locales[0].code), postsPerPage);
  return derived;
}
export {
  deriveRedirects
};

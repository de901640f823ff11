import {
  countLines
} from "./src-content-entries-split-front-matter.shared.js";
import {
  parseDate
} from "./src-content-month-names.shared.js";
import {
  DAY,
  fromClock
} from "./src-content-dates.shared.js";
import {
  markdownSettingsSchema
} from "./src-content-markdown-settings.shared.js";
import {
  slugify,
  termSlug,
  toTerms
} from "./src-content-terms.shared.js";
import {
  looseKey,
  suggest,
  text,
  textOrList,
  toBoolean,
  validate
} from "./src-content-schema-conform.shared.js";
import {
  pagePath,
  pathFault
} from "./src-content-paths.shared.js";
import "./src-core-hash.shared.js";
import {
  decodePath
} from "./src-core-urls.shared.js";
import "./src-core-memoize.shared.js";
import {
  explainLine,
  readYaml
} from "./src-content-yaml-problems.shared.js";
import "./src-content-limits.shared.js";
import {
  isMap,
  lineAt,
  pathKey,
  toList
} from "./src-content-data-file.shared.js";
import {
  refused
} from "./src-content-outcome.shared.js";
import {
  isError
} from "./src-core-problems.shared.js";

// src/content/schema/front-matter.ts
import { z } from "./lib-zod.js";
var flag = (description) => z.boolean().optional().describe(description);
var menuItem = z.looseObject({
  weight: z.number().optional().describe("Lower comes first. Default: 50."),
  label: text.optional().describe("Default: the title.")
});
var frontMatterSchema = z.looseObject({
  title: text.optional().describe("Default: the first heading, or the file's name."),
  slug: text.optional().describe("The path without the language's prefix. A post's slug goes under the blog's path."),
  permalink: text.optional().describe("The whole path, which may end in `.html`. It wins over `slug`."),
  description: text.optional().describe("Default: the beginning of the text."),
  author: z.union([textOrList, z.looseObject({ name: text.optional() })]).optional().describe("Default: the site's author."),
  date: text.optional().describe("`2026-04-03` or `2026-04-03 18:30`. A future date schedules the entry."),
  updated: text.optional().describe("When it last changed."),
  lastmod: text.optional().describe("The same as `updated`."),
  category: textOrList.optional().describe("Default: the folder under `blog/`."),
  categories: textOrList.optional().describe("Several categories; the first is the main one."),
  tags: textOrList.optional().describe("A list, or names with commas between them."),
  image: z.union([z.string(), z.boolean(), z.looseObject({ path: z.string().optional(), alt: text.optional() })]).optional().describe("The featured image."),
  image_alt: text.optional().describe("Default: the title."),
  draft: flag("A draft is not published."),
  published: z.union([z.boolean(), text]).optional().describe("`false` makes a draft."),
  dynamic: flag("A dynamic page of notACMS is not built."),
  featured: flag("Shows the post on the projects page."),
  toc: flag("Inserts a table of contents."),
  pinned: z.union([z.boolean(), text]).optional().describe("Keeps the post first: `true`, or the last day."),
  series: textOrList.optional().describe("The name of the series."),
  series_order: z.number().optional().describe("The place in the series. Default: 0."),
  // Jekyll themes switch their own list on with `related: true`.
  related: z.union([z.boolean(), textOrList]).optional().describe("The last parts of the slugs of related posts."),
  template: z.string().optional().describe("A layout, such as `page/about`."),
  menu: z.union([z.boolean(), menuItem, textOrList]).optional().describe("Puts the entry in the menu."),
  guid: text.optional().describe("The post's id in feeds. Default: its URL."),
  redirect_from: textOrList.optional().describe("Old addresses that lead here."),
  aliases: textOrList.optional().describe("The same as `redirect_from`."),
  markdown: markdownSettingsSchema.optional().describe("Overrides the site's `markdown` settings."),
  // The redirects stage checks these facts.
  wordpress: z.unknown().optional()
});

// src/content/entries/draft.ts
var UNPUBLISHED_STATUS = /^(?:draft|pending|private)$/i;
function readDraft({ file, data, lines }, matter) {
  if (matter.draft || matter.published === false || isUnrendered(matter)) return { value: true, problems: [] };
  const slip = matter.draft === void 0 && isMap(data) ? findSlip(data) : void 0;
  if (!slip) return { value: false, problems: [] };
  const problem = {
    severity: "warning",
    file,
    line: lineAt(lines, slip),
    message: `\`${slip.join(".")}\` is not a known key: did you mean \`draft\`? The entry is kept unpublished.`,
    hint: "Write `draft: true`; or, to keep your key and publish, add `draft: false`."
  };
  return { value: true, problems: [problem] };
}
function isUnrendered({ headless, build, _build }) {
  const isNever = (options) => isMap(options) && (options.render === "never" || options.render === "link" || options.render === false);
  return headless === true || isNever(build) || isNever(_build);
}
function findSlip(data) {
  for (const [key, value] of Object.entries(data)) {
    if (saysDraft(key, value)) return [key];
    if (key !== "wordpress" && key !== "cascade" && isMap(value) && toBoolean(value.draft)) return [key, "draft"];
  }
  return void 0;
}
function saysDraft(key, value) {
  const name = looseKey(key).replace(/^is/, "");
  if (name === "status") return typeof value === "string" && UNPUBLISHED_STATUS.test(value);
  if (name === "unpublished" || suggest(name, ["draft"])) return toBoolean(value) === true;
  return (name === "publish" || suggest(name, ["published"]) !== void 0) && toBoolean(value) === false;
}

// src/content/entries/entry-dates.ts
function readDates(matter, name, calendar, placeOf) {
  const problems = [];
  const parse = (written, key, place) => {
    if (typeof written !== "string" || written === "") return void 0;
    const parsed = parseDate(written, key, place, calendar);
    problems.push(...parsed.problems);
    return parsed.value;
  };
  const read = (wanted) => {
    const key = Object.keys(matter).find((written) => looseKey(written) === wanted);
    return key ? parse(matter[key], key, placeOf(key)) : void 0;
  };
  const release = read("publishdate") ?? read("pubdate") ?? read("published");
  const date = read("date") ?? release ?? parse(name.day, "The date in the name", { file: name.file });
  const updated = read("updated") ?? read("lastmod") ?? read("lastmodifiedat");
  const lastPinned = read("pinned");
  const endOfPin = lastPinned && fromClock(Date.parse(lastPinned.day) + DAY, calendar.timezone);
  const schedule = {
    publishAt: (release ?? date)?.time,
    expireAt: read("expirydate")?.time,
    pinnedUntil: matter.pinned === true ? Number.MAX_SAFE_INTEGER : endOfPin
  };
  return { date, updated, schedule, problems };
}

// src/content/entries/entry-path.ts
var PLACEHOLDER = /:((?:i_|short_|output_)?[a-z]+)/g;
function entryPath(facts) {
  const { name, matter, locale } = facts;
  const url = matter.slug === void 0 && typeof matter.url === "string" && /^\/(?!\/)/.test(matter.url) && matter.url;
  const permalink = matter.permalink || url;
  const key = permalink ? matter.permalink ? "permalink" : "url" : "slug";
  const written = decodePath(permalink || matter.slug || "");
  let path;
  if (permalink) path = fromPermalink(written, facts);
  else if (matter.slug === void 0 || name.kind === "post" && /^\/*$/.test(written)) path = fromName(facts);
  else path = fromSlug(written.replace(/\s+/g, "-"), name, locale);
  const fault = pathFault(written) ?? pathFault(path) ?? (permalink ? unfilledPlaceholder(path) : void 0);
  if (!fault) return { value: path, problems: [] };
  const message = written ? `\`${key}\` is ${JSON.stringify(written.slice(0, 100))}, which ${fault}.` : `The path ${fault}.`;
  return refused(facts.placeOf(key), message, `Write a plain path, such as ${key}: notes/first-post`);
}
function fromSlug(slug, { kind }, locale) {
  const isBare = slug.split("/").filter(Boolean).length === 1;
  return pagePath(kind === "post" && isBare ? locale.routes.blog_list : locale.prefix, slug);
}
function fromName({ name: { kind, name, parents, inBlog, ownsFolder }, locale }) {
  const { routes, prefix } = locale;
  if (kind === "post") return pagePath(routes.blog_list, nameSlug(name || "index"));
  if (inBlog) return name ? routes.blog_category.replace("{category}", termSlug(name)) : routes.blog_list;
  const slug = [...parents, name].filter(Boolean).map(nameSlug).join("/");
  if (slug === "home" && ownsFolder) return routes.home;
  return slug === "contact" || slug === "projects" ? routes[slug] : pagePath(prefix, slug);
}
function nameSlug(name) {
  return /^[a-z0-9_-]+$/.test(name) ? name : slugify(name.replace(/\+/g, "-plus-").replace(/#/g, "-sharp-")) || termSlug(name);
}
function fromPermalink(permalink, { name, matter, locale, date, categories }) {
  const slug = matter.slug || nameSlug(name.name);
  const values = new Map(
    Object.entries({
      ...date && datePlaceholders(date),
      slug,
      title: slug,
      name: nameSlug(name.name),
      categories: categories.map((term) => term.slug).join("/"),
      output_ext: ".html"
    })
  );
  const path = pagePath(permalink.replace(PLACEHOLDER, (whole, key) => values.get(key) ?? whole));
  return path.startsWith(`${locale.prefix}/`) ? path : pagePath(locale.prefix, path);
}
function datePlaceholders(date) {
  const [year = "", month = "", day = ""] = date.day.split("-");
  return { year, month, day, short_year: year.slice(2), i_month: String(Number(month)), i_day: String(Number(day)) };
}
function unfilledPlaceholder(path) {
  const [, placeholder] = /\/(:[a-z_]+)/.exec(path) ?? [];
  return placeholder && `has no value for ${placeholder}`;
}

// src/content/entries/fields.ts
import { posix } from "node:path";
var FOREIGN_KEYS = ["tag", "authors", "images", "rate", "publisher", "menus", "feature", "top", "doc"];
var DEFAULT_MENU_WEIGHT = 50;
function looseText(value) {
  return toList(value).filter((item) => typeof item === "string" && item.trim() !== "");
}
function splitNames(value, atSpaces = false) {
  if (typeof value !== "string") return value ?? [];
  const names = value.split(atSpaces && !value.includes(",") ? /\s+/ : /[,，、]/);
  return names.map((name) => name.trim()).filter(Boolean);
}
function readCategories(matter, name) {
  const named = toTerms([...toList(matter.category), ...splitNames(matter.categories, isJekyllName(name))]);
  return named.length === 0 && name.kind === "post" ? toTerms(name.parents.slice(0, 1)) : named;
}
function readTags(matter, name) {
  const isJekyll = isJekyllName(name) && (matter.layout !== void 0 || name.file.includes("/_posts/"));
  return toTerms([...splitNames(matter.tags, isJekyll), ...looseText(matter.tag).flatMap((tag) => splitNames(tag))]);
}
function isJekyllName({ day, ownsFolder }) {
  return day !== void 0 && !ownsFolder;
}
function readAuthor({ author, authors }) {
  return looseText(isMap(author) ? author.name : author ?? authors).join(", ") || void 0;
}
function readImage({ image, image_alt, images }) {
  if (isMap(image)) return { image: image.path || void 0, imageAlt: image_alt ?? image.alt };
  return { image: looseText(image ?? images)[0], imageAlt: image_alt };
}
function readMenu({ menu }, title) {
  if (!menu) return void 0;
  const own = isMap(menu) ? menu : {};
  const { weight, label, name } = { ...Object.values(own).find(isMap), ...own };
  return {
    weight: typeof weight === "number" ? weight : DEFAULT_MENU_WEIGHT,
    label: looseText(label ?? name)[0] ?? title
  };
}
function resolveAlias(alias, path) {
  return /^(?:[/?]|https?:)/i.test(alias) ? alias : posix.join(posix.dirname(path), alias);
}

// src/content/entries/foreign-values.ts
var ZERO_DATE = /^0001-01-01/;
var IMAGE_FILE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
function withOurForms(parsed) {
  if (!isMap(parsed.data)) return parsed;
  const data = { ...parsed.data };
  const lines = { ...parsed.lines };
  const { toc, featured } = data;
  if (Array.isArray(toc)) data.toc = toc.length > 0;
  if (isMap(toc)) data.toc = toc.enable !== false;
  if (typeof featured === "string" && IMAGE_FILE.test(featured)) {
    data.featured = false;
    data.image ??= featured;
    lines[pathKey(["image"])] ??= lines[pathKey(["featured"])] ?? 1;
  }
  for (const [key, value] of Object.entries(data)) {
    if (/date$|^lastmod$/i.test(key) && typeof value === "string" && ZERO_DATE.test(value)) data[key] = null;
  }
  return { ...parsed, data, lines };
}

// src/content/entries/stray-keys.ts
var HIDING_KEY = /^ {0,3}["']?(?:draft["']? *[:=] *["']?(?:true|yes)|published["']? *[:=] *["']?(?:false|no))\b/im;
var KEYS_THEN_FENCE = /^(?:title|slug|date|layout) *[:=].*\n(?:.+\n)*?(?:---|\+\+\+)/i;
var CODE_FENCE = /^ *(?:```|~~~)/m;
var WRAPPED = /^```\w*\n(?=---\n)/;
function strayKeys({ matter, head, body, skippedLines }, file) {
  const hasMatter = matter.trim() !== "";
  const beginning = body.slice(0, 2e3);
  const [suspect = ""] = hasMatter ? beginning.split("\n") : beginning.replace(WRAPPED, "\n").split(CODE_FENCE);
  const stray = KEYS_THEN_FENCE.exec(suspect) ?? HIDING_KEY.exec(suspect);
  if (!stray) return void 0;
  return {
    severity: "error",
    file,
    line: skippedLines + countLines(head + suspect.slice(0, stray.index)) + 1,
    message: "This looks like a key of the front matter, but it is outside it.",
    hint: "Put one line of three hyphens at the very top of the file, and one after the last key."
  };
}

// src/content/entries/read-entry.ts
async function readEntry(text2, name, locale, calendar) {
  const stray = strayKeys(text2, name.file);
  if (stray) return { problems: [stray] };
  const parsed = await parseMatter(text2, name.file);
  if (!parsed.value) return { problems: parsed.problems };
  const checked = validate(frontMatterSchema, withOurForms(parsed.value), FOREIGN_KEYS);
  const { value: matter = {}, placeOf } = checked;
  const { date, updated, schedule, problems: dateProblems } = readDates(matter, name, calendar, placeOf);
  const categories = readCategories(matter, name);
  const path = entryPath({ name, matter, locale, date, categories, placeOf });
  const draft = readDraft(parsed.value, matter);
  const keyProblems = checked.problems.filter(
    (problem) => isError(problem) || problem.line !== draft.problems[0]?.line
  );
  const problems = [...parsed.problems, ...keyProblems, ...dateProblems, ...path.problems, ...draft.problems];
  if (!path.value || problems.some(isError)) return { problems };
  const fallback = matter.title ? void 0 : (await import("./src-content-entries-fallback-title.js")).fallbackTitle(text2.body, name);
  if (fallback && matter.title === void 0) problems.push(missingTitle(fallback, placeOf("title")));
  const title = (matter.title || fallback?.title || "").replace(/\n+/g, " ");
  const { file, kind, translationKey } = name;
  const fields = {
    file,
    kind,
    translationKey,
    locale: locale.code,
    path: path.value,
    title,
    date,
    updated,
    categories,
    draft: draft.value || name.inDrafts,
    tags: readTags(matter, name),
    menu: readMenu(matter, title),
    ...plainFields(matter, checked, path.value)
  };
  return { value: { fields, schedule, cut: fallback?.cut }, problems };
}
async function parseMatter({ format, matter, head, skippedLines }, file) {
  const line = head ? skippedLines + 2 : 1;
  const parsed = (format === "toml" ? (await import("./src-content-entries-toml.js")).readToml : readYaml)(matter, file, line);
  if (!parsed.value || isMap(parsed.value.data ?? {})) return parsed;
  const { message, hint } = explainLine(matter.trim().split("\n")[0] ?? "") ?? {};
  return refused(
    { file, line },
    message ?? "The front matter is not a map of keys.",
    hint ?? "Write lines such as title: Hello. For a rule at the top of the text, use *** instead of ---."
  );
}
function plainFields(matter, checked, path) {
  const data = isMap(checked.data) ? checked.data : {};
  const sources = (key) => toList(matter[key]).flatMap((source, index) => source ? [{ ...checked.placeOf(key, index), source }] : []);
  const aliases = sources("aliases").map((alias) => ({ ...alias, source: resolveAlias(alias.source, path) }));
  return {
    description: matter.description || looseText(matter.summary ?? matter.excerpt)[0],
    author: readAuthor(matter),
    ...readImage(matter),
    featured: matter.featured ?? false,
    toc: matter.toc ?? false,
    series: toList(matter.series)[0] || void 0,
    seriesOrder: matter.series_order ?? 0,
    related: typeof matter.related === "boolean" ? [] : splitNames(matter.related),
    template: matter.template || void 0,
    guid: matter.guid || void 0,
    redirectFrom: [...sources("redirect_from"), ...aliases],
    markdown: matter.markdown ?? {},
    data,
    lines: Object.fromEntries(Object.keys(data).map((key) => [key, checked.placeOf(key).line]))
  };
}
function missingTitle({ title, from }, place) {
  const hint = `Add it to the front matter: title: ${JSON.stringify(title)}`;
  return { severity: "warning", ...place, message: `There is no \`title\`, so the ${from} is used.`, hint };
}
export {
  readEntry
};

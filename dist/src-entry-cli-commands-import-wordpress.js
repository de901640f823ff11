import {
  nonEmpty,
  webAddress,
  wholeNumber
} from "./src-entry-options-values.shared.js";
import {
  count
} from "./src-entry-report-text.shared.js";
import {
  defineCommand
} from "./src-entry-cli-command.shared.js";
import {
  limitHeapGrowth
} from "./src-core-heap.shared.js";
import {
  wordpressEntrySchema,
  wordpressSiteSchema
} from "./src-content-wordpress-facts.shared.js";
import {
  cspAllows
} from "./src-routing-csp.shared.js";
import {
  loadSite,
  memoryCache,
  walkFolder
} from "./src-content-config-load-config.shared.js";
import {
  packagePath
} from "./src-core-package-files.shared.js";
import "./src-core-build.shared.js";
import "./src-routing-patterns.shared.js";
import "./src-content-entries-split-front-matter.shared.js";
import {
  decodeText
} from "./src-content-decode-text.shared.js";
import {
  MINUTE,
  toEntryDate
} from "./src-content-dates.shared.js";
import {
  intlLocale
} from "./src-core-locales.shared.js";
import {
  slugify,
  termSlug
} from "./src-content-terms.shared.js";
import {
  sha256
} from "./src-core-hash.shared.js";
import {
  compareText,
  decodePath,
  encodePath
} from "./src-core-urls.shared.js";
import {
  memoize
} from "./src-core-memoize.shared.js";
import {
  LIMITS
} from "./src-content-limits.shared.js";
import "./src-content-data-file.shared.js";
import "./src-content-outcome.shared.js";
import {
  ProblemError,
  codeOf,
  failure,
  isError,
  messageOf
} from "./src-core-problems.shared.js";

// src/wordpress/export/plain-text.ts
import { decodeHTML } from "./lib-entities.js";
var FORMATTING = /<\/?(?:a|abbr|b|big|cite|code|del|em|font|i|img|ins|kbd|mark|q|s|small|span|strike|strong|sub|sup|tt|u)(?:\s[^<>]*)?\/?>/gi;
var SPACING = /<!--.*?-->|<br\s*\/?>|<\/?(?:p|ul|ol|li|h[1-6]|blockquote)(?:\s[^<>]*)?>/gis;
function plainText(html2) {
  return decodeHTML(html2.replace(FORMATTING, "").replace(SPACING, " ")).replace(/[\p{Cc} \u2028\u2029]+/gu, " ").trim();
}

// src/wordpress/export/xml.ts
import { SaxesParser } from "./lib-saxes.js";
var LOOSE_MARKUP = /<!\[CDATA\[.*?\]\]>|<!--.*?-->|&(?:#\d+;|#x[\da-f]+;|(?!(?:amp|lt|gt|quot|apos);))|<(?![a-z/?])|\]\]>/gis;
function isXmlCharacter(reference) {
  const code2 = Number(`0${reference.slice(2, -1)}`);
  return [9, 10, 13].includes(code2) || code2 >= 32 && code2 < 55296 || code2 >= 57344 && code2 <= 1114111;
}
function escapeLooseMarkup(xml) {
  return xml.replace(LOOSE_MARKUP, (found) => {
    if (found === "&") return "&amp;";
    if (found === "<") return "&lt;";
    if (found === "]]>") return "]]&gt;";
    if (found.startsWith("<!--")) return "";
    return found.startsWith("&#") && !isXmlCharacter(found) ? "" : found;
  });
}
function parseXml(xml) {
  const root = { name: "", attributes: {}, children: [], text: "" };
  const open = [root];
  const current = () => open.at(-1) ?? root;
  const addText = (text3) => {
    current().text += text3;
  };
  let fault;
  const parser = new SaxesParser({ fragment: true, position: false, xmlns: false });
  parser.on("error", (error) => {
    fault ??= error.message;
  });
  parser.on("opentag", ({ name, attributes }) => {
    const element2 = { name, attributes, children: [], text: "" };
    current().children.push(element2);
    open.push(element2);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(escapeLooseMarkup(xml)).close();
  return { root, fault };
}
function childrenNamed(parent, name) {
  return parent.children.filter((child) => child.name === name);
}
function fieldOf(parent, name) {
  return parent.children.find((child) => child.name === name)?.text.trim() ?? "";
}
function numberOf(parent, name) {
  const value = Number(fieldOf(parent, name));
  return Number.isSafeInteger(value) && value > 0 ? value : void 0;
}

// src/wordpress/export/item.ts
var PUBLIC_COMMENT_TYPES = /* @__PURE__ */ new Set(["", "comment", "pingback", "trackback", "webmention"]);
function timeOf(text3) {
  const [, day, clock = "00:00", seconds = ":00"] = /^([1-9]\d{3}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?)?/.exec(text3) ?? [];
  const time = `${day}T${clock}${seconds}`;
  return (/* @__PURE__ */ new Date(`${time}Z`)).toJSON()?.startsWith(time) ? time : void 0;
}
function stampOf(element2, field) {
  const gmt = timeOf(fieldOf(element2, `${field}_gmt`));
  const local = timeOf(fieldOf(element2, field)) ?? gmt;
  return local ? { local, gmt } : void 0;
}
function feedStampOf(element2) {
  const written = fieldOf(element2, "pubDate");
  const gmt = / \d{4} .*(?:[+-]\d{4}|GMT)$/.test(written) ? timeOf(new Date(written).toJSON() ?? "") : void 0;
  return gmt ? { local: gmt, gmt } : void 0;
}
function readTerms(element2) {
  const terms = childrenNamed(element2, "category").map(
    ({ attributes: { domain = "category", nicename = "" }, text: text3 }) => ({
      taxonomy: domain === "tag" ? "post_tag" : domain,
      slug: decodePath(nicename),
      name: plainText(text3)
    })
  );
  const hasTwin = (term) => terms.some(({ taxonomy, slug, name }) => slug && taxonomy === term.taxonomy && name === term.name);
  return terms.filter((term) => term.name && (term.slug || !hasTwin(term)));
}
function readMeta(element2) {
  const meta = /* @__PURE__ */ new Map();
  for (const entry of childrenNamed(element2, "wp:postmeta")) {
    const key = fieldOf(entry, "wp:meta_key");
    meta.set(key, [...meta.get(key) ?? [], fieldOf(entry, "wp:meta_value")]);
  }
  return meta;
}
function isPublicComment(comment2) {
  return fieldOf(comment2, "wp:comment_approved") === "1" && PUBLIC_COMMENT_TYPES.has(fieldOf(comment2, "wp:comment_type"));
}
function readComment(comment2) {
  const addresses = ["wp:comment_author_email", "wp:comment_author_IP"].map((field) => fieldOf(comment2, field)).filter((address) => /.[@.:]\w/.test(address));
  const withoutAddresses = (field) => addresses.reduce((text3, address) => text3.replaceAll(address, "\u2026"), fieldOf(comment2, field));
  return {
    id: numberOf(comment2, "wp:comment_id"),
    parent: numberOf(comment2, "wp:comment_parent"),
    author: plainText(withoutAddresses("wp:comment_author")),
    url: withoutAddresses("wp:comment_author_url"),
    date: stampOf(comment2, "wp:comment_date"),
    html: withoutAddresses("wp:comment_content")
  };
}
function readItem(element2, place, ordinal) {
  const comments = childrenNamed(element2, "wp:comment");
  const shown = comments.filter(isPublicComment);
  return {
    place,
    ordinal,
    id: numberOf(element2, "wp:post_id"),
    type: fieldOf(element2, "wp:post_type") || "post",
    status: fieldOf(element2, "wp:status"),
    hasPassword: fieldOf(element2, "wp:post_password") !== "",
    title: plainText(fieldOf(element2, "title")),
    slug: decodePath(fieldOf(element2, "wp:post_name")),
    link: fieldOf(element2, "link"),
    guid: fieldOf(element2, "guid"),
    author: fieldOf(element2, "dc:creator"),
    parent: numberOf(element2, "wp:post_parent"),
    menuOrder: numberOf(element2, "wp:menu_order") ?? 0,
    sticky: fieldOf(element2, "wp:is_sticky") === "1",
    date: stampOf(element2, "wp:post_date") ?? feedStampOf(element2),
    modified: stampOf(element2, "wp:post_modified"),
    attachmentUrl: fieldOf(element2, "wp:attachment_url"),
    terms: readTerms(element2),
    meta: readMeta(element2),
    content: fieldOf(element2, "content:encoded"),
    excerpt: fieldOf(element2, "excerpt:encoded"),
    comments: shown.map(readComment),
    hiddenComments: comments.length - shown.length
  };
}
function metaOf(item, key) {
  return item.meta.get(key)?.[0] || void 0;
}

// src/wordpress/blog/commonest.ts
function commonest(values) {
  const counts = /* @__PURE__ */ new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

// src/wordpress/blog/menu.ts
var MAX_UNCHOSEN = 6;
function chosenPages(links) {
  const menuOf2 = (link2) => link2.terms.find(({ taxonomy }) => taxonomy === "nav_menu")?.slug ?? "";
  const menus = links.map(menuOf2);
  const main = menus.find((slug) => /main|primary|header|top/.test(slug)) ?? commonest(menus);
  return links.filter((link2) => menuOf2(link2) === main && !Number(metaOf(link2, "_menu_item_menu_item_parent"))).filter((link2) => metaOf(link2, "_menu_item_object") === "page").sort((a, b) => a.menuOrder - b.menuOrder).map((link2) => ({ id: Number(metaOf(link2, "_menu_item_object_id")), label: link2.title || void 0 }));
}
function menuOf({ items }) {
  const published = items.filter((item) => item.visibility === "published");
  const links = published.filter((item) => item.type === "nav_menu_item");
  const pages = published.filter((item) => item.type === "page" && item.id && !item.parent);
  const unchosen = pages.length > MAX_UNCHOSEN ? [] : pages.sort((a, b) => a.menuOrder - b.menuOrder);
  const shown = links.length > 0 ? chosenPages(links) : unchosen;
  return new Map(shown.map(({ id, label }, index) => [id, { weight: 50 + index, label }]));
}

// src/wordpress/blog/old-site.ts
function hostOf(url) {
  return url.host.replace(/^www\./, "");
}
function webUrl(text3, base) {
  const url = URL.parse(text3, base);
  return url && /^https?:$/.test(url.protocol) ? url : void 0;
}
function pathOf(url) {
  return decodePath(url.pathname).replace(/\/{2,}/g, "/");
}
function oldSiteAt(home, links) {
  const urls = [home, ...links.flatMap((link2) => webUrl(link2) ?? [])];
  return {
    home: home.origin + home.pathname.replace(/\/+$/, ""),
    basePath: pathOf(home).replace(/\/$/, ""),
    hosts: new Set(urls.map(hostOf))
  };
}
function blogPathOf(site, url) {
  if (!url || !site.hosts.has(hostOf(url))) return void 0;
  const path = pathOf(url);
  return `${path}/`.startsWith(`${site.basePath}/`) ? path.slice(site.basePath.length) || "/" : void 0;
}
function prettyPathOf(site, link2) {
  const url = link2 ? webUrl(link2, site.home) : void 0;
  return url?.search ? void 0 : blogPathOf(site, url);
}
function factPathOf(site, link2) {
  const url = link2 ? webUrl(link2, site.home) : void 0;
  if (!url) return void 0;
  const path = pathOf(url);
  return (/[%?#\p{Cc}]/u.test(path) ? url.pathname : path) + url.search;
}

// src/wordpress/blog/terms.ts
function wordpressSlug(name) {
  return slugify(
    name.replace(/[@+]/g, "").replaceAll(".", "-").normalize("NFD").replace(new RegExp("(?<=[a-z])\\p{M}+", "giu"), "").normalize("NFC")
  );
}
function termsOf({ channel, items }, taxonomy) {
  const terms = /* @__PURE__ */ new Map();
  for (const term of [
    ...channel.terms,
    ...items.flatMap((item) => item.visibility === "published" ? item.terms : [])
  ]) {
    const slug = term.slug || wordpressSlug(term.name);
    if (term.taxonomy === taxonomy && slug && !terms.has(slug))
      terms.set(slug, { ...term, slug, name: term.name || slug });
  }
  return terms;
}
function categoryPath(categories, slug) {
  const slugs = [slug];
  for (let parent = categories.get(slug)?.parent; parent && !slugs.includes(parent); parent = categories.get(parent)?.parent) {
    slugs.unshift(parent);
  }
  return slugs.join("/");
}
function authorsOf({ channel, items }) {
  const named = items.filter((item) => item.visibility === "published").map(({ author }) => ({ login: author, name: "" }));
  const authors = /* @__PURE__ */ new Map();
  for (const author of [...channel.authors, ...named]) {
    const name = (author.name || author.login).replace(/^(\S+)@\S+\.\w+$/, "$1");
    if (author.login && !authors.has(author.login)) authors.set(author.login, { ...author, name });
  }
  return authors;
}

// src/wordpress/blog/permalinks.ts
var DATE_TAGS = ["%year%", "%monthnum%", "%day%", "%hour%", "%minute%", "%second%"];
function withTag(path, value, tag, separator = /[/._-]|^$/) {
  for (let at = value ? path.lastIndexOf(value) : -1; at > 0; at = path.lastIndexOf(value, at - 1)) {
    const end = at + value.length;
    if (separator.test(path.charAt(at - 1)) && separator.test(path.charAt(end)))
      return path.slice(0, at) + tag + path.slice(end);
  }
  return path;
}
function withNumberTags(path, post) {
  const parts = (post.date?.local.split(/\D/) ?? []).map((value, index) => ({ value, tag: DATE_TAGS[index] ?? "" }));
  return path.replace(/\d+/g, (digits) => {
    if (digits === String(post.id) && digits !== parts[0]?.value) return "%post_id%";
    const left = [...parts];
    let tags = "";
    for (let rest = digits; rest; ) {
      const index = left.findIndex(({ value }) => rest.startsWith(value));
      const [part] = index < 0 ? [] : left.splice(index, 1);
      if (!part) return digits;
      tags += part.tag;
      rest = rest.slice(part.value.length);
    }
    parts.splice(0, parts.length, ...left);
    return tags;
  });
}
function structureOf(path, post, categories) {
  const segment = /\/|^$/;
  const named = withTag(path.toLowerCase(), post.slug.toLowerCase(), "%postname%");
  const categorized = post.terms.filter(({ taxonomy }) => taxonomy === "category").map(({ slug }) => withTag(named, categoryPath(categories, slug), "%category%", segment)).reduce((best, next) => next !== named && (best === named || next.length < best.length) ? next : best, named);
  return withNumberTags(withTag(categorized, wordpressSlug(post.author), "%author%", segment), post);
}
function inferPermalinkStructure({ items, site }, categories) {
  const published = items.filter((item) => item.visibility === "published");
  const votes = published.filter((item) => item.type === "post" && item.link).map((post) => {
    const path = prettyPathOf(site, post.link);
    return path ? structureOf(path, post, categories) : "";
  });
  const hasPrettyPages = published.some(
    (item) => item.type === "page" && (prettyPathOf(site, item.link) ?? "/") !== "/"
  );
  return commonest(votes.filter((vote) => vote === "" || /%post(?:name|_id)%/.test(vote))) ?? (hasPrettyPages ? "/%postname%/" : "");
}

// src/wordpress/export/channel.ts
function readTerm(term, taxonomy, [slug, name, parent]) {
  return {
    taxonomy,
    id: numberOf(term, "wp:term_id"),
    slug: decodePath(fieldOf(term, slug)),
    name: plainText(fieldOf(term, name)),
    parent: decodePath(fieldOf(term, parent)) || void 0,
    hasDescription: fieldOf(term, `${term.name}_description`) !== ""
  };
}
function readTerms2(channel) {
  return [
    ...childrenNamed(channel, "wp:category").map(
      (term) => readTerm(term, "category", ["wp:category_nicename", "wp:cat_name", "wp:category_parent"])
    ),
    ...childrenNamed(channel, "wp:tag").map((term) => readTerm(term, "post_tag", ["wp:tag_slug", "wp:tag_name", ""])),
    ...childrenNamed(channel, "wp:term").map(
      (term) => readTerm(term, fieldOf(term, "wp:term_taxonomy"), ["wp:term_slug", "wp:term_name", "wp:term_parent"])
    )
  ].filter((term) => term.slug);
}
function readAuthor(author) {
  return {
    id: numberOf(author, "wp:author_id"),
    login: fieldOf(author, "wp:author_login"),
    name: plainText(fieldOf(author, "wp:author_display_name"))
  };
}
function readChannel(root, file) {
  const channel = root.children[0]?.children.find((child) => child.name === "channel");
  if (!channel?.children.some((child) => child.name.startsWith("wp:"))) {
    const hint = "Use the .xml file from Tools \u2192 Export in WordPress.";
    throw failure("This is a news feed, not a WordPress export.", hint, { file });
  }
  return {
    file,
    title: plainText(fieldOf(channel, "title")),
    description: plainText(fieldOf(channel, "description")),
    language: fieldOf(channel, "language"),
    home: fieldOf(channel, "wp:base_blog_url") || fieldOf(channel, "link"),
    siteUrl: fieldOf(channel, "wp:base_site_url"),
    authors: [...childrenNamed(channel, "wp:author"), ...childrenNamed(channel, "wp:wp_author")].map(readAuthor),
    terms: readTerms2(channel)
  };
}

// src/wordpress/export/decode.ts
import { createReadStream, statSync } from "node:fs";
import { TextDecoder } from "node:util";
var FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
function encodingOf(start) {
  if (start[0] === 239 && start[1] === 187) return "utf-8";
  if (start[0] === 255 && start[1] === 254 || start[0] !== 0 && start[1] === 0) return "utf-16le";
  if (start[0] === 254 && start[1] === 255 || start[0] === 0 && start[1] !== 0) return "utf-16be";
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start.toString("latin1"))?.[1];
  return !declared || /^utf-?(?:7|16)/i.test(declared) ? "utf-8" : declared;
}
function decoderFor(start, file) {
  if (/^(?:504b0304|1f8b)/.test(start.toString("hex", 0, 4))) {
    throw failure("This is a compressed archive, not an export.", "Unpack it and name the .xml files.", { file });
  }
  const encoding = encodingOf(start);
  try {
    return new TextDecoder(encoding);
  } catch {
    throw failure(`The export declares the unknown encoding "${encoding}".`, "Save it as UTF-8.", { file });
  }
}
async function* decodeExport(file) {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw failure(`There is no export file at ${file}.`, "Name the .xml file from Tools \u2192 Export in WordPress.");
  }
  let decoder;
  let afterReturn = false;
  for await (const bytes of createReadStream(file)) {
    decoder ??= decoderFor(bytes, file);
    const text3 = decoder.decode(bytes, { stream: true });
    yield text3.slice(afterReturn && text3.startsWith("\n") ? 1 : 0).replace(/\r\n?/g, "\n").replace(FORBIDDEN, "");
    afterReturn = text3.endsWith("\r");
  }
}

// src/wordpress/export/split.ts
var MARK = /<!\[CDATA\[|<!--|<rss[\s>]|<item\s*>|<\/item\s*>|<\/channel\s*>/g;
var SECTION_END = { "<![CDATA[": "]]>", "<!--": "-->" };
var HELD_BACK = 32;
var MAX_PIECE = 1e8;
function countLines(text3) {
  let count2 = 0;
  for (let at = text3.indexOf("\n"); at >= 0; at = text3.indexOf("\n", at + 1)) count2++;
  return count2;
}
var Splitter = class {
  region = "preamble";
  line = 1;
  closed = false;
  channel = "";
  item = "";
  itemLine = 1;
  rest = "";
  sectionEnd;
  *push(chunk) {
    this.rest += chunk;
    for (; ; ) {
      if (this.sectionEnd) {
        const end = this.rest.indexOf(this.sectionEnd);
        if (end < 0) break;
        this.take(end + this.sectionEnd.length);
        this.sectionEnd = void 0;
      }
      MARK.lastIndex = 0;
      const mark = MARK.exec(this.rest);
      if (!mark) break;
      this.take(mark.index);
      yield* this.onMark(mark[0]);
    }
    this.take(Math.max(0, this.rest.length - HELD_BACK));
  }
  *onMark(mark) {
    if (mark.startsWith("<rss") && this.region === "preamble") {
      this.region = "channel";
      this.closed = false;
    } else if (this.region !== "preamble") {
      if (/^<(?:item|\/channel)/.test(mark)) yield* this.endItem();
      if (mark.startsWith("<item")) {
        this.region = "item";
        this.itemLine = this.line;
      }
      this.sectionEnd = SECTION_END[mark];
    }
    this.take(mark.length);
    if (mark.startsWith("</item")) yield* this.endItem();
    if (mark.startsWith("</channel") && this.region === "channel") {
      this.channel += "</rss>";
      this.region = "preamble";
      this.closed = true;
    }
  }
  *endItem() {
    if (this.region !== "item") return;
    yield { kind: "item", xml: this.item, line: this.itemLine };
    this.item = "";
    this.region = "channel";
  }
  take(length) {
    const text3 = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    this.line += countLines(text3);
    if (this.region !== "preamble") this[this.region] += text3;
  }
};
async function* splitExport(file) {
  const splitter = new Splitter();
  const exportAgain = "Export again in WordPress; if the server gives up part way, export a few years at a time.";
  for await (const chunk of decodeExport(file)) {
    yield* splitter.push(chunk);
    if (Math.max(splitter.item.length, splitter.channel.length) > MAX_PIECE) {
      throw failure("One item of the export is over 100 MB.", exportAgain, { file, line: splitter.line });
    }
  }
  if (!splitter.channel) {
    throw failure("This is not a WordPress export.", "Use the .xml file from Tools \u2192 Export in WordPress.", { file });
  }
  if (!splitter.closed) {
    const message = "The export is cut off: it ends before `</channel>`. Nothing was imported.";
    throw failure(message, exportAgain, { file, line: splitter.line });
  }
  yield { kind: "channel", xml: splitter.channel, line: 1 };
}

// src/wordpress/export/read-export.ts
function encodingFaults(xml, subject, place) {
  const message = `${subject} has bytes that are not valid text; they became "\uFFFD".`;
  const hint = "If the file is in another encoding, name that in its <?xml \u2026 ?> line and import again.";
  return xml.includes("\uFFFD") ? [{ problem: { severity: "warning", ...place, message, hint }, skipped: false }] : [];
}
function* itemRecords(xml, place, ordinal) {
  const { root, fault } = parseXml(xml);
  const element2 = root.children[0] ?? root;
  const title = fieldOf(element2, "title").slice(0, 80);
  if (fault) {
    const message = `The item "${title}" is not well-formed XML and was skipped: ${fault}`;
    const hint = "Mend it in the export and import again.";
    yield { problem: { severity: "warning", ...place, message, hint }, skipped: true };
    return;
  }
  yield* encodingFaults(xml, `"${title}"`, place);
  yield { item: readItem(element2, place, ordinal) };
}
async function* readExport(files, wanted) {
  let ordinal = 0;
  for (const file of files) {
    for await (const { kind, xml, line } of splitExport(file)) {
      if (kind === "channel") {
        if (wanted) continue;
        yield { channel: readChannel(parseXml(xml).root, file) };
        yield* encodingFaults(xml, "The blog's name, or its list of authors and terms,", { file });
        continue;
      }
      ordinal++;
      if (!wanted || wanted.has(ordinal)) yield* itemRecords(xml, { file, line }, ordinal);
    }
  }
}

// src/wordpress/blog/survey.ts
var KEPT_META = /^(?:_wp_attach|_wp_old_|_menu_item_|_thumbnail_id$)/;
var FILE_URL = /(?<=["'\s(=]|^)(?:https?:\/)?\/[^\s"'<>()[\]?]{1,500}\.\w{3,4}(?=["'\s?<)\]]|$)/g;
function visibilityOf({ type, status, hasPassword, date }) {
  if (status === "trash" || status === "auto-draft") return "discarded";
  if (hasPassword) return "draft";
  if (status === "publish" || type === "attachment" && status === "inherit") return "published";
  return status === "future" && date ? "scheduled" : "draft";
}
function summarize(item) {
  return structuredClone({
    ...item,
    key: String(item.id ?? `${item.guid || item.link} ${item.title}`),
    visibility: visibilityOf(item),
    mentions: [...new Set(item.content.match(FILE_URL))],
    meta: new Map([...item.meta].filter(([name]) => KEPT_META.test(name))),
    content: item.type === "wp_block" ? item.content : "",
    excerpt: item.type === "attachment" ? item.excerpt : "",
    comments: []
  });
}
function addItem(items, item, findings) {
  const earlier = items.get(item.key);
  if (earlier && (earlier.type !== item.type || earlier.guid !== item.guid && earlier.title !== item.title)) {
    const [owner, other] = earlier.visibility !== "published" && item.visibility === "published" ? [item, earlier] : [earlier, item];
    const hint = `Links by id lead to "${owner.title}".`;
    items.set(owner.key, owner);
    findings.warn(`"${item.title}" has the same id, ${item.id}, as "${earlier.title}".`, hint, item.place);
    addItem(
      items,
      { ...other, id: void 0, key: `${other.key} ${other.type} ${other.guid} ${other.title}` },
      findings
    );
    return;
  }
  if (earlier) findings.skip("repeated items");
  if (!earlier || (item.modified?.local ?? "") >= (earlier.modified?.local ?? "")) items.set(item.key, item);
}
function homeOf(channels, items) {
  const homes = channels.flatMap(({ home, file }) => {
    const url = webUrl(home);
    return url ? [{ url, file, name: hostOf(url) + url.pathname.replace(/\/$/, "") }] : [];
  });
  const other = homes.find(({ name }) => name !== homes[0]?.name);
  if (other) {
    const message = `This export is of ${other.name}, but ${homes[0]?.file} is of ${homes[0]?.name}.`;
    throw failure(message, "Import each blog into a site of its own.", { file: other.file });
  }
  const link2 = items.map((item) => webUrl(item.link)).find(Boolean);
  return homes[0]?.url ?? new URL(link2?.origin ?? "https://example.com");
}
async function surveyExport(options, findings) {
  const channels = [];
  const byKey = /* @__PURE__ */ new Map();
  for await (const record of readExport(options.exports)) {
    options.signal?.throwIfAborted();
    if ("channel" in record) channels.push(record.channel);
    else if ("item" in record) addItem(byKey, summarize(record.item), findings);
    else {
      findings.add(record.problem);
      if (record.skipped) findings.skip("malformed items");
    }
    options.onProgress?.({ task: "Reading the export", done: byKey.size });
  }
  const [first] = channels;
  if (!first) throw failure("No export was named.", "Name the .xml file from Tools \u2192 Export in WordPress.");
  const items = [...byKey.values()];
  const links = items.filter(({ type }) => type === "post" || type === "page").map(({ link: link2 }) => link2);
  return {
    channel: {
      ...first,
      authors: channels.flatMap(({ authors }) => authors),
      terms: channels.flatMap(({ terms }) => terms)
    },
    site: oldSiteAt(homeOf(channels, items), links),
    items,
    byId: new Map(items.flatMap((item) => item.id ? [[item.id, item]] : []))
  };
}

// src/wordpress/blog/time-zone.ts
var WELL_KNOWN = `UTC Europe/London Europe/Berlin Europe/Athens Europe/Moscow America/New_York America/Chicago America/Denver
  America/Los_Angeles America/Sao_Paulo Asia/Kolkata Asia/Shanghai Asia/Tokyo Australia/Sydney Pacific/Auckland`.split(
  /\s+/
);
var MAX_SAMPLES = 300;
var MAX_OFFSET = 14 * 60;
function offsetOf({ local, gmt }) {
  const minutes = (Date.parse(`${local}Z`) - Date.parse(`${gmt}Z`)) / MINUTE;
  return minutes % 15 === 0 && Math.abs(minutes) <= MAX_OFFSET ? minutes : void 0;
}
function zonesOfLanguage(language) {
  const locale = new Intl.Locale(
    intlLocale(language)[0] ?? "en"
  ).maximize();
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}
function candidatesFor(language) {
  const local = zonesOfLanguage(language);
  const hours = Array.from({ length: 26 }, (_, index) => index - 14).map(
    (west) => `Etc/GMT${west < 0 ? west : `+${west + 1}`}`
  );
  const likely = local.length <= 3 ? local : WELL_KNOWN.filter((zone) => local.includes(zone));
  return [.../* @__PURE__ */ new Set(["UTC", ...likely, ...WELL_KNOWN, ...hours, ...local, ...Intl.supportedValuesOf("timeZone")])];
}
function inferTimezone(stamps, language) {
  const known = stamps.filter((stamp) => offsetOf(stamp) !== void 0);
  const step = Math.ceil(known.length / MAX_SAMPLES);
  const samples = known.filter((_, index) => index % step === 0);
  let best = { zone: "UTC", misses: Number.POSITIVE_INFINITY };
  for (const zone of candidatesFor(language)) {
    let misses = 0;
    for (const { local, gmt } of samples) {
      if (!toEntryDate(Date.parse(`${gmt}Z`), zone).iso.startsWith(local) && ++misses >= best.misses) break;
    }
    if (misses < best.misses) best = { zone, misses };
    if (best.misses === 0) break;
  }
  return best.zone;
}
function writtenDate(stamp, timezone2) {
  const offset = offsetOf(stamp);
  const keepsDay = offset !== void 0 && stamp.local.startsWith(toEntryDate(Date.parse(`${stamp.gmt}Z`), timezone2).day);
  if (!keepsDay) return stamp.local;
  return `${stamp.local}${offset < 0 ? "-" : "+"}${new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)}`;
}

// src/wordpress/blog/blog.ts
var SUPPORTING_TYPES = /* @__PURE__ */ new Set(["attachment", "nav_menu_item", "wp_block"]);
var INTERNAL_TYPE = /^(?:wp_|revision$|custom_css$|customize_changeset$|oembed_cache$)/;
var KNOWN_STATUSES = /* @__PURE__ */ new Set(["publish", "future", "draft", "pending", "private"]);
var REGIONAL = /^(?:pt-BR|zh-(?:CN|TW|HK))$/;
function localeOf(language) {
  const [, code2 = "en", region = ""] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?\b/i.exec(language.replace(/_/g, "-")) ?? [];
  const full = `${code2.toLowerCase()}-${region.toUpperCase()}`;
  return REGIONAL.test(full) ? full : code2.toLowerCase();
}
function selectEntries({ items }, postTypes, findings) {
  return items.filter(({ type, status, visibility, title, place }) => {
    if (SUPPORTING_TYPES.has(type)) return false;
    if (!["post", "page", ...postTypes].includes(type)) {
      findings.skip(`items of type ${type}`);
      if (visibility === "published" && !INTERNAL_TYPE.test(type)) {
        findings.warn(`Items of type "${type}" were not imported.`, `If visitors saw them, add --post-types ${type}.`);
      }
      return false;
    }
    if (visibility === "discarded") findings.skip("items in the trash");
    else if (!KNOWN_STATUSES.has(status)) {
      findings.notice(`"${title}" has the unknown status "${status}", and became a draft.`, void 0, place);
    }
    return visibility !== "discarded";
  });
}
function pageWithId(entries, id, flag) {
  const page = entries.find((entry) => entry.id === id && entry.type === "page" && entry.visibility === "published");
  if (page) return page;
  const hint = "Use the number after `post=` in the address of the page's editing screen.";
  throw failure(`${flag} is ${id}, but the export has no public page with that id.`, hint);
}
async function readBlog(options, findings) {
  const survey = await surveyExport(options, findings);
  const entries = selectEntries(survey, options.postTypes ?? [], findings);
  const published = entries.filter((entry) => entry.visibility === "published");
  const categories = termsOf(survey, "category");
  const pageAt = (path) => published.find((entry) => entry.type === "page" && path.test(prettyPathOf(survey.site, entry.link) ?? ""));
  const base = (given) => given?.replace(/^\/+|\/+$/g, "") || void 0;
  return {
    ...survey,
    entries,
    categories,
    tags: termsOf(survey, "post_tag"),
    authors: authorsOf(survey),
    menu: menuOf(survey),
    permalinkStructure: options.permalinkStructure ?? inferPermalinkStructure(survey, categories),
    categoryBase: base(options.categoryBase),
    tagBase: base(options.tagBase),
    timezone: options.timezone ?? inferTimezone(
      published.flatMap(({ date }) => date ?? []),
      survey.channel.language
    ),
    locale: localeOf(survey.channel.language),
    // The permalink of a static front page is the blog's own address.
    frontPage: options.frontPage ? pageWithId(entries, options.frontPage, "--front-page") : pageAt(/^\/$/),
    postsPage: options.postsPage ? pageWithId(entries, options.postsPage, "--posts-page") : void 0
  };
}

// src/wordpress/blog/other-terms.ts
var IMPORTED = /* @__PURE__ */ new Set(["category", "post_tag"]);
var FORMAT = "post_format";
function otherArchives(entries) {
  const paths = entries.flatMap(({ visibility, terms }) => visibility === "published" ? terms : []).filter(({ taxonomy }) => !IMPORTED.has(taxonomy)).map(
    ({ taxonomy, slug, name }) => taxonomy === FORMAT ? `/type/${slug.replace("post-format-", "")}/` : `/${taxonomy}/${slug || wordpressSlug(name)}/`
  );
  return [...new Set(paths)].sort();
}
function reportLostTerms({ entries, categories, tags }, findings) {
  const terms = entries.flatMap((entry) => entry.terms).filter(({ taxonomy }) => !IMPORTED.has(taxonomy));
  for (const taxonomy of new Set(terms.map((term) => term.taxonomy))) {
    const names2 = new Set(terms.filter((term) => term.taxonomy === taxonomy).map(({ name }) => name));
    findings.skip(taxonomy === FORMAT ? "post formats" : `terms of taxonomy ${taxonomy}`, names2.size);
    if (taxonomy === FORMAT) continue;
    const hint = "To keep its terms, make them tags in WordPress and export again.";
    findings.warn(`The taxonomy "${taxonomy}" was not imported, and its archives lead to the blog.`, hint);
  }
  const described = [...categories.values(), ...tags.values()].filter(({ hasDescription }) => hasDescription);
  findings.skip("descriptions of categories and tags", described.length);
}

// src/wordpress/findings.ts
var NAMED_FILES = 5;
var Findings = class {
  byMessage = /* @__PURE__ */ new Map();
  skips = /* @__PURE__ */ new Map();
  add(problem) {
    const own = structuredClone(problem);
    const found = this.byMessage.get(own.message) ?? { problem: own, files: /* @__PURE__ */ new Set() };
    if (own.file && own.file !== found.problem.file) found.files.add(own.file);
    this.byMessage.set(own.message, found);
  }
  warn(message, hint, place = {}) {
    this.add({ severity: "warning", ...place, message, hint });
  }
  notice(message, hint, place = {}) {
    this.add({ severity: "notice", ...place, message, hint });
  }
  skip(reason, number = 1) {
    if (number > 0) this.skips.set(reason, (this.skips.get(reason) ?? 0) + number);
  }
  get skipped() {
    return Object.fromEntries(this.skips);
  }
  get problems() {
    return [...this.byMessage.values()].map(({ problem, files }) => {
      if (files.size === 0) return problem;
      const more = files.size > NAMED_FILES ? ` and ${files.size - NAMED_FILES} more` : "";
      return {
        ...problem,
        message: `${problem.message} Also in ${[...files].slice(0, NAMED_FILES).join(", ")}${more}.`
      };
    });
  }
};

// src/wordpress/site/names.ts
import { posix } from "node:path";
var DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
function cut(text3, maxBytes) {
  const { read } = new TextEncoder().encodeInto(text3, new Uint8Array(maxBytes));
  return text3.slice(0, read);
}
function safeName(text3, maxBytes = 200) {
  const decoded = text3.replace(
    /(?:%[\da-f]{2})+/gi,
    (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString()
  );
  const plain = decoded.normalize("NFC").replace(/-?(?:[\s\p{Cc}\p{Cf}\p{Cs}\ufffd/\\:*?"<>|#%{}~]-?)+/gu, "-");
  return cut(plain.replace(/^[.-]+/, "").replace(/\.{2,}/g, "."), maxBytes).replace(/[.-]+$/, "");
}
function folderName(slug) {
  const short = safeName(slug.replace(/^_+/, ""), 80);
  const words = short.length < slug.length && short.includes("-") ? short.replace(/-[^-]{0,20}$/, "") : short;
  return words.replace(DEVICE, "$&-entry") || "entry";
}
function fileName(name) {
  const extension = posix.extname(name);
  const stem = safeName(posix.basename(name, extension), 150).replace(DEVICE, "$&-file") || "file";
  return `${stem}.${safeName(extension, 20)}`.replace(/\.$/, "");
}
var UniqueNames = class {
  taken;
  isReserved;
  lastNumber = /* @__PURE__ */ new Map();
  constructor(taken = [], isReserved = () => false) {
    this.taken = new Set([...taken].map((name) => name.toLowerCase()));
    this.isReserved = isReserved;
  }
  /** `before + after`, or else with `-2`, `-3`… between the two. */
  claim(before, after = "") {
    const wanted = before + after;
    for (let number = this.lastNumber.get(wanted) ?? 1; ; number++) {
      const name = number === 1 ? wanted : `${before}-${number}${after}`;
      if (this.taken.has(name.toLowerCase()) || this.isReserved(name)) continue;
      this.taken.add(name.toLowerCase());
      if (number > 1) this.lastNumber.set(wanted, number);
      return name;
    }
  }
};

// src/wordpress/site/paths.ts
var BLOG_PATH = "/blog/";
function slugOf(item) {
  const slug = safeName(item.slug) || safeName(slugify(item.title), 100) || String(item.id ?? "untitled");
  return slug.replace(/\.(html?|xml)$/i, "-$1");
}
function nestedPath(page, blog) {
  const line = [page];
  for (let parent = blog.byId.get(page.parent ?? 0); parent && !line.includes(parent); parent = blog.byId.get(parent.parent ?? 0)) {
    if (parent.visibility !== "published" || line.length > 20) break;
    line.unshift(parent);
  }
  return `/${line.map(slugOf).join("/")}/`;
}
function oldPath(item, blog) {
  const segments = (prettyPathOf(blog.site, item.link) ?? "").replace(/^\/index\.php/, "").split("/").map((segment) => safeName(segment)).filter(Boolean);
  if (segments.length === 0) return void 0;
  return `/${segments.join("/")}${item.link.endsWith(".html") ? "" : "/"}`;
}
function wantedPath(item, blog, keepUrls) {
  if (item === blog.frontPage) return "/";
  if (item === blog.postsPage) return BLOG_PATH;
  if (item.type !== "post") return oldPath(item, blog) ?? nestedPath(item, blog);
  const kept = keepUrls ? oldPath(item, blog) : void 0;
  return kept && kept !== BLOG_PATH ? kept : `${BLOG_PATH}${slugOf(item)}/`;
}

// src/wordpress/links.ts
var ENDPOINT = /\/(?:feed(?:\/\w+)?|embed|trackback|amp|comment-page-\d+|page\/\d+)$/;
var ID_PARAMETERS = ["p", "page_id", "attachment_id"];
var keyOf = (path) => path.toLowerCase().replace(/^\/index\.php/, "").replace(/\/+$/, "");
var Links = class {
  blog;
  byId = /* @__PURE__ */ new Map();
  byPath = /* @__PURE__ */ new Map();
  bySlug = /* @__PURE__ */ new Map();
  /** The paths of lists that have a post. */
  lists = /* @__PURE__ */ new Set();
  postPaths;
  constructor(blog, placements) {
    this.blog = blog;
    this.postPaths = new Set(
      placements.filter(({ item }) => item.type === "post" && item.visibility !== "draft").map(({ path }) => path)
    );
    const published = placements.filter(({ item }) => item.visibility === "published");
    for (const { item, path } of published) {
      for (const slug of item.meta.get("_wp_old_slug") ?? []) this.bySlug.set(decodePath(slug).toLowerCase(), path);
    }
    for (const { item, path } of published.toReversed()) {
      this.remember(item, path);
      this.bySlug.set(item.slug.toLowerCase(), path);
      if (item.type !== "post") continue;
      for (const term of item.terms) this.lists.add(this.listOf(term));
      const [year, month] = item.date?.local.split("-") ?? [];
      this.lists.add(`/archive/${year}/`).add(`/archive/${year}/${month}/`);
    }
    for (const item of blog.items) {
      const parent = item.type === "attachment" ? this.byId.get(item.parent ?? 0) : void 0;
      if (parent) this.remember(item, parent);
    }
  }
  /** The new URL, or nothing if no public page of the blog was there. */
  resolve(url) {
    const key = keyOf(blogPathOf(this.blog.site, url) ?? "");
    const words = url.searchParams.get("s") ?? /^\/search\/([^/]+)/.exec(key)?.[1];
    if (words !== void 0) return `/search/?q=${encodeURIComponent(words)}`;
    const path = key ? this.byOldPath(key) : this.byQuery(url.searchParams);
    const hash = /^#(?:more-\d+|comment-\d+|comments|respond)$/.test(url.hash) ? "" : url.hash;
    return path && path.replace(/[^\p{L}\p{N}/]+/gu, encodePath) + hash;
  }
  remember({ id, link: link2 }, path) {
    const old = prettyPathOf(this.blog.site, link2);
    if (id) this.byId.set(id, path);
    if (old && !this.byPath.has(keyOf(old))) this.byPath.set(keyOf(old), path);
  }
  listOf({ taxonomy, name }) {
    const slug = termSlug(name);
    if (taxonomy !== "category") return `/tag/${slug}/`;
    return this.postPaths.has(`${BLOG_PATH}${slug}/`) ? `${BLOG_PATH}category/${slug}/` : `${BLOG_PATH}${slug}/`;
  }
  orBlog(list2) {
    return this.lists.has(list2) ? list2 : BLOG_PATH;
  }
  termList(term) {
    return term && this.orBlog(this.listOf(term));
  }
  archive(year, month) {
    return this.orBlog(`/archive/${year}/${month ? `${month}/` : ""}`);
  }
  byQuery(query) {
    const { categories, tags } = this.blog;
    const value = (...names2) => names2.map((name) => query.get(name)).find(Boolean) ?? "";
    const leaf = (...names2) => value(...names2).toLowerCase().split("/").at(-1) ?? "";
    if (value(...ID_PARAMETERS)) return this.byId.get(Number.parseInt(value(...ID_PARAMETERS), 10));
    if (value("name", "pagename")) return this.bySlug.get(leaf("name", "pagename"));
    if (value("cat")) return this.termList([...categories.values()].find(({ id }) => id === Number(value("cat"))));
    if (value("category_name")) return this.termList(categories.get(leaf("category_name")));
    if (value("tag")) return this.termList(tags.get(leaf("tag")));
    if (value("m")) return this.archive(value("m").slice(0, 4), value("m").slice(4, 6));
    if (value("feed")) return "/feed/";
    return value("author", "author_name", "paged") ? BLOG_PATH : "/";
  }
  byOldPath(key) {
    const { categories, tags, categoryBase = "category", tagBase = "tag" } = this.blog;
    const path = key.replace(ENDPOINT, "");
    const entry = this.byPath.get(key) ?? (path ? this.byPath.get(path) : void 0);
    if (entry) return entry;
    if (!path || path === "/comments") return key.includes("/feed") ? "/feed/" : BLOG_PATH;
    const leaf = path.slice(path.lastIndexOf("/") + 1);
    const isUnder = (base) => path.includes(`/${base.toLowerCase()}/`);
    const list2 = this.termList(
      (isUnder(categoryBase) ? categories.get(leaf) : void 0) ?? (isUnder(tagBase) ? tags.get(leaf) : void 0)
    );
    if (list2) return list2;
    if (isUnder("author")) return BLOG_PATH;
    const [, year, month] = /^(?:\/\D+)?\/(\d{4})(?:\/(\d\d)(?:\/\d\d)?)?$/.exec(path) ?? [];
    if (year && this.lists.has(`/archive/${year}/`)) return this.archive(year, month);
    const whole = path.replace(/\/\d{1,3}$/, "");
    return (whole ? this.byPath.get(whole) : void 0) ?? this.bySlug.get(leaf.replace(/\.html$/, ""));
  }
};

// src/wordpress/site/destination.ts
import { readFileSync } from "node:fs";
function isSample(text3) {
  const template = text3.replace(/^date: \S+$/m, "date: {date}");
  return ["post.md", "about.md"].some((name) => readFileSync(packagePath(`starter/${name}`), "utf8") === template);
}
function checkSameBlog(earlier, home) {
  const nameOf = (address) => {
    const url = webUrl(address);
    return url ? hostOf(url) + url.pathname : address;
  };
  if (!earlier || nameOf(earlier) === nameOf(home)) return;
  const hint = "Two blogs use the same ids and old URLs, so import each into a site of its own.";
  throw failure(`This site already holds the import of ${earlier}, but the export is of ${home}.`, hint);
}
function noteDifferences(config, blog, findings) {
  const { file, timezone: timezone2, locales } = config;
  if (timezone2 !== blog.timezone) {
    const hint = `Every post keeps its day. To keep the hour too, set \`timezone: ${blog.timezone}\` and import again.`;
    findings.notice(`The site's time zone is ${timezone2}, but the blog's was ${blog.timezone}.`, hint, { file });
  }
  if (locales[0].code !== blog.locale) {
    const message = `The blog's language was "${blog.locale}"; its posts are filed under the site's, "${locales[0].code}".`;
    findings.notice(message, void 0, { file });
  }
}
async function readDestination(writer, blog, findings) {
  checkSameBlog(writer.ledger.home, blog.site.home);
  const files = walkFolder(writer.root, "content").files.map(({ file }) => file);
  const configFile = files.find((file) => /^content\/_site\.ya?ml$/i.test(file));
  const writesConfig = !configFile || writer.isUntouched(configFile);
  const baseUrl = configFile ? void 0 : blog.site.home;
  const { site, problems } = files.length > 0 ? await loadSite(writer.root, { baseUrl, now: /* @__PURE__ */ new Date(0), cache: memoryCache() }) : { problems: [] };
  const fault = site || !configFile ? void 0 : problems.find(isError);
  if (fault) {
    const message = `The site has an error, so its URLs could not be checked for clashes: ${fault.message}`;
    findings.add({ ...fault, severity: "warning", message });
  }
  const own = writesConfig ? void 0 : site?.config;
  if (own) noteDifferences(own, blog, findings);
  return {
    files,
    entries: (site?.entries ?? []).map(({ file, path, data }) => ({
      file,
      path,
      id: wordpressEntrySchema.pick({ id: true }).safeParse(data.wordpress).data?.id,
      isSample: file.endsWith("/index.md") && isSample(writer.read(file) ?? "")
    })),
    config: site?.config,
    writesConfig,
    locale: own?.locales[0].code ?? blog.locale,
    timezone: own?.timezone ?? blog.timezone
  };
}

// src/wordpress/site/placement.ts
var LOOSE_UPLOADS = "uploads";
var GENERATED = /^\/(?:(?:feed|search|404|500|pagefind|api\/contact|sitemap\.xml|robots\.txt|llms\.txt)\/|(?:404|500|index)\.html|(?:blog|tag|archive)\/(?:.+\/)?page\/\d+\/|(?:blog|tag)\/[^/]+\/feed\/|tag\/[^/]+\/|archive\/(?:19|20)\d\d\/(?:\d\d\/)?)$/i;
var ORDER = ["published", "scheduled", "draft"];
function claimPath(item, wanted, paths, blog) {
  if (wanted === "/" && paths.claim("/") === "/") return "/";
  const path = wanted === "/" ? nestedPath(item, blog) : wanted;
  const [, before = "", after = ""] = /^(.*?)(\/|\.html)$/s.exec(path) ?? [];
  return paths.claim(before.replace(/^\/tag\//i, "/tag-"), after);
}
function newFile(item, path, folders, locale) {
  if (item.type === "post") return `content/blog/${folders.claim(folderName(slugOf(item)))}/${locale}.md`;
  const name = path.replace(/\.html$/, "").split("/").filter(Boolean).join("-") || "home";
  return `content/pages/${folders.claim(folderName(name))}/${locale}.md`;
}
function earlierFiles({ destination, writer }) {
  const present = new Set(destination.files);
  const files = new Map(writer.ledger.entries);
  for (const { id, file } of destination.entries) {
    if (id && !present.has(files.get(String(id)) ?? "")) files.set(String(id), file);
  }
  return files;
}
var Placer = class {
  setup;
  earlier;
  /** The path of each file that the import will not change. */
  fixed;
  /** The files of unedited samples, by path. */
  samples;
  paths;
  folders;
  constructor(setup) {
    const { blog, destination, writer } = setup;
    this.setup = setup;
    this.earlier = earlierFiles(setup);
    const own = blog.entries.flatMap(({ key }) => this.earlier.get(key) ?? []);
    const rewritten = new Set(own.filter((file) => writer.isUntouched(file)));
    const staying = destination.entries.filter(({ file }) => !rewritten.has(file));
    this.fixed = new Map(staying.map(({ file, path }) => [file, path]));
    this.samples = new Map(staying.filter(({ isSample: isSample2 }) => isSample2).map(({ file, path }) => [path, file]));
    this.paths = new UniqueNames(this.fixed.values(), (path) => GENERATED.test(path));
    const used = [...destination.files, ...this.earlier.values()].flatMap((file) => file.split("/").slice(2, -1));
    this.folders = new UniqueNames([...used, "files", LOOSE_UPLOADS]);
  }
  place(item) {
    const { blog, destination, keepUrls, findings } = this.setup;
    const earlierFile = this.earlier.get(item.key);
    const fixedPath = this.fixed.get(earlierFile ?? "");
    if (earlierFile && fixedPath) return { item, file: earlierFile, path: fixedPath };
    const wanted = wantedPath(item, blog, keepUrls);
    const sample = earlierFile ? void 0 : this.takeSample(item, wanted);
    if (sample) return { item, file: sample, path: wanted };
    const path = claimPath(item, wanted, this.paths, blog);
    const file = earlierFile ?? newFile(item, path, this.folders, destination.locale);
    if (path !== wanted && item.visibility === "published") {
      const hint = "Change its `slug` if you prefer another.";
      findings.warn(`"${item.title}" is at ${path}, because ${wanted} is taken.`, hint, { file });
    }
    return { item, file, path };
  }
  /** Most blogs have an `/about/`, and its old links must not end at a sample text. */
  takeSample(item, path) {
    const file = this.samples.get(path);
    if (!file || item.visibility !== "published" || file.startsWith("content/blog/") !== (item.type === "post"))
      return void 0;
    this.samples.delete(path);
    this.setup.writer.adopt(file);
    this.setup.findings.notice(`"${item.title}" took the place of the unedited sample at ${path}.`, void 0, {
      file
    });
    return file;
  }
};
function placeEntries(setup) {
  const { entries, postsPage } = setup.blog;
  const placer = new Placer(setup);
  const turn = (item) => item === postsPage ? 0 : item.type === "post" ? 2 : 1;
  const rank = (item) => ORDER.indexOf(item.visibility) * 3 + turn(item);
  return entries.toSorted((a, b) => rank(a) - rank(b) || (a.id ?? a.ordinal) - (b.id ?? b.ordinal)).map((item) => placer.place(item));
}

// src/wordpress/site/redirects-file.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { join } from "node:path";
import { isMap as isMap2, isSeq, parseDocument, YAMLMap } from "./lib-yaml.js";

// src/wordpress/site/yaml-text.ts
import { Document, isMap, isScalar, visit } from "./lib-yaml.js";
var YAML_STYLE = { lineWidth: 0, flowCollectionPadding: false };
var RECORD_LISTS = /* @__PURE__ */ new Set(["attachments", "categories", "tags", "authors"]);
function yamlDocument(data) {
  const isEmptyList = (value) => Array.isArray(value) && value.length === 0;
  const document = new Document(data, (_key, value) => isEmptyList(value) ? void 0 : value, {
    aliasDuplicateObjects: false
  });
  visit(document, {
    Seq(_key, list2, path) {
      list2.flow = list2.items.every(isScalar);
      const pair = path.at(-1);
      const key = pair && "key" in pair ? String(pair.key) : "";
      for (const item of list2.items) if (isMap(item)) item.flow = RECORD_LISTS.has(key);
    }
  });
  return document;
}
function yamlText(data) {
  return yamlDocument(data).toString(YAML_STYLE);
}

// src/wordpress/site/redirects-file.ts
var USUAL_FILE = "content/_redirects.yaml";
var HEADING = " What WordPress knew. The build derives the redirects for its URLs from this.";
function readRedirectsFile(root, files) {
  const file = files.find((name) => /^content\/_redirects\.ya?ml$/i.test(name));
  const { text: text3, problems } = file ? decodeText(readFileSync2(join(root, file)), file) : { text: "", problems: [] };
  if (text3 === void 0) throw new ProblemError(problems);
  const document = parseDocument(text3);
  const [fault] = document.errors;
  if (fault) {
    const place = { file, line: fault.linePos?.[0].line };
    throw failure(
      "This is not valid YAML, so the old blog's URLs cannot be added.",
      "Mend it and import again.",
      place
    );
  }
  return { file: file ?? USUAL_FILE, document };
}
function siteFacts(blog, attachments, postsPerPage) {
  const termFacts = (terms) => [...terms.values()].map(({ id, slug, name, parent }) => ({ id, slug, name, parent }));
  const locked = blog.entries.filter(
    ({ type, status, hasPassword }) => type === "post" && status === "publish" && hasPassword
  );
  const siteUrl = webUrl(blog.channel.siteUrl);
  const installation = siteUrl && blog.site.hosts.has(hostOf(siteUrl)) ? siteUrl.href.replace(/\/$/, "") : "";
  return {
    version: 1,
    home: blog.site.home,
    site_url: installation.length > blog.site.home.length ? installation : void 0,
    permalink: blog.permalinkStructure,
    category_base: blog.categoryBase,
    tag_base: blog.tagBase,
    posts_per_page: postsPerPage,
    front_page: blog.frontPage?.id,
    archive_days: [...new Set(locked.flatMap(({ date }) => date?.local.slice(0, 10) ?? []))].sort(),
    categories: termFacts(blog.categories),
    tags: termFacts(blog.tags),
    authors: [...blog.authors.values()].map(({ id, login }) => ({ id, slug: wordpressSlug(login) })).filter(({ slug }) => slug),
    other_archives: otherArchives(blog.entries),
    attachments
  };
}
function merged(facts, earlier = {}) {
  const union = (lists, keyOf2) => [
    ...new Map(lists.flatMap((list2 = []) => list2.map((fact) => [keyOf2(fact), fact]))).values()
  ];
  return {
    ...facts,
    category_base: facts.category_base ?? earlier.category_base,
    tag_base: facts.tag_base ?? earlier.tag_base,
    archive_days: union([earlier.archive_days, facts.archive_days], (day) => day),
    categories: union([earlier.categories, facts.categories], ({ slug }) => slug),
    tags: union([earlier.tags, facts.tags], ({ slug }) => slug),
    authors: union([earlier.authors, facts.authors], ({ slug }) => slug),
    other_archives: union([earlier.other_archives, facts.other_archives], (path) => path),
    attachments: union([earlier.attachments, facts.attachments], ({ upload }) => upload)
  };
}
function writeRedirectsFile({ file, document }, facts, writer) {
  const rules = document.contents;
  const map = isMap2(rules) ? rules : new YAMLMap();
  if (isSeq(rules)) map.set("redirects", rules);
  const isFirst = !map.get("wordpress");
  const earlier = isFirst ? void 0 : wordpressSiteSchema.safeParse(document.toJS().wordpress).data;
  const node = yamlDocument(merged(facts, earlier)).contents;
  if (node) node.commentBefore = HEADING;
  map.flow = false;
  map.set("wordpress", node);
  Object.assign(document, { contents: map });
  return writer.write(file, document.toString(YAML_STYLE), { isSuperset: isFirst }) !== "kept";
}

// src/wordpress/site/site-config.ts
var CONFIG_FILE = "content/_site.yaml";
function languageName(code2) {
  const [tag = "en"] = intlLocale(code2);
  const name = new Intl.DisplayNames(intlLocale(code2), { type: "language" }).of(tag) ?? code2;
  return name.charAt(0).toUpperCase() + name.slice(1);
}
function siteConfigText(blog, sources, options) {
  const login = commonest(
    blog.entries.filter(({ visibility }) => visibility === "published").map(({ author: author2 }) => author2)
  );
  const author = blog.authors.get(login ?? "");
  const security = [...sources].sort().map(([directive, origins]) => [directive, [...origins].sort()]);
  return yamlText({
    site: {
      name: blog.channel.title || void 0,
      description: blog.channel.description || void 0,
      base_url: options.baseUrl ?? blog.site.home,
      timezone: blog.timezone,
      locales: { [blog.locale]: { label: languageName(blog.locale) } },
      author: author && { name: author.name },
      posts_per_page: options.postsPerPage,
      security: security.length > 0 ? Object.fromEntries(security) : void 0
    }
  });
}

// src/wordpress/site/writer.ts
import { lstatSync, mkdirSync, readFileSync as readFileSync4, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join as join3, resolve, sep } from "node:path";

// src/wordpress/site/ledger.ts
import { existsSync, readFileSync as readFileSync3 } from "node:fs";
import { join as join2 } from "node:path";
import { z } from "./lib-zod.js";
var LEDGER_FILE = "content/.wordpress-import.json";
var pairs = z.record(z.string(), z.string());
var ledgerSchema = z.object({ version: z.literal(1), home: z.string(), entries: pairs, digests: pairs });
function readLedger(root) {
  const path = join2(root, LEDGER_FILE);
  if (!existsSync(path)) return { entries: /* @__PURE__ */ new Map(), digests: /* @__PURE__ */ new Map() };
  try {
    const { home, entries, digests } = ledgerSchema.parse(JSON.parse(readFileSync3(path, "utf8").trim()));
    return { home, entries: new Map(Object.entries(entries)), digests: new Map(Object.entries(digests)) };
  } catch {
    const hint = "Restore it, or delete it: then every file that differs from the export counts as edited, and is kept.";
    throw failure("The record of the last import is damaged, or from a newer version.", hint, { file: LEDGER_FILE });
  }
}
function serializeLedger({ home, entries, digests }) {
  const sorted = (map) => Object.fromEntries([...map].sort());
  return `${JSON.stringify({ version: 1, home, entries: sorted(entries), digests: sorted(digests) }, null, 2)}
`;
}

// src/wordpress/site/writer.ts
var exists = (path) => lstatSync(path, { throwIfNoEntry: false }) !== void 0;
var digestOf = (text3) => sha256(text3.replaceAll("\r\n", "\n")).slice(0, 16);
function realPathOf(path) {
  return exists(path) ? realpathSync(path) : join3(realPathOf(dirname(path)), basename(path));
}
var SiteWriter = class {
  root;
  dryRun;
  ledger;
  counts = { created: 0, updated: 0, unchanged: 0, kept: 0 };
  constructor(root, dryRun) {
    this.root = realPathOf(resolve(root));
    this.dryRun = dryRun;
    if (lstatSync(this.root, { throwIfNoEntry: false })?.isFile()) {
      throw failure(`${root} is a file.`, "Give --into a folder for the site.");
    }
    this.ledger = readLedger(this.root);
  }
  has(file) {
    return exists(this.pathOf(file));
  }
  read(file) {
    return this.has(file) ? readFileSync4(this.pathOf(file), "utf8") : void 0;
  }
  /** Whether the file is as an import left it. */
  isUntouched(file) {
    const digest = this.ledger.digests.get(file);
    const text3 = digest && this.read(file);
    return text3 ? digestOf(text3) === digest : false;
  }
  /** Lets the import replace a file that it did not write. */
  adopt(file) {
    this.ledger.digests.set(file, digestOf(this.read(file) ?? ""));
  }
  /** `isSuperset` says that `text` holds all that the file does, so that it may replace even the owner's own file. */
  write(file, text3, { isSuperset = false } = {}) {
    const outcome = this.outcomeOf(file, text3, isSuperset);
    this.counts[outcome]++;
    if (outcome === "created" || outcome === "updated") this.replace(file, text3);
    if (outcome !== "kept") this.ledger.digests.set(file, digestOf(text3));
    return outcome;
  }
  /** Adds a new file, which `fill` writes at a hidden path beside it, and which appears only once it is whole. */
  async add(file, fill) {
    if (!this.dryRun) {
      const partial = this.partialPathOf(file);
      await fill(partial);
      renameSync(partial, this.pathOf(file));
    }
    this.counts.created++;
  }
  saveLedger() {
    const text3 = serializeLedger(this.ledger);
    if (this.read(LEDGER_FILE)?.replaceAll("\r\n", "\n") !== text3) this.replace(LEDGER_FILE, text3);
  }
  outcomeOf(file, text3, isSuperset) {
    const present = this.read(file);
    const recorded = this.ledger.digests.get(file);
    if (present === void 0) return recorded && !isSuperset ? "kept" : "created";
    const digest = digestOf(present);
    if (digest === digestOf(text3)) return "unchanged";
    return digest === recorded || isSuperset ? "updated" : "kept";
  }
  replace(file, text3) {
    if (this.dryRun) return;
    const partial = this.partialPathOf(file);
    writeFileSync(partial, text3);
    renameSync(partial, this.pathOf(file));
  }
  partialPathOf(file) {
    const path = this.pathOf(file);
    const partial = join3(dirname(path), `.${basename(path)}.part`);
    mkdirSync(dirname(path), { recursive: true });
    if (lstatSync(partial, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(partial);
    return partial;
  }
  pathOf(file) {
    const path = realPathOf(join3(this.root, file));
    if (path.startsWith(this.root + sep)) return path;
    throw failure("This path leads outside the site.", "Replace the symbolic link on the way to it with a folder.", {
      file
    });
  }
};

// src/wordpress/uploads/allocation.ts
import { posix as posix4 } from "node:path";

// src/wordpress/uploads/library.ts
import { posix as posix3 } from "node:path";

// src/wordpress/export/php.ts
var HEAD = /^(?:N;|[bid]:([^;]*);|s:(\d+):"|a:(\d+):\{|O:\d+:"[^"]*":(\d+):\{)/;
var MAX_DEPTH = 20;
function readValue(cursor, depth) {
  const head = HEAD.exec(cursor.bytes.toString("latin1", cursor.at, cursor.at + 120));
  if (!head || depth > MAX_DEPTH) throw new SyntaxError("Not serialised PHP.");
  const [whole, scalar = "", length, arraySize, objectSize] = head;
  cursor.at += whole.length;
  if (length) {
    const start = cursor.at;
    const stated = start + Number(length);
    const end = cursor.bytes.toString("latin1", stated, stated + 2) === '";' ? stated : cursor.bytes.indexOf('";', start);
    if (end < 0) throw new SyntaxError("Unclosed string.");
    cursor.at = end + 2;
    return cursor.bytes.toString("utf8", start, end);
  }
  const size = arraySize ?? objectSize;
  if (!size) return scalar;
  const array = /* @__PURE__ */ new Map();
  for (let left = Number(size); left > 0; left--) {
    array.set(String(readValue(cursor, depth + 1)), readValue(cursor, depth + 1));
  }
  cursor.at++;
  return array;
}
function unserializeArray(text3 = "") {
  try {
    const value = readValue({ bytes: Buffer.from(text3), at: 0 }, 0);
    return value instanceof Map ? value : /* @__PURE__ */ new Map();
  } catch {
    return /* @__PURE__ */ new Map();
  }
}

// src/wordpress/uploads/roots.ts
import { posix as posix2 } from "node:path";
var NAME_IN_FOLDER = [/\/uploads\/(?:sites\/\d+\/)?(.+)$/s, /\/files\/(.+)$/s, /\/(\d{4}\/\d\d\/[^/]+)$/];
var IMAGE_PROXY = /^i\d\.wp\.com\//;
var addressOf = (url) => (hostOf(url) + pathOf(url)).replace(IMAGE_PROXY, "").replace(/^www\./, "");
function attachmentName(attachment, home) {
  const url = webUrl(attachment.attachmentUrl || attachment.guid, home);
  const path = url && url.pathname !== "/" ? pathOf(url) : "";
  const stated = metaOf(attachment, "_wp_attached_file")?.normalize("NFC") ?? "";
  const isRelative = stated !== "" && !/^\/|^\w+:|\\|(?:^|\/)\.\.\//.test(stated);
  if (isRelative && (!path || path.endsWith(`/${stated}`) || /[+%#?]/.test(stated))) return stated;
  return NAME_IN_FOLDER.map((pattern) => pattern.exec(path)?.[1]).find(Boolean) ?? (posix2.basename(path) || void 0);
}
function prefixOf(link2, name, home) {
  const url = link2 ? webUrl(link2, home) : void 0;
  const folder = url ? `${posix2.dirname(addressOf(url))}/` : "";
  const inner = name.slice(0, name.lastIndexOf("/") + 1);
  return url?.search === "" && folder.endsWith(`/${inner}`) ? folder.slice(0, folder.length - inner.length) : void 0;
}
function uploadRootsOf({ items, site, channel }) {
  const attachments = items.filter(({ type }) => type === "attachment");
  const prefixesBy = (field) => attachments.flatMap((item) => prefixOf(item[field], attachmentName(item, site.home) ?? "", site.home) ?? []);
  const split = (prefix) => [
    prefix.slice(0, prefix.indexOf("/")),
    prefix.slice(prefix.indexOf("/"))
  ];
  const stated = prefixesBy("attachmentUrl");
  const installation = webUrl(channel.siteUrl);
  const isInside = installation && site.hosts.has(hostOf(installation)) && pathOf(installation).startsWith(site.basePath);
  const usual = `${isInside ? pathOf(installation).replace(/\/$/, "") : site.basePath}/wp-content/uploads/`;
  const path = commonest(stated.map(split).flatMap(([host, folder]) => site.hosts.has(host) ? folder : [])) ?? usual;
  const own = [...site.hosts].flatMap((host) => [
    host + path,
    host + usual,
    ...host.endsWith(".wordpress.com") ? [`${host.replace(".", ".files.")}/`] : []
  ]);
  const former = prefixesBy("guid").filter((prefix) => /\/(?:uploads|files)\/|\.files\./.test(prefix));
  return { path, prefixes: [.../* @__PURE__ */ new Set([...stated, ...own, ...former])].sort((a, b) => b.length - a.length) };
}
function nameInUploads(roots, url) {
  const address = addressOf(url);
  const prefix = roots.prefixes.find((candidate) => address.startsWith(candidate));
  return prefix && /\.\w{1,8}$/.test(address) ? address.slice(prefix.length) : void 0;
}

// src/wordpress/uploads/library.ts
var SIZE_SUFFIX = /-(?:\d+x\d+(?:@2x)?|scaled|rotated)(?=\.(?:jpe?g|png|gif|webp|avif)$)/i;
var MEDIA_EXTENSION = /\.(?:jpe?g|png|gif|webp|avif|svg|bmp|pdf|mp3|m4a|ogg|wav|flac|mp4|m4v|webm|ogv|mov)$/i;
var PROGRAM = /\.(?:php\d?|phtml|phar|cgi|htaccess)$/i;
function uploadOf(attachment, name) {
  const metadata = unserializeArray(metaOf(attachment, "_wp_attachment_metadata"));
  const sizes = metadata.get("sizes");
  const sibling = (file) => {
    const isSameKind = typeof file === "string" && posix3.extname(file).toLowerCase() === posix3.extname(name).toLowerCase();
    return isSameKind ? [posix3.join(posix3.dirname(name), posix3.basename(file.normalize("NFC")))] : [];
  };
  const resized = [...sizes instanceof Map ? sizes.values() : []].flatMap(
    (size) => size instanceof Map ? sibling(size.get("file")) : []
  );
  const isEdited = /-e\d{10,}\./.test(name);
  const [original = name] = isEdited ? [] : sibling(metadata.get("original_image"));
  return { name: original, variants: new Set([name, ...resized].filter((other) => other !== original)), attachment };
}
var Library = class {
  uploads = [];
  roots;
  byName = /* @__PURE__ */ new Map();
  /** WordPress lowers the extension's case in the names of sizes. */
  byStem = /* @__PURE__ */ new Map();
  byId = /* @__PURE__ */ new Map();
  blog;
  folder;
  constructor(blog, roots, folder) {
    this.blog = blog;
    this.roots = roots;
    this.folder = folder;
    for (const item of blog.items.filter(({ type }) => type === "attachment").sort((a, b) => (a.id ?? 0) - (b.id ?? 0))) {
      const name = attachmentName(item, blog.site.home);
      if (!name || PROGRAM.test(name)) continue;
      const upload = uploadOf(item, name);
      this.byId.set(item.id, this.byName.get(upload.name) ?? this.add(upload));
    }
    for (const upload of this.uploads) {
      for (const name of upload.variants) {
        if (this.byName.has(name)) upload.variants.delete(name);
        else this.byName.set(name, upload);
      }
    }
    for (const name of [...folder?.keys() ?? []].sort((a, b) => a.length - b.length)) this.named(name);
    for (const { mentions } of blog.items) for (const href of mentions) this.at(webUrl(href, blog.site.home));
  }
  withId(id) {
    return this.byId.get(id);
  }
  /** The upload that was served at `url`, listed or not. */
  at(url) {
    if (!url) return void 0;
    const name = nameInUploads(this.roots, url);
    if (name) return this.named(name);
    const isOwnFile = MEDIA_EXTENSION.test(blogPathOf(this.blog.site, url) ?? "");
    return isOwnFile ? this.named(pathOf(url)) : void 0;
  }
  /** The path at which the old site served this name. */
  oldPathOf(name) {
    return name.startsWith("/") ? name : this.roots.path + name;
  }
  named(name) {
    const known = this.byName.get(name);
    if (known || PROGRAM.test(name)) return known;
    const fullSize = name.replace(SIZE_SUFFIX, "");
    const lacksFullSize = name.startsWith("/") || this.folder?.has(name) && !this.folder.has(fullSize);
    const listed = fullSize === name ? void 0 : this.byName.get(fullSize) ?? this.byStem.get(fullSize.toLowerCase());
    const upload = listed ?? this.add({ name: lacksFullSize ? name : fullSize, variants: /* @__PURE__ */ new Set() });
    if (upload.name !== name) upload.variants.add(name);
    this.byName.set(name, upload);
    return upload;
  }
  add(upload) {
    this.uploads.push(upload);
    this.byName.set(upload.name, upload);
    this.byStem.set(upload.name.toLowerCase(), upload);
    return upload;
  }
};

// src/wordpress/uploads/allocation.ts
var stemOf = (name) => name.replace(/(?:-(?:\d+x\d+|scaled|rotated|pdf|e\d{10,})|@2x)*(?:\.\w{3,4})+$/, "");
var Allocation = class {
  homes = /* @__PURE__ */ new Map();
  byOwner = /* @__PURE__ */ new Map();
  byParent = /* @__PURE__ */ new Map();
  byStem = /* @__PURE__ */ new Map();
  namesIn = memoize((_folder) => new UniqueNames());
  library;
  blog;
  constructor(library, blog) {
    this.library = library;
    this.blog = blog;
    for (const { name, attachment } of library.uploads) if (attachment) this.byStem.set(stemOf(name), attachment);
    for (const upload of library.uploads) {
      const attachment = this.attachmentOf(upload);
      if (attachment?.visibility !== "published" || !attachment.parent) continue;
      const siblings = this.byParent.get(attachment.parent) ?? [];
      this.byParent.set(attachment.parent, siblings);
      siblings.push(upload);
    }
  }
  attachedTo(id) {
    return this.byParent.get(id) ?? [];
  }
  claim(upload, owner) {
    const known = this.homes.get(upload);
    if (known) return known;
    const months = posix4.dirname(upload.name).split("/").filter((name2) => /^\d+$/.test(name2));
    const folder = owner ? `${posix4.dirname(owner.file)}/files` : posix4.join("content", LOOSE_UPLOADS, "files", ...months);
    const { name, ext } = posix4.parse(fileName(upload.name));
    const home = { upload, owner, file: `${folder}/${this.namesIn(folder).claim(name, ext)}` };
    this.homes.set(upload, home);
    const owned = this.byOwner.get(owner) ?? [];
    this.byOwner.set(owner, owned);
    owned.push(home);
    return home;
  }
  claimAttached(owner) {
    for (const upload of this.attachedTo(owner.item.id)) this.claim(upload, owner);
  }
  /** Of the uploads that no entry took, keeps those that nothing marks as private. */
  claimRest(isOnDisk, findings) {
    const { items, site } = this.blog;
    const hidden = items.filter(({ visibility }) => visibility !== "published");
    const usedInPrivate = new Set(
      hidden.flatMap(({ mentions }) => mentions.map((href) => this.library.at(webUrl(href, site.home))))
    );
    for (const upload of this.library.uploads.filter((candidate) => !this.homes.has(candidate))) {
      const attachment = this.attachmentOf(upload);
      const isStrayMedia = this.byStem.size > 0 && /^\d{4}\/\d\d\//.test(upload.name) && MEDIA_EXTENSION.test(upload.name);
      const isPublic = attachment ? attachment.visibility === "published" && !attachment.parent : isStrayMedia;
      if (!upload.attachment && !isOnDisk(upload)) continue;
      if (isPublic && !usedInPrivate.has(upload)) this.claim(upload);
      else
        findings.skip(attachment ? "uploads of items that were not imported" : "files that the export does not name");
    }
  }
  ownedBy(owner) {
    return this.byOwner.get(owner) ?? [];
  }
  /** What the redirects need to know of an upload, for the file `from`. */
  factOf({ upload, file }, from) {
    const { attachment, name, variants } = upload;
    const parent = this.blog.byId.get(attachment?.parent ?? 0);
    const hadPage = attachment?.visibility === "published" && (!attachment.parent || parent?.visibility === "published");
    const escaped = (path) => path.replace(/[%?#]/g, encodeURIComponent);
    return {
      id: attachment?.id,
      slug: hadPage && attachment.slug || void 0,
      link: hadPage && !attachment.link.includes("?") ? factPathOf(this.blog.site, attachment.link) : void 0,
      upload: escaped(this.library.oldPathOf(name)),
      file: posix4.relative(posix4.dirname(from), file),
      variants: [...variants].map((variant) => escaped(posix4.basename(variant))).sort()
    };
  }
  /** A preview, an earlier edit or another format of an attachment is as public as the attachment. */
  attachmentOf({ attachment, name }) {
    return attachment ?? this.byStem.get(stemOf(name));
  }
};

// src/wordpress/uploads/folder.ts
import { realpathSync as realpathSync2, statSync as statSync2 } from "node:fs";
import { join as join4 } from "node:path";
var isFolder = (path) => statSync2(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
function readUploadsFolder(folder, networkFolder = "") {
  if (!isFolder(folder)) {
    throw failure(`There is no uploads folder at ${folder}.`, "Give --uploads a copy of wp-content/uploads.");
  }
  const uploads = ["wp-content/uploads", "uploads"].map((name) => join4(folder, name)).find(isFolder) ?? folder;
  const root = realpathSync2(isFolder(join4(uploads, networkFolder)) ? join4(uploads, networkFolder) : uploads);
  const { files } = walkFolder(root, ".");
  return new Map(files.map(({ file, absolutePath }) => [decodePath(file.slice("./".length)), absolutePath]));
}

// src/wordpress/uploads/transfer.ts
import { rmSync as rmSync3 } from "node:fs";
import { chmod, copyFile } from "node:fs/promises";
import pLimit from "./lib-p-limit.js";

// src/wordpress/uploads/download.ts
import { createWriteStream, rmSync as rmSync2, statSync as statSync3 } from "node:fs";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
var DOWNLOAD_LIMITS = {
  atOnce: 4,
  attempts: 4,
  redirects: 5,
  bytes: 2 ** 30,
  silence: 3e4,
  firstPause: 250,
  longestPause: 3e4
};
var Refusal = class extends Error {
};
var Busy = class extends Error {
  pause = 0;
};
function isOwnSite(url, home) {
  const host = hostOf(url).replace(/\.files(?=\.wordpress\.com$)/, "");
  return /^https?:$/.test(url.protocol) && host === hostOf(home) && !url.username;
}
async function request(start, from, { home, limits }, signal) {
  const headers = {
    "accept-encoding": "identity",
    "user-agent": "site-action",
    ...from > 0 && { range: `bytes=${from}-` }
  };
  let url = start;
  for (let hops = 0; hops <= limits.redirects; hops++) {
    if (!isOwnSite(url, home)) throw new Refusal(`it leads to another site, ${url.host}`);
    const response = await fetch(url, { redirect: "manual", headers, signal });
    const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
    if (!location) return response;
    await response.body?.cancel();
    url = new URL(location, url);
  }
  throw new Refusal("it redirects without end");
}
function checkAnswer({ status, headers }, url) {
  if (status === 408 || status === 429 || status >= 500) {
    throw Object.assign(new Busy(`the site answered ${status}`), {
      pause: Number(headers.get("retry-after")) * 1e3 || 0
    });
  }
  if (status !== 200 && status !== 206) throw new Refusal(`the site answered ${status}`);
  if (headers.get("content-type")?.startsWith("text/html") && !/\.html?$/i.test(url.pathname)) {
    throw new Refusal("the site answered with a page");
  }
}
async function attempt(url, partialPath, setup) {
  const { limits } = setup;
  const stop = new AbortController();
  const silence = setTimeout(() => stop.abort(new Error("the site fell silent")), limits.silence);
  try {
    const had = statSync3(partialPath, { throwIfNoEntry: false })?.size ?? 0;
    const response = await request(
      url,
      had,
      setup,
      AbortSignal.any([stop.signal, ...setup.signal ? [setup.signal] : []])
    );
    const continues = response.status === 206 && response.headers.get("content-range")?.startsWith(`bytes ${had}-`);
    if (response.status === 416 || response.status === 206 && !continues) {
      rmSync2(partialPath, { force: true });
      throw new Error("the site could not continue the file");
    }
    checkAnswer(response, url);
    let size = continues ? had : 0;
    async function* bounded() {
      for await (const chunk of response.body ?? []) {
        silence.refresh();
        size += chunk.length;
        if (size > limits.bytes) throw new Refusal(`it is larger than ${Math.round(limits.bytes / 2 ** 20)} MB`);
        yield chunk;
      }
    }
    await pipeline(bounded, createWriteStream(partialPath, { flags: continues ? "a" : "w" }));
  } finally {
    clearTimeout(silence);
    stop.abort();
  }
}
async function download(url, partialPath, setup) {
  const { limits, signal } = setup;
  for (let number = 1; ; number++) {
    try {
      return await attempt(url, partialPath, setup);
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof Refusal) {
        rmSync2(partialPath, { force: true });
        throw error;
      }
      const cause = error instanceof Error ? error.cause : void 0;
      if (number === limits.attempts) throw new Error(codeOf(cause) ?? messageOf(cause ?? error));
      const pause = Math.max(limits.firstPause * 3 ** (number - 1), error instanceof Busy ? error.pause : 0);
      await sleep(Math.min(pause, limits.longestPause), void 0, { signal });
    }
  }
}

// src/wordpress/uploads/is-intact.ts
import { readFileSync as readFileSync5, statSync as statSync4 } from "node:fs";
var PICTURE_NAME = /\.(?:jpe?g|jpe|jfif|a?png|gif|webp|avif)$/i;
function isWholeJpeg(bytes) {
  let at = 2;
  while (at + 4 <= bytes.length) {
    const marker = bytes[at] === 255 ? bytes.readUInt8(at + 1) : 0;
    if (marker === 218) return bytes.includes("ffd9", at, "hex");
    at += marker < 192 || marker === 255 ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return false;
}
function isWholeGif(bytes) {
  const paletteBytes = (flags = 0) => flags & 128 ? 6 << (flags & 7) : 0;
  let at = 13 + paletteBytes(bytes[10]);
  let frames = 0;
  while (bytes[at] === 33 || bytes[at] === 44) {
    const isFrame = bytes[at] === 44;
    at += isFrame ? 11 + paletteBytes(bytes[at + 9]) : 2;
    for (let size = bytes[at++]; size; size = bytes[at++]) at += size;
    frames += Number(isFrame);
  }
  return frames > 0 && at <= bytes.length;
}
function isWholeAvif(bytes) {
  let at = 0;
  while (at + 8 <= bytes.length) {
    const size = bytes.readUInt32BE(at);
    if (bytes.toString("latin1", at + 4, at + 8) === "mdat") return at + size <= bytes.length;
    at += Math.max(size, 8);
  }
  return false;
}
var FORMATS = [
  [/^ffd8ff/, isWholeJpeg],
  [/^89504e47/, (bytes) => bytes.lastIndexOf("IEND") > 0],
  [/^47494638/, isWholeGif],
  [/^52494646.{8}57454250/, (bytes) => 8 + bytes.readUInt32LE(4) <= bytes.length],
  [/^.{8}66747970/, isWholeAvif],
  [/^424d.{8}00000000/, (bytes) => bytes.readUInt32LE(2) <= bytes.length]
];
function isIntact(path, name) {
  if (!PICTURE_NAME.test(name) || statSync4(path).size > LIMITS.imageBytes) return true;
  const bytes = readFileSync5(path);
  const start = bytes.toString("hex", 0, 12);
  return FORMATS.some(([signature, isWhole]) => signature.test(start) && isWhole(bytes));
}

// src/wordpress/uploads/transfer.ts
var MAX_FAILURES = 8;
var DOWNLOAD_CANDIDATES = 3;
function candidatesOf({ name, variants }) {
  const width = (variant) => Number(/-(\d+)x\d+\.\w+$/.exec(variant)?.[1] ?? Number.MAX_SAFE_INTEGER);
  return [name, ...[...variants].sort((a, b) => width(b) - width(a))];
}
var Transfer = class {
  failures = 0;
  setup;
  constructor(setup) {
    this.setup = setup;
  }
  /** Gives the reason, if the file cannot be had. */
  async bring({ upload, file }) {
    const { folder, writer, options } = this.setup;
    if (writer.has(file)) {
      writer.counts.unchanged++;
      return void 0;
    }
    const copies = candidatesOf(upload).flatMap((name) => folder?.get(name) ?? []);
    const source = copies.find((path) => isIntact(path, file));
    if (source) {
      await writer.add(file, (partial) => copyFile(source, partial).then(() => chmod(partial, 420)));
      return void 0;
    }
    if (!options.download) return copies.length > 0 ? "its copy is damaged" : "it is not in the uploads folder";
    if (this.failures >= MAX_FAILURES) return "the old site stopped answering";
    return this.fetch(upload, file);
  }
  async fetch(upload, file) {
    const { library, writer, options } = this.setup;
    const home = new URL(this.setup.home);
    let reason;
    for (const name of candidatesOf(upload).slice(0, DOWNLOAD_CANDIDATES)) {
      try {
        await writer.add(file, async (partial) => {
          const url = new URL(home.origin + encodePath(library.oldPathOf(name)));
          await download(url, partial, { home, limits: DOWNLOAD_LIMITS, signal: options.signal });
          if (isIntact(partial, file)) return;
          rmSync3(partial);
          throw new Refusal("what the site sent is no picture");
        });
        this.failures = 0;
        return void 0;
      } catch (error) {
        options.signal?.throwIfAborted();
        reason ??= messageOf(error);
        if (error instanceof Refusal) continue;
        this.failures++;
        break;
      }
    }
    return reason;
  }
};
async function transferUploads(homes, setup) {
  const { options, findings, library } = setup;
  const transfer = new Transfer(setup);
  const task = options.download ? "Downloading media" : "Copying media";
  let done = 0;
  const reasons = await pLimit(DOWNLOAD_LIMITS.atOnce).map(homes, async (home) => {
    options.signal?.throwIfAborted();
    const reason = await transfer.bring(home);
    options.onProgress?.({ task, done: ++done, total: homes.length });
    return reason;
  });
  const missing = reasons.filter(Boolean).length;
  findings.skip("missing files", missing);
  if (missing > 0 && !options.uploads && !options.download) {
    const hint = "Import again with --uploads and a copy of wp-content/uploads, or with --download.";
    findings.warn(`An export holds no media, so ${missing} of the blog's files are missing.`, hint);
    return homes.length - missing;
  }
  for (const [index, { upload, file, owner }] of homes.entries()) {
    const message = `${library.oldPathOf(upload.name)} is missing: ${reasons[index]}.`;
    if (reasons[index]) findings.warn(message, `Put it at ${file}, or import again.`, { file: owner?.file });
  }
  return homes.length - missing;
}

// src/wordpress/write-entries.ts
import { posix as posix6 } from "node:path";

// src/wordpress/convert/post.ts
import { toString as textOf3 } from "./lib-hast-util-to-string.js";

// src/wordpress/convert/blocks.ts
import { toString as textOf2 } from "./lib-hast-util-to-string.js";

// src/wordpress/convert/tree.ts
import { fromHtml } from "./lib-hast-util-from-html.js";
var tagSet = (names2) => new Set(names2.trim().split(/\s+/));
var BLOCK_TAGS = tagSet(`address article aside blockquote caption center col colgroup dd details dialog div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr iframe legend li link main menu meta nav ol p
  pre script section style summary table tbody td textarea tfoot th thead tr ul`);
var VERBATIM_TAGS = tagSet("audio code iframe math object pre script select style svg textarea video");
function element(tagName, children = [], properties = {}) {
  return { type: "element", tagName, properties, children };
}
function parseHtml(html2) {
  return element(
    "body",
    fromHtml(html2, { fragment: true }).children.filter((node) => node.type !== "doctype")
  );
}
function isElement(node, tagName) {
  return node?.type === "element" && node.tagName === tagName;
}
function isBlock(node) {
  return node?.type === "comment" || node?.type === "element" && BLOCK_TAGS.has(node.tagName);
}
function isBlank(node) {
  return node.type === "text" && !node.value.trim();
}
function childElements(parent) {
  return parent.children.filter((child) => child.type === "element");
}
function descendants(parent, found = []) {
  for (const child of childElements(parent)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}
function onlyChild(children) {
  const [first, second] = children.filter((child) => !isBlank(child) && !isElement(child, "br"));
  return first?.type === "element" && !second ? first : void 0;
}
function attribute(node, name) {
  const value = node.properties[name];
  return Array.isArray(value) ? value.join(" ") : String(value ?? "");
}
function classesOf(node) {
  return attribute(node, "className").split(" ").filter(Boolean);
}
function replaceElements(parent, replace) {
  parent.children = parent.children.flatMap((child) => {
    if (child.type !== "element") return child;
    replaceElements(child, replace);
    return replace(child);
  });
}

// src/wordpress/convert/code.ts
var LANGUAGES = new Map(
  Object.entries({
    "c#": "csharp",
    "c++": "cpp",
    "c-sharp": "csharp",
    as3: "actionscript-3",
    clike: "c",
    delphi: "pascal",
    dos: "bat",
    golang: "go",
    html4strict: "html",
    html5: "html",
    jscript: "js",
    markup: "html",
    mysql: "sql",
    rails: "ruby",
    tsql: "sql",
    vbnet: "vb",
    xhtml: "html"
  })
);
var NO_LANGUAGE = tagSet("default generic none nohighlight plain plaintext raw text txt");
var LANGUAGE_ATTRIBUTES = ["dataEnlighterLanguage", "dataLanguage", "dataLang", "lang"];
var LANGUAGE_CLASS = /(?:^|\s)(?:brush\s*:\s*|lang:|language-|lang-)([\w#+-]+)/i;
function codeAsHtml(code2) {
  return code2.replace(/&(?!(?:lt|gt|amp|quot|apos|nbsp|#\d+);)/g, "&amp;").replaceAll("<", "&lt;");
}
function languageOf(nodes) {
  const names2 = nodes.flatMap((node) => [
    LANGUAGE_CLASS.exec(attribute(node, "className"))?.[1] ?? "",
    ...LANGUAGE_ATTRIBUTES.map((name2) => attribute(node, name2))
  ]);
  const name = names2.find((candidate) => /^[\w#+-]+$/.test(candidate))?.toLowerCase();
  return name && !NO_LANGUAGE.has(name) ? LANGUAGES.get(name) ?? name : void 0;
}
function fenceOptions(pre) {
  const classes = attribute(pre, "className");
  const title = (attribute(pre, "title") || attribute(pre, "dataEnlighterTitle")).replace(/["`\\\s]+/g, " ").trim();
  const marked = /(?:highlight\s*:\s*\[?|mark:)([\d, -]+)/.exec(classes)?.[1] ?? (attribute(pre, "highlight") || attribute(pre, "dataEnlighterHighlight") || attribute(pre, "dataLine"));
  const lines = marked.match(/\d+(?:-\d+)?/g);
  return [title && `title="${title}"`, lines && `{${lines.join(",")}}`].filter(Boolean).join(" ");
}
function codeText(node) {
  if (node.type !== "element") return node.type === "text" ? node.value.replaceAll("\xA0", " ") : "";
  if (node.tagName === "br") return "\n";
  return node.children.map(codeText).join("") + (node.tagName === "div" || node.tagName === "p" ? "\n" : "");
}
function codeBlock(pre) {
  const meta = fenceOptions(pre);
  const language = languageOf([pre, ...descendants(pre).filter((node) => node.tagName === "code")]);
  const value = codeText(pre).replace(/^(?:[ \t]*\n)+/, "").trimEnd();
  return { type: "code", lang: language ?? (meta ? "text" : void 0), meta: meta || void 0, value };
}

// src/wordpress/convert/footnotes.ts
import { z as z2 } from "./lib-zod.js";
var FOOTNOTE_TAG = "imported-footnote";
var metaSchema = z2.array(z2.object({ id: z2.string(), content: z2.string() }));
var BACK_LINK = /^#(?:fnref|.*-link$)/;
function notesInMeta(json = "[]") {
  try {
    return metaSchema.parse(JSON.parse(json)).map(({ id, content }) => [id, parseHtml(content).children]);
  } catch {
    return [];
  }
}
function notesInText(lists) {
  return lists.flatMap((list2) => descendants(list2)).filter((node) => node.tagName === "li" && node.properties.id).map((note) => [attribute(note, "id"), note.children]);
}
function markedId(node) {
  const inner = onlyChild(node.children);
  const link2 = node.tagName === "sup" ? inner : node;
  const isMark = link2?.tagName === "a" && (node.tagName === "sup" || inner?.tagName === "sup");
  return isMark ? attribute(link2, "href").replace(/^#/, "") : "";
}
function gatherFootnotes(body, metaJson) {
  const nodes = descendants(body);
  const marked = new Set(nodes.map(markedId));
  const lists = nodes.filter((node) => {
    const notes2 = classesOf(node).includes("footnotes") ? notesInText([node]) : [];
    return notes2.length > 0 && notes2.every(([id]) => marked.has(id));
  });
  const notes = new Map([...notesInMeta(metaJson), ...notesInText(lists)]);
  if (notes.size === 0) return;
  replaceElements(body, (node) => {
    const children = notes.get(markedId(node));
    if (!children) return lists.includes(node) ? [] : node;
    const note = element(FOOTNOTE_TAG, structuredClone(children), { id: markedId(node) });
    replaceElements(note, (inner) => BACK_LINK.test(attribute(inner, "href")) ? [] : inner);
    return note;
  });
}

// src/wordpress/convert/raw-html.ts
import { toHtml } from "./lib-hast-util-to-html.js";
var OPTIONS = { characterReferences: { useNamedReferences: true } };
function html(value) {
  return { type: "html", value };
}
function tagsOf(node, space = "html") {
  const tags = toHtml({ ...node, children: [] }, { ...OPTIONS, space }).replace(/\s*\n\s*/g, " ");
  const closing = `</${node.tagName}>`;
  return tags.endsWith(closing) ? [html(tags.slice(0, -closing.length)), html(closing)] : [html(tags)];
}
function rawBlock(node) {
  const holder = element("div", [node]);
  for (const inner of descendants(holder)) delete inner.properties.isBare;
  replaceElements(
    holder,
    (inner) => inner.tagName === FOOTNOTE_TAG ? element("small", [{ type: "text", value: " (" }, ...inner.children, { type: "text", value: ")" }]) : inner
  );
  const parts = toHtml(holder.children, OPTIONS).split(/(<pre[\s>].*?<\/pre>|<textarea[\s>].*?<\/textarea>)/s);
  const withoutBlankLines = (part, index) => index % 2 === 0 ? part.replace(/\n\s*\n/g, "\n") : part.replace(/\n(?=[ \t]*\n)/g, "&#10;");
  return html(parts.map(withoutBlankLines).join("").replaceAll("</tr><tr", "</tr>\n<tr"));
}

// src/wordpress/convert/inlines.ts
var ATTENTION = /* @__PURE__ */ new Map([
  ["em", "emphasis"],
  ["i", "emphasis"],
  ["strong", "strong"],
  ["b", "strong"],
  ["del", "delete"],
  ["s", "delete"],
  ["strike", "delete"]
]);
var oneLine = (text3) => text3.replace(/[ \t\n\r\f]+/g, " ");
var titleOf = (node) => oneLine(attribute(node, "title")).trim() || void 0;
var urlOf = (node, name) => attribute(node, name).replace(/[\t\n\r]/g, "").replaceAll(" ", "%20");
function anchorFor(id) {
  return id ? tagsOf({ type: "element", tagName: "span", properties: { id }, children: [] }) : [];
}
function image(node) {
  if (node.properties.useMap) return tagsOf(node);
  const width = attribute(node, "width");
  const attributes = [...classesOf(node).map((name) => `.${name}`), ...width ? [`width=${width}`] : []];
  return [
    { type: "image", url: urlOf(node, "src"), alt: oneLine(attribute(node, "alt")).trim(), title: titleOf(node) },
    ...attributes.length > 0 ? [html(`{${attributes.join(" ")}}`)] : []
  ];
}
function link(node, state) {
  const anchor = anchorFor(attribute(node, "id") || attribute(node, "name"));
  const url = urlOf(node, "href");
  if (!url || state.within?.includes("link")) return [...anchor, ...inlines(node.children, state)];
  const children = inlines(node.children, { ...state, within: [...state.within ?? [], "link"] });
  return [...anchor, { type: "link", url, title: titleOf(node), children }];
}
function foreign(node, space) {
  if (node.type !== "element") return node.type === "text" ? [{ type: "text", value: oneLine(node.value) }] : [];
  const [open, ...close] = tagsOf(node, space);
  return [open, ...node.children.flatMap((child) => foreign(child, space)), ...close];
}
function inlineElement(node, state) {
  const { tagName, children } = node;
  const type = ATTENTION.get(tagName);
  const within = state.within ?? [];
  if (type && within.includes(type)) return inlines(children, state);
  if (type) return [{ type, children: inlines(children, { ...state, within: [...within, type] }) }];
  if (tagName === "br") return [{ type: "break" }];
  if (tagName === "img") return image(node);
  if (tagName === "a") return link(node, state);
  if (tagName === "svg" || tagName === "math") return foreign(node, tagName === "svg" ? "svg" : "html");
  if (tagName === FOOTNOTE_TAG) return [{ type: "footnoteReference", identifier: state.addFootnote(node) }];
  if (/^(?:code|tt|pre)$/.test(tagName) && !descendants(node).some((inner) => inner.tagName === "a")) {
    const value = codeText(node).replaceAll("\n", " ");
    return [{ type: value.trim() ? "inlineCode" : "text", value }];
  }
  const space = { type: "text", value: " " };
  if (BLOCK_TAGS.has(tagName) && !VERBATIM_TAGS.has(tagName))
    return [{ ...space }, ...inlines(children, state), { ...space }];
  const [open, ...close] = tagsOf(node);
  return [open, ...inlines(children, state), ...close];
}
function inlines(nodes, state) {
  return nodes.flatMap((node) => {
    if (node.type === "element") return inlineElement(node, state);
    return node.type === "text" ? [{ type: "text", value: oneLine(node.value) }] : [];
  });
}

// src/wordpress/convert/phrasing.ts
var TAGS = { emphasis: "em", strong: "strong", delete: "del" };
var text = (value) => ({ type: "text", value });
function isAttention(node) {
  return node?.type === "emphasis" || node?.type === "strong" || node?.type === "delete";
}
function takeSpace(nodes, end) {
  const taken = [];
  for (let node = nodes.at(end === "first" ? 0 : -1); node; node = nodes.at(end === "first" ? 0 : -1)) {
    if (node.type === "text" && node.value.trim()) {
      const kept = end === "first" ? node.value.trimStart() : node.value.trimEnd();
      taken.push(text(end === "first" ? node.value.slice(0, -kept.length) : node.value.slice(kept.length)));
      node.value = kept;
      break;
    }
    if (node.type !== "text" && node.type !== "break") break;
    taken.push(...nodes.splice(end === "first" ? 0 : -1, 1));
  }
  return end === "first" ? taken : taken.reverse();
}
function withSpaceOutside(node) {
  if (!isAttention(node) && node.type !== "link") return [node];
  node.children = joined(node.children);
  const before = takeSpace(node.children, "first");
  const after = takeSpace(node.children, "last");
  return [...before, ...node.children.length > 0 ? [node] : [], ...after];
}
function joined(nodes) {
  const result = [];
  for (const node of nodes.flatMap(withSpaceOutside)) {
    const last = result.at(-1);
    if (node.type === "text" && last?.type === "break") node.value = node.value.replace(/^ /, "");
    if (node.type === "break" && last?.type === "text") last.value = last.value.trimEnd();
    if (node.type === "text" && !node.value) continue;
    if (node.type === "text" && last?.type === "text") last.value = (last.value + node.value).replaceAll("  ", " ");
    else if (node.type === "inlineCode" && last?.type === "inlineCode") last.value += node.value;
    else if (isAttention(node) && isAttention(last) && last.type === node.type) {
      last.children = joined([...last.children, ...node.children]);
    } else result.push(node);
  }
  return result.filter((node) => node.type !== "text" || node.value);
}
function edge(node, index) {
  if (!node) return " ";
  if (node.type === "text") return [...node.value].at(index) ?? " ";
  return node.type === "break" && index === -1 ? " " : ".";
}
function marksHold(node, before, after) {
  const holds = (outside, inside) => /[\p{L}\p{N}]/u.test(inside) || /^[ \p{P}]$/u.test(outside);
  const [first, last] = [node.children[0], node.children.at(-1)];
  const isInWord = /[\p{L}\p{N}]/u.test(edge(before, -1) + edge(after, 0));
  if (isAttention(before) || isAttention(after) || isInWord && node.children.length > 1) return false;
  if (first !== last && (isAttention(first) || isAttention(last))) return false;
  return holds(edge(before, -1), edge(first, 0)) && holds(edge(after, 0), edge(last, -1));
}
function writable(nodes, isOneLine) {
  const result = nodes.flatMap((node, index) => {
    if (!("children" in node)) return [node];
    const asTags = isAttention(node) && !marksHold(node, nodes[index - 1], nodes[index + 1]);
    node.children = writable(node.children, isOneLine);
    return asTags ? [html(`<${TAGS[node.type]}>`), ...node.children, html(`</${TAGS[node.type]}>`)] : [node];
  });
  const needsTag = (index) => isOneLine || result[index + 1]?.type === "html";
  return result.map((node, index) => node.type === "break" && needsTag(index) ? html("<br>") : node);
}
function finishPhrasing(nodes, { isOneLine = false, allowHtml = true }) {
  const result = joined(nodes);
  takeSpace(result, "first");
  takeSpace(result, "last");
  return allowHtml ? writable(result, isOneLine) : result;
}

// src/wordpress/convert/tables.ts
import { toString as textOf } from "./lib-hast-util-to-string.js";
function alignmentOf(cell) {
  const written = `${attribute(cell, "align")} ${attribute(cell, "dataAlign")} ${/text-align:\s*(\w+)/.exec(attribute(cell, "style"))?.[1]}`;
  return ["center", "right"].find((side) => written.includes(side)) ?? null;
}
function isSimpleCell(cell) {
  const paragraph2 = onlyChild(cell.children);
  const inside = descendants(paragraph2?.tagName === "p" ? paragraph2 : cell);
  const spans = Number(cell.properties.colSpan ?? 1) > 1 || Number(cell.properties.rowSpan ?? 1) > 1;
  return !spans && !inside.some(isBlock) && !textOf(cell).includes("\\|");
}
function simpleTable(table, content) {
  const sections = childElements(table).filter((section) => section.tagName !== "colgroup");
  if (!sections.every((section) => section.tagName === "thead" || section.tagName === "tbody")) return void 0;
  const rows = sections.flatMap(childElements).map(childElements);
  const [head = [], ...body] = rows;
  const hasHead = head.length > 0 && (sections[0]?.tagName === "thead" || head.every((cell) => cell.tagName === "th"));
  const isGrid = body.every((row) => row.length === head.length && row.every((cell) => cell.tagName === "td"));
  if (!hasHead || !isGrid || !rows.flat().every(isSimpleCell)) return void 0;
  return {
    type: "table",
    align: head.map(alignmentOf),
    children: rows.map((row) => ({
      type: "tableRow",
      children: row.map((cell) => ({ type: "tableCell", children: content(cell) }))
    }))
  };
}

// src/wordpress/convert/blocks.ts
var CONTAINERS = tagSet("article div figure main p section");
var WRAPPERS = tagSet("address aside center details footer header nav");
var MARKER = /^\s*(?:more|nextpage)\b/;
function phrasing(nodes, state, isOneLine = false) {
  return finishPhrasing(inlines(nodes, state), { isOneLine, allowHtml: state.allowHtml });
}
function paragraph(run, state) {
  const only = onlyChild(run);
  if (only?.tagName === "code" && codeText(only).trim().includes("\n")) return [codeBlock(only)];
  const player2 = only?.properties.isBare ? state.embed(attribute(only, "href")) : void 0;
  const children = phrasing(run, state);
  return [
    ...player2 ? [rawBlock(player2)] : [],
    ...children.length > 0 ? [{ type: "paragraph", children }] : []
  ];
}
function heading(node, state) {
  const id = attribute(node, "id");
  const children = phrasing(node.children, state, true);
  if (children.length === 0) return id ? [{ type: "paragraph", children: anchorFor(id) }] : [];
  if (id && id !== textOf2(node).trim().toLowerCase().replace(/\s+/g, "-").replace(/[^\p{L}\p{N}-]/gu, "\0")) {
    children.push(.../^[a-z][\w-]*$/i.test(id) ? [html(` {#${id}}`)] : anchorFor(id));
  }
  return [{ type: "heading", depth: Number(node.tagName[1]), children }];
}
function listItem(node, state) {
  const { id } = node.properties;
  const children = blocks([...id ? [element("span", [], { id })] : [], ...node.children], state);
  const followsText = (child) => child.type === "list" && (child.start ?? 1) === 1 && child.children[0]?.children[0]?.type === "paragraph";
  return { type: "listItem", spread: !children.slice(1).every(followsText), children };
}
function list(node, state) {
  const items = [];
  for (const child of node.children.filter((child2) => !isBlank(child2) && child2.type !== "comment")) {
    if (isElement(child, "li")) items.push(child);
    else if (items.length === 0) items.push(element("li", [child]));
    else items.at(-1)?.children.push(child);
  }
  const children = items.map((item) => listItem(item, state)).filter((item) => item.children.length > 0);
  const ordered = node.tagName === "ol";
  const start = ordered ? Number(/^\d{1,8}$/.exec(attribute(node, "start"))?.[0] ?? 1) : void 0;
  const spread = children.some((item) => item.spread);
  return children.length > 0 ? [{ type: "list", ordered, start, spread, children }] : [];
}
function wrapped(node, inside) {
  const [open, ...close] = tagsOf(node);
  if (inside.length > 0) return [open, ...inside, ...close];
  return node.properties.id ? [rawBlock({ ...node, children: [] })] : [];
}
function container(node, state) {
  const inside = blocks(node.children, state);
  const isFigure = node.tagName === "figure" && node.children.some((child) => isElement(child, "figcaption"));
  if (isFigure) return wrapped(node, inside);
  const { className, ...others } = node.properties;
  const properties = node.tagName === "p" ? others : node.properties;
  return Object.keys(properties).length > 0 ? wrapped(element("div", [], properties), inside) : inside;
}
function markdownFor(node, state) {
  const { tagName, properties } = node;
  if (tagName === "hr") return [{ type: "thematicBreak" }];
  if (tagName === "blockquote") {
    const children = blocks(node.children, state);
    return children.length > 0 ? [{ type: "blockquote", children }] : [];
  }
  if (tagName === "ul" || tagName === "li") return list(tagName === "li" ? element("ul", [node]) : node, state);
  if (tagName === "ol") {
    const isPlain = !properties.reversed && (properties.type ?? "1") === "1" && !/alpha|roman|latin/.test(attribute(node, "style"));
    return isPlain ? list(node, state) : void 0;
  }
  if (tagName === "pre") {
    const isProse = classesOf(node).includes("wp-block-verse") || descendants(node).some((inner) => /^(?:a|img)$/.test(inner.tagName));
    return isProse && state.allowHtml ? void 0 : [codeBlock(node)].filter((code2) => code2.value);
  }
  const table = tagName === "table" ? simpleTable(node, (cell) => phrasing(cell.children, state, true)) : void 0;
  return table && [table];
}
function block(node, state) {
  if (/^h[1-6]$/.test(node.tagName)) return heading(node, state);
  if (CONTAINERS.has(node.tagName)) return container(node, state);
  if (WRAPPERS.has(node.tagName)) return wrapped(node, blocks(node.children, state));
  const markdown = markdownFor(node, state);
  if (!markdown) return [rawBlock(node)];
  return [...wrapped(element("div", [], { id: node.properties.id }), []), ...markdown];
}
function comment(node) {
  const marker = MARKER.exec(node.value)?.[0].trim();
  if (marker === "nextpage") return { type: "thematicBreak" };
  return marker ? html("<!--more-->") : rawBlock(node);
}
function blocks(nodes, state) {
  const result = [];
  let run = [];
  const endRun = () => {
    if (run.length > 0) result.push(paragraph(run, state));
    run = [];
  };
  for (const node of nodes) {
    const last = run.findLast((earlier) => !isBlank(earlier));
    const isMidLine = last !== void 0 && !isElement(last, "br");
    if (node.type === "comment" && isMidLine && !MARKER.test(node.value)) continue;
    if (isElement(node, "br") && !isMidLine) endRun();
    else if (!isBlock(node)) run.push(node);
    else {
      endRun();
      result.push(node.type === "comment" ? [comment(node)] : block(node, state));
    }
  }
  endRun();
  return result.flat();
}

// src/wordpress/convert/embeds.ts
var PLAYERS = [
  {
    page: /^https?:\/\/(?:(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]{11})/,
    player: (id) => `https://www.youtube-nocookie.com/embed/${id}`,
    title: "YouTube video"
  },
  {
    page: /^https?:\/\/(?:www\.)?vimeo\.com\/(\d+)\/?(?:$|[?#])/,
    player: (id) => `https://player.vimeo.com/video/${id}?dnt=1`,
    title: "Vimeo video"
  }
];
function playerFor(url) {
  for (const { page, player: player2, title } of PLAYERS) {
    const id = page.exec(url)?.[1];
    const size = { width: 640, height: 360 };
    if (id) return element("iframe", [], { src: player2(id), title, ...size, loading: "lazy", allowFullScreen: true });
  }
  return void 0;
}

// src/wordpress/convert/gutenberg.ts
import { escapeUTF8 } from "./lib-entities.js";
var DELIMITER = /<!--\s+(\/?)wp:([a-z][\w/-]*)\s+(\{(?:(?!-->).)*\}\s+)?(\/?)-->/gs;
var MAX_NESTING = 8;
var SILENT = /* @__PURE__ */ new Set(["footnotes", "paragraph", "freeform", "html", "image", "spacer", "more", "nextpage"]);
function hasBlocks(content) {
  return content.includes("<!-- wp:");
}
function parseAttributes(json = "{}") {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}
function withCodeAttributes(html2, attributes) {
  const language = attributes.language ?? attributes.lang ?? attributes.mode;
  if (typeof language !== "string" || !html2.includes("<pre")) return html2;
  const pre = `<pre data-language="${escapeUTF8(language)}"`;
  const { code: code2, codeHTML } = attributes;
  if (typeof code2 === "string" && codeHTML) return `${pre}><code>${escapeUTF8(code2)}</code></pre>`;
  return html2.replace("<pre", () => pre);
}
function dynamicBlock(name, attributes, context, within) {
  if (name === "block") {
    const id = Number(attributes.ref);
    const html2 = within.includes(id) || within.length > MAX_NESTING ? void 0 : context.reusableBlock(id);
    if (html2 !== void 0) return expandBlocks(html2, context, [...within, id]);
    context.warn(`The reusable block ${id} is not public or not in the export, and was left out.`, "Add its text.");
    return "";
  }
  if (typeof attributes.url === "string" && /^https?:/.test(attributes.url))
    return `<p>${escapeUTF8(attributes.url)}</p>`;
  if (!SILENT.has(name)) {
    context.warn(`The block "${name}" has no text in the export, and was left out.`, "Write what it showed.");
  }
  return "";
}
function expandBlocks(content, context, within = []) {
  let html2 = "";
  let from = 0;
  let opened = {};
  for (const match of content.matchAll(DELIMITER)) {
    const [delimiter, closes, name = "", json, isEmpty] = match;
    html2 += withCodeAttributes(content.slice(from, match.index), opened);
    from = match.index + delimiter.length;
    const attributes = parseAttributes(json);
    opened = closes || isEmpty ? {} : attributes;
    if (isEmpty) html2 += dynamicBlock(name, attributes, context, within);
  }
  return html2 + content.slice(from);
}

// src/wordpress/convert/line-breaks.ts
function withBreaks(text3, separator) {
  return text3.split(separator).flatMap((part, index) => {
    if (index % 2 === 0) return [{ type: "text", value: part }];
    return part.indexOf("\n") === part.lastIndexOf("\n") ? [element("br")] : [element("br"), element("br")];
  });
}
function breakLines(parent, separator) {
  const isBoundary = (node) => node ? isBlock(node) && node.type !== "comment" : BLOCK_TAGS.has(parent.tagName);
  parent.children = parent.children.flatMap((node, index, siblings) => {
    if (node.type !== "text" || !node.value.includes("\n")) return node;
    let text3 = node.value;
    if (isBoundary(siblings[index - 1])) text3 = text3.trimStart();
    if (isBoundary(siblings[index + 1])) text3 = text3.trimEnd();
    if (isElement(siblings[index - 1], "br")) text3 = text3.replace(/^[ \t]*\n/, "");
    return text3 ? withBreaks(text3, separator) : node;
  });
}
function markClassicLines(parent) {
  if (VERBATIM_TAGS.has(parent.tagName)) return;
  for (const child of parent.children) if (child.type === "element") markClassicLines(child);
  breakLines(parent, /(\n(?:[ \t]*\n)*)/);
}
function markLooseParagraphs(body) {
  breakLines(body, /(\n(?:[ \t]*\n)+)/);
}

// src/wordpress/convert/serialize.ts
import { gfmToMarkdown } from "./lib-mdast-util-gfm.js";
import { toMarkdown } from "./lib-mdast-util-to-markdown.js";
var PLAIN_AMPERSAND = /(?<!\\)\\&(?!#?\w+;)/g;
var HARD_SPACE = /(?<!\\)\u00a0/g;
var text2 = (node, _parent, state, info) => {
  const safe = state.safe(node.value, info).replace(PLAIN_AMPERSAND, "&").replace(HARD_SPACE, "&nbsp;");
  return info.before === "]" && safe.startsWith(":") ? `\\${safe}` : safe;
};
var OPTIONS2 = {
  bullet: "-",
  rule: "-",
  extensions: [gfmToMarkdown()],
  handlers: { text: text2 },
  // Braces that could open an attribute list: `{#id}`, `{.class}`, `{: …}`, `{key=value}`.
  unsafe: [{ character: "{", after: "[ \\t]*(?:[#.:]|[\\w:.-]+[ \\t]*=)", inConstruct: "phrasing" }]
};
function serialize(children) {
  return toMarkdown({ type: "root", children }, OPTIONS2);
}

// src/wordpress/convert/shortcode-handlers.ts
import { escapeUTF8 as escapeUTF82 } from "./lib-entities.js";
var quoted = (name, html2 = "") => html2 ? ` ${name}="${html2.replaceAll('"', "&quot;")}"` : "";
var numbers = (list2 = "") => (list2.match(/\d+/g) ?? []).map(Number);
var isUrl = (value) => /^(?:https?:\/)?\/\S+$/.test(value);
function figure(media, caption2, classes) {
  return `<figure${quoted("class", classes)}>${media}${caption2.trim() && `<figcaption>${caption2}</figcaption>`}</figure>`;
}
var caption = ({ attributes, content }, _context, expand) => {
  if (content === void 0) return void 0;
  const [, image2 = content, text3 = ""] = /^\s*((?:<a\s[^>]*>\s*)?<img\s[^>]*>(?:\s*<\/a>)?)(.*)$/is.exec(content) ?? [];
  const width = quoted("width", attributes.get("width"));
  const sized = /\swidth=/.test(image2) ? image2 : image2.replace(/<img/i, (tag) => tag + width);
  return figure(expand(sized), expand(`${attributes.get("caption") ?? ""} ${text3}`.trim()), attributes.get("align"));
};
function selected({ attributes }, context) {
  const items = context.attachments({
    ids: numbers(attributes.get("ids") ?? attributes.get("include")),
    parent: numbers(attributes.get("id"))[0],
    exclude: numbers(attributes.get("exclude"))
  });
  return attributes.get("order")?.toLowerCase() === "desc" ? items.reverse() : items;
}
function figuresOf(code2, context, kind, media) {
  const items = selected(code2, context).filter(({ url }) => kind.test(url));
  if (items.length === 0) context.warn(`The export has no files for [${code2.name}].`, "Add them to the text.");
  return items.map((item) => figure(media(item), item.caption)).join("");
}
var gallery = (code2, context) => {
  const image2 = ({ url, alt }) => `<img src="${escapeUTF82(url)}" alt="${escapeUTF82(alt)}">`;
  const figures = figuresOf(code2, context, /\.(?:jpe?g|png|gif|webp|avif|svg|bmp)$/i, image2);
  return `<div class="gallery">${figures}</div>`;
};
var playlist = (code2, context) => {
  const tag = code2.attributes.get("type") === "video" ? "video" : "audio";
  const kind = tag === "video" ? /\.(?:mp4|m4v|webm|ogv|mov)$/i : /\.(?:mp3|m4a|ogg|wav|flac)$/i;
  return figuresOf(code2, context, kind, ({ url }) => `<${tag} controls src="${escapeUTF82(url)}"></${tag}>`);
};
var embed = ({ name, attributes, content = "" }) => {
  const id = attributes.get("id") ?? attributes.get("0") ?? content;
  const byId = /* @__PURE__ */ new Map([
    ["youtube", /^[\w-]{11}$/.test(id) && `https://www.youtube.com/watch?v=${id}`],
    ["vimeo", /^\d+$/.test(id) && `https://vimeo.com/${id}`]
  ]);
  const url = [content.trim(), ...attributes.values()].find(isUrl) ?? byId.get(name);
  return url ? `<p>${url}</p>` : void 0;
};
var player = (code2, context, expand) => {
  const sources = [...code2.attributes].filter(([name, value]) => name !== "poster" && isUrl(value));
  if (sources.length === 0) return void 0;
  if (!sources.some(([, url]) => /\.\w{3,4}(?:\?|$)/.test(url))) return embed(code2, context, expand);
  const tags = sources.map(([, url]) => `<source${quoted("src", url)}>`).join("");
  return `<p><${code2.name} controls${quoted("poster", code2.attributes.get("poster"))}>${tags}</${code2.name}></p>`;
};
var GENERIC_CODE = ["code", "sourcecode", "source", "crayon", "enlighter", "cc", "prism"];
var LANGUAGE_CODE = `as3 bash c cpp csharp css delphi diff erlang go groovy html java javascript js jscript json objc perl
  php plain powershell ps py python r rails ruby scala shell sql swift text vb xml yaml`.split(/\s+/);
var code = ({ name, attributes, content }) => {
  if (content === void 0) return void 0;
  const language = LANGUAGE_CODE.includes(name) ? name : attributes.get("language") ?? attributes.get("lang");
  const options = quoted("title", attributes.get("title")) + quoted("highlight", attributes.get("highlight"));
  const text3 = /^(?:<br ?\/?>|<\/p>)\n/.test(content) ? content.replace(/<br ?\/?>$|^<p>|<\/p>$/gm, "") : content;
  return `<pre${quoted("data-language", language)}${options}><code>${codeAsHtml(text3)}</code></pre>`;
};
var footnote = ({ content }, _context, expand) => content === void 0 ? void 0 : `<${FOOTNOTE_TAG}>${expand(content)}</${FOOTNOTE_TAG}>`;
var all = (names2, handler) => names2.map((name) => [name, handler]);
var SHORTCODES = new Map([
  ...all(["caption", "wp_caption"], caption),
  ...all(["gallery", "slideshow"], gallery),
  ...all(["playlist"], playlist),
  ...all(["audio", "video"], player),
  ...all(["embed", "youtube", "vimeo", "dailymotion", "tweet", "instagram", "soundcloud", "spotify", "gist"], embed),
  ...all([...GENERIC_CODE, ...LANGUAGE_CODE], code),
  ...all(["footnote", "efn_note", "mfn", "ref", "fn"], footnote)
]);
function isCodeShortcode(name) {
  return SHORTCODES.get(name) === code;
}

// src/wordpress/convert/shortcodes.ts
var TOKEN = /(?<open><(?<tag>pre|code|script|style|textarea)\b[^>]*>)(?<inner>.*?)<\/\k<tag>\s*>|<!--.*?-->|<[a-z][^<>]*>|\[(?<name>[a-z][\w-]*)(?<rest>[\s=/][^\][]{0,4000})?\]/gis;
var ATTRIBUTE = /(?:([\w-]+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|[“”]([^“”″]*)[”″]|(\S+))/g;
var ESCAPED = /\[(\[([\w-]+)[^\][]*\](?:[^[]*\[\/\2\])?)\]/g;
var PLUGIN_PRE = /\slang=|brush\s*:|lang:|EnlighterJSRAW/i;
function parseAttributes2(text3) {
  const attributes = /* @__PURE__ */ new Map();
  for (const [, name = "0", ...values] of text3.replace(/^=|\s\/$/g, "").matchAll(ATTRIBUTE)) {
    if (!attributes.has(name.toLowerCase())) attributes.set(name.toLowerCase(), values.join(""));
  }
  return attributes;
}
function readShortcode(html2, match) {
  const { name = "", rest = "" } = match.groups ?? {};
  const start = match.index + match[0].length;
  const shortcode = { name: name.toLowerCase(), attributes: parseAttributes2(rest), end: start };
  const closing = `[/${name}]`;
  const close = html2.indexOf(closing, start);
  if (close < 0) return shortcode;
  const content = html2.slice(start, close);
  const reopens = new RegExp(isCodeShortcode(shortcode.name) ? `^\\[${name}[\\s\\]]` : `\\[${name}[\\s\\]=]`, "m");
  return reopens.test(content) ? shortcode : { ...shortcode, content, end: close + closing.length };
}
function verbatim({ 0: whole, groups }, context) {
  const { open = "", tag = "", inner = "" } = groups ?? {};
  if (!/^(?:pre|code)$/i.test(tag)) return whole;
  const wrapped2 = /^\s*\[([\w-]+)[^\]]*\].*\[\/\1\]\s*$/s.exec(inner)?.[1];
  if (tag === "pre" && wrapped2 && isCodeShortcode(wrapped2)) return expandShortcodes(inner, context);
  const isLiteral = tag === "pre" && PLUGIN_PRE.test(open) && !/&lt;|^\s*<code/.test(inner);
  const text3 = inner.replace(
    ESCAPED,
    (escaped, plain, name) => SHORTCODES.has(name) && !isCodeShortcode(name) ? plain : escaped
  );
  return `${open}${isLiteral ? codeAsHtml(text3) : text3}</${tag}>`;
}
function looksLikeShortcode({ name, attributes, content }) {
  const isNamed = [...attributes.keys()].some((key) => key !== "0");
  return isNamed || content !== void 0 || attributes.size === 0 && /_|-.*-|-form/.test(name);
}
function expandShortcodes(html2, context) {
  const token = new RegExp(TOKEN);
  let result = "";
  let from = 0;
  for (let match = token.exec(html2); match; match = token.exec(html2)) {
    const before = html2.slice(from, match.index);
    from = token.lastIndex;
    if (!match.groups?.name) {
      result += before + verbatim(match, context);
      continue;
    }
    const shortcode = readShortcode(html2, match);
    const handler = SHORTCODES.get(shortcode.name);
    const isEscaped = before.endsWith("[") && html2[shortcode.end] === "]";
    if (isEscaped && (handler || looksLikeShortcode(shortcode))) {
      result += before.slice(0, -1) + html2.slice(match.index, shortcode.end);
      from = shortcode.end + 1;
    } else {
      const expanded = handler?.(shortcode, context, (inner) => expandShortcodes(inner, context));
      result += before + (expanded ?? match[0]);
      if (expanded !== void 0) from = shortcode.end;
      else if (looksLikeShortcode(shortcode)) {
        context.warn(`The shortcode [${shortcode.name}] is unknown, and was kept as text.`, "Replace it or delete it.");
      }
    }
    token.lastIndex = from;
  }
  return result + html2.slice(from);
}

// src/wordpress/convert/attributes.ts
var EDITOR_CLASS = /^(?:(?:wp|is|has|size|attachment|columns|blocks|items|are|gallery|tiled|mce|Apple|jetpack)-|Mso|align(?:none|wide|full)$|[ps]\d$)/;
var EDITOR_ID = /^(?:attachment_\d|caption-attachment|block-[\da-f]{8}|docs-internal|more-\d|wp-block-)/;
var PROSE_TAGS = tagSet("blockquote div figcaption figure font h1 h2 h3 h4 h5 h6 li ol p section span ul");
var MEANINGFUL_ATTRIBUTES = tagSet("hidden lang reversed start title type");
var MEANINGFUL_STYLES = [
  /^text-align:\s*(?:center|right)/,
  /^text-decoration:\s*(?:underline|line-through)/,
  /^display:\s*none/,
  /^direction:\s*rtl/,
  /^list-style-type:/,
  /^font-weight:\s*(?:bold|[6-9]00)/,
  /^font-style:\s*italic/
];
var ACCENT = /^color:(?!\s*(?:$|black|white|inherit|initial|windowtext|var|#(.)\1\1$|#(..)\2\2$|rgba?\((\d+), ?\3, ?\3\b))/;
function styleOf(node) {
  const { tagName } = node;
  const written = attribute(node, "style");
  if (!PROSE_TAGS.has(tagName)) return written;
  const alignment = /has-text-align-(\w+)/.exec(attribute(node, "className"))?.[1] ?? attribute(node, "align");
  const kept = tagName === "span" || tagName === "font" ? [...MEANINGFUL_STYLES, ACCENT] : MEANINGFUL_STYLES;
  return [...written.split(";"), `text-align: ${alignment}`, `color: ${attribute(node, "color")}`].map((rule) => rule.trim()).filter((rule) => kept.some((pattern) => pattern.test(rule.toLowerCase()))).join("; ");
}
function meaningfulProperties(node) {
  const { className, style, id, dir, ...others } = node.properties;
  const classes = classesOf(node).filter((name) => !EDITOR_CLASS.test(name));
  const isKept = ([name]) => !PROSE_TAGS.has(node.tagName) || MEANINGFUL_ATTRIBUTES.has(name);
  const properties = Object.entries({
    id: id && !EDITOR_ID.test(String(id)) ? id : void 0,
    className: classes.length > 0 ? classes : void 0,
    style: styleOf(node) || void 0,
    dir: dir === "rtl" ? dir : void 0,
    ...Object.fromEntries(Object.entries(others).filter(isKept))
  });
  return Object.fromEntries(properties.filter(([, value]) => value !== void 0));
}

// src/wordpress/convert/tidy.ts
var EDITOR_COMMENT = /^\s*(?:\/?wp:|noteaser|\[(?:end)?if|(?:Start|End)Fragment)/;
var GALLERY_CLASS = /^(?:wp-block-gallery|wp-block-jetpack-(?:tiled-gallery|slideshow)|gallery|tiled-gallery)$/;
var CLUTTER_CLASS = /^wp-block-(?:file__button|file__embed|spacer)$/;
var INLINE_TAGS = tagSet(`a abbr acronym area b bdi bdo big br button canvas cite data del dfn em embed i img input ins kbd
  label map mark meter noscript optgroup option output param progress q rp rt ruby s samp small source span strike strong
  sub sup time track tt u var wbr`);
function withoutEditorComments(nodes) {
  return nodes.filter((node) => node.type !== "comment" || !EDITOR_COMMENT.test(node.value));
}
function flatGallery(gallery2) {
  const pictures = (node) => {
    if (node.type !== "element") return isBlank(node) ? [] : [node];
    if (/^(?:ul|li|div)$/.test(node.tagName)) return node.children.flatMap(pictures);
    return [/^(?:img|a)$/.test(node.tagName) ? element("p", [node]) : node];
  };
  const items = gallery2.children.flatMap(pictures);
  const captions = items.filter((node) => isElement(node, "figcaption"));
  const shown = items.filter((node) => !isElement(node, "figcaption"));
  const grid = shown.length > 0 ? [element("div", shown, { className: ["gallery"] })] : [];
  return captions.length > 0 ? [element("figure", [...grid, ...captions])] : grid;
}
function pushedInside(inline, nodes) {
  const result = [];
  let run;
  for (const node of nodes) {
    if (isBlock(node)) {
      const holdsProse = node.type === "element" && !VERBATIM_TAGS.has(node.tagName);
      result.push(holdsProse ? { ...node, children: pushedInside(inline, node.children) } : node);
      run = void 0;
    } else if (run) {
      run.children.push(node);
    } else if (!isBlank(node)) {
      run = { ...inline, children: [node] };
      result.push(run);
    }
  }
  return result;
}
function tidyInline(node) {
  const isEmptyWrapper = node.tagName === "span" && Object.keys(node.properties).length === 0;
  if (isEmptyWrapper || !INLINE_TAGS.has(node.tagName)) return node.children;
  const holdsBlocks = node.children.some((child) => child.type === "element" && isBlock(child));
  return holdsBlocks ? pushedInside(node, node.children) : node;
}
function tidyElement(node) {
  const classes = classesOf(node);
  node.children = withoutEditorComments(node.children);
  if (classes.some((name) => CLUTTER_CLASS.test(name))) return [];
  if (BLOCK_TAGS.has(node.tagName) && classes.some((name) => GALLERY_CLASS.test(name))) return flatGallery(node);
  if (node.tagName === "pre" || node.tagName === "code") return node;
  if (classes.includes("wp-caption")) node.tagName = "figure";
  if (classes.includes("wp-caption-text")) node.tagName = "figcaption";
  if (node.tagName === "figcaption" && isElement(node.children.at(-1), "br")) node.children.pop();
  node.properties = meaningfulProperties(node);
  if (node.tagName === "font") node.tagName = "span";
  const isInline = !BLOCK_TAGS.has(node.tagName) && !VERBATIM_TAGS.has(node.tagName) && !node.tagName.includes("-");
  return isInline ? tidyInline(node) : node;
}
function tidy(body) {
  const drawings = descendants(body).filter(({ tagName }) => tagName === "svg" || tagName === "math");
  const foreign2 = new Set(drawings.flatMap((drawing) => descendants(drawing)));
  replaceElements(body, (node) => foreign2.has(node) ? node : tidyElement(node));
  body.children = withoutEditorComments(body.children);
}

// src/wordpress/convert/urls.ts
var BARE_URL = /(\bhttps?:\/\/[^\s<>|"“”«»\u3000-\u303f\uff00-\uffef]*[\p{L}\p{N}/=_#-])/u;
var ALIGNMENT = /^align(?:left|right|center)$/;
var SMALL_IMAGE = 400;
function linkBareUrls(parent) {
  if (parent.tagName === "a" || VERBATIM_TAGS.has(parent.tagName)) return;
  parent.children = parent.children.flatMap((node) => {
    if (node.type === "element") linkBareUrls(node);
    if (node.type !== "text" || !node.value.includes("://")) return [node];
    return node.value.split(BARE_URL).map((value, index) => {
      const text3 = { type: "text", value };
      return index % 2 === 0 ? text3 : element("a", [text3], { href: value, isBare: true });
    });
  });
}
function rewriteImage(image2, context) {
  const written = attribute(image2, "dataLazySrc") || attribute(image2, "dataSrc") || attribute(image2, "src");
  const classes = classesOf(image2);
  const alt = attribute(image2, "alt");
  if (!written || classes.includes("emoji") || classes.includes("wp-smiley")) return { type: "text", value: alt };
  const src = context.resource(written.trim());
  context.needsSource("img-src", src);
  const alignment = [...classes, `align${attribute(image2, "align")}`].find((name) => ALIGNMENT.test(name));
  const width = Number(/(?:^|[;\s])width:\s*(\d+)px/.exec(attribute(image2, "style"))?.[1] ?? attribute(image2, "width"));
  const { title, id, useMap } = image2.properties;
  const isSmall = Number.isInteger(width) && width > 0 && width <= SMALL_IMAGE;
  return element("img", [], {
    src,
    alt,
    title,
    id,
    useMap,
    className: alignment ? [alignment] : void 0,
    width: isSmall ? width : void 0
  });
}
function rewriteOthers(node, context) {
  const { properties, tagName } = node;
  if (/^(?:a|area)$/.test(tagName) && properties.href) properties.href = context.link(attribute(node, "href").trim());
  for (const name of ["src", "poster", "data"]) {
    if (!properties[name]) continue;
    const url = context.resource(attribute(node, name).trim());
    properties[name] = tagName === "iframe" ? url.replace(/^(?:http:)?\/\//, "https://") : url;
    if (tagName === "iframe") context.needsSource("frame-src", attribute(node, name));
    if (/^(?:audio|video|source|track)$/.test(tagName))
      context.needsSource(name === "poster" ? "img-src" : "media-src", url);
  }
  if (tagName === "iframe") properties.title ||= "Embedded page";
  if (/^(?:script|form|object|embed)$/.test(tagName)) {
    const hint = "Delete it, or allow what it needs under `security` in _site.yaml.";
    context.warn(`A <${tagName}> element was kept, but the site's Content-Security-Policy may stop it.`, hint);
  }
}
function showBackground(node) {
  const src = /background-image:\s*url\(["']?([^"')]+)/.exec(attribute(node, "style"))?.[1];
  if (src && /^(?:div|section)$/.test(node.tagName)) node.children.unshift(element("p", [element("img", [], { src })]));
}
function unlinkPicture(node, context) {
  const image2 = node.tagName === "a" ? onlyChild(node.children) : void 0;
  if (image2?.tagName === "img" && context.isSameUpload(attribute(node, "href"), attribute(image2, "src"))) {
    Object.assign(node, { tagName: "span", properties: {} });
  }
}
function rewriteUrls(body, context) {
  for (const node of descendants(body)) {
    showBackground(node);
    unlinkPicture(node, context);
  }
  replaceElements(body, (node) => {
    if (node.tagName === "picture") return node.children.filter((child) => !isElement(child, "source"));
    if (node.tagName === "img") return rewriteImage(node, context);
    rewriteOthers(node, context);
    return node;
  });
}

// src/wordpress/convert/post.ts
function toMarkdown2(body, context) {
  const notes = [];
  const state = {
    allowHtml: true,
    addFootnote(note) {
      const earlier = notes.findIndex((other) => note.properties.id && other.properties.id === note.properties.id);
      return String(earlier < 0 ? notes.push(note) : earlier + 1);
    },
    embed(url) {
      const player2 = playerFor(url);
      return player2 && context.needsSource("frame-src", attribute(player2, "src")) ? player2 : void 0;
    }
  };
  const content = blocks(body.children, state);
  const definitions = [];
  for (const [index, note] of notes.entries()) {
    definitions.push({
      type: "footnoteDefinition",
      identifier: String(index + 1),
      children: blocks(note.children, state)
    });
  }
  return serialize([...content, ...definitions]);
}
function convertPost(content, context) {
  const body = parseHtml(expandShortcodes(expandBlocks(content, context), context));
  const text3 = textOf3(body);
  gatherFootnotes(body, context.footnotesJson);
  if (hasBlocks(content)) markLooseParagraphs(body);
  else markClassicLines(body);
  linkBareUrls(body);
  rewriteUrls(body, context);
  tidy(body);
  return { markdown: toMarkdown2(body, context), text: text3 };
}

// src/wordpress/entry-context.ts
import { posix as posix5 } from "node:path";
var EntryContext = class {
  footnotesJson;
  job;
  placement;
  constructor(job, placement, item) {
    this.job = job;
    this.placement = placement;
    this.footnotesJson = metaOf(item, "footnotes");
  }
  link(href) {
    const url = this.urlOf(href);
    const upload = this.job.library.at(url);
    if (upload) return this.fileUrl(upload) + (url?.hash ?? "");
    const path = blogPathOf(this.job.blog.site, url);
    if (!url || path === void 0) return this.elsewhere(href, url);
    const target = this.job.links.resolve(url);
    if (target) return target;
    this.warn(`The link ${href} leads to nothing that was public.`, "Correct it, or remove it.");
    return /^(?:https?:)?\//i.test(href) ? encodePath(path) + url.search + url.hash : href;
  }
  /** A stranger's link: it follows a page that moved, but cannot make a private upload public. */
  commentLink(href) {
    const url = this.urlOf(href);
    const isOwn = url && blogPathOf(this.job.blog.site, url) !== void 0;
    return isOwn && this.job.links.resolve(url) || href;
  }
  resource(src) {
    const url = this.urlOf(src);
    const upload = this.job.library.at(url);
    return upload ? this.fileUrl(upload) : this.elsewhere(src, url);
  }
  fileUrl(upload) {
    const { file } = this.job.allocation.claim(upload, this.placement);
    return posix5.relative(posix5.dirname(this.placement.file), file);
  }
  isSameUpload(href, src) {
    const { library, blog } = this.job;
    const [url, upload] = [this.urlOf(href), library.at(this.urlOf(src))];
    if (!url || !upload) return false;
    const { id, link: link2 = "" } = upload.attachment ?? {};
    const page = prettyPathOf(blog.site, link2);
    const isItsPage = url.searchParams.get("attachment_id") === String(id) || !!page && blogPathOf(blog.site, url) === page;
    return isItsPage || library.at(url) === upload;
  }
  attachments({ ids, parent, exclude }) {
    const { library, allocation, blog } = this.job;
    const attached = allocation.attachedTo(parent ?? this.placement.item.id).toSorted((a, b) => (a.attachment?.menuOrder ?? 0) - (b.attachment?.menuOrder ?? 0));
    const isShown = !parent || parent === this.placement.item.id || blog.byId.get(parent)?.visibility === "published";
    const chosen = ids.length > 0 ? ids.flatMap((id) => library.withId(id) ?? []) : isShown ? attached : [];
    return chosen.flatMap(({ attachment, name }) => {
      if (attachment?.visibility !== "published" || exclude.includes(attachment.id ?? 0)) return [];
      const url = new URL(blog.site.home).origin + encodePath(library.oldPathOf(name));
      return [{ url, alt: altOf(attachment), caption: attachment.excerpt }];
    });
  }
  reusableBlock(id) {
    const block2 = this.job.blog.byId.get(id);
    return block2?.type === "wp_block" && block2.visibility === "published" ? block2.content : void 0;
  }
  needsSource(directive, address) {
    const { destination, sources } = this.job;
    const url = webUrl(address.replace(/^\/\//, "https://"));
    if (!url || !/^[\w.-]+$/.test(url.hostname)) return true;
    if (!destination.writesConfig && destination.config) return cspAllows(destination.config, directive, url.href);
    const isAllowedAnyway = directive !== "frame-src" && url.protocol === "https:";
    if (!isAllowedAnyway && this.placement.item.visibility === "published")
      sources.set(directive, (sources.get(directive) ?? /* @__PURE__ */ new Set()).add(url.origin));
    return true;
  }
  warn(message, hint) {
    this.job.findings.warn(message, hint, { file: this.placement.file });
  }
  urlOf(href) {
    const base = webUrl(this.placement.item.link)?.href ?? `${this.job.blog.site.home}/`;
    return href && !href.startsWith("#") ? webUrl(href, base) : void 0;
  }
  /** A path outside the blog's subfolder needs its host, or it would be read as a path in the new site. */
  elsewhere(href, url) {
    return url && /^\/(?!\/)/.test(href) ? url.href : href;
  }
};
function altOf(attachment) {
  return plainText(metaOf(attachment, "_wp_attachment_image_alt") ?? "");
}

// src/wordpress/convert/comment.ts
var KEPT = tagSet("b blockquote br code del em i li ol p pre s strike strong ul");
var DROPPED = tagSet("embed iframe math object script select style svg template textarea");
function sanitized(node, link2) {
  const children = node.children.filter((child) => child.type !== "comment");
  const href = attribute(node, "href").trim();
  if (DROPPED.has(node.tagName)) return [];
  if (node.tagName === "img") return { type: "text", value: attribute(node, "alt") };
  if (node.tagName === "a" && /^https?:\/\//i.test(href)) return element("a", children, { href: link2(href) });
  if (isBlock(node)) return element(KEPT.has(node.tagName) ? node.tagName : "div", children);
  return KEPT.has(node.tagName) ? element(node.tagName, children) : children;
}
function convertComment(html2, link2) {
  const body = parseHtml(html2);
  body.children = body.children.filter((child) => child.type !== "comment");
  markClassicLines(body);
  linkBareUrls(body);
  replaceElements(body, (node) => sanitized(node, link2));
  return serialize(
    blocks(body.children, { allowHtml: false, addFootnote: () => "", embed: () => void 0 })
  ).trimEnd();
}

// src/wordpress/site/comments.ts
var MAX_DEPTH2 = 10;
function websiteOf(written) {
  const url = webUrl(written);
  return url && !url.username && !written.includes("\u2026") ? written : void 0;
}
function commentThreads(comments, timezone2, link2) {
  const threads = [];
  const places = /* @__PURE__ */ new Map();
  const ordered = comments.toSorted(
    (a, b) => compareText(a.date?.local ?? "", b.date?.local ?? "") || (a.id ?? 0) - (b.id ?? 0)
  );
  for (const { id, parent, author, url, date, html: html2 } of ordered) {
    const written = {
      author: author.replace(/\S+@\S+\.\w+/g, "").replace(/^[\s…]+$/, "").trim() || "Anonymous",
      url: websiteOf(url),
      date: date && writtenDate(date, timezone2),
      text: convertComment(html2, link2),
      replies: []
    };
    if (!written.text) continue;
    const place = parent && places.get(parent) || { replies: threads, depth: 1 };
    place.replies.push(written);
    places.set(id, place.depth < MAX_DEPTH2 ? { replies: written.replies, depth: place.depth + 1 } : place);
  }
  return threads;
}

// src/wordpress/site/front-matter.ts
var DESCRIPTION_KEYS = [
  "_yoast_wpseo_metadesc",
  "rank_math_description",
  "_aioseo_description",
  "_aioseop_description"
];
var MAIN_CATEGORY_KEYS = ["_yoast_wpseo_primary_category", "rank_math_primary_category"];
var TITLE_LENGTH = 50;
function titleOf2({ item, text: text3 }) {
  if (item.title) return item.title;
  const characters = [...text3.replace(/\s+/g, " ").trim()];
  if (characters.length <= TITLE_LENGTH) return characters.join("") || "Untitled";
  return `${characters.slice(0, TITLE_LENGTH).join("").replace(/[,;:]? \S*$/, "")}\u2026`;
}
function seoDescription(item, excerpt, blog) {
  const template = DESCRIPTION_KEYS.map((key) => metaOf(item, key)).find(Boolean) ?? "";
  const values = /* @__PURE__ */ new Map([
    ["title", item.title],
    ["sitename", blog.channel.title],
    ["sitedesc", blog.channel.description],
    ["excerpt", excerpt],
    ["sep", "\u2013"]
  ]);
  const variable = /%%?([a-z_]+)%%?/g;
  const isKnown = [...template.matchAll(variable)].every(([, name = ""]) => values.get(name));
  return isKnown ? plainText(template).replace(variable, (_, name) => values.get(name) ?? "") || void 0 : void 0;
}
function categoriesOf(item, blog) {
  const mainId = Number(MAIN_CATEGORY_KEYS.map((key) => metaOf(item, key)).find(Boolean));
  const inLink = blog.permalinkStructure.includes("%category%") ? prettyPathOf(blog.site, item.link) ?? "" : "";
  const weight = (slug) => blog.categories.get(slug)?.id === mainId ? 2 : Number(inLink.includes(`/${slug}/`));
  return item.terms.filter(({ taxonomy }) => taxonomy === "category").sort((a, b) => weight(b.slug) - weight(a.slug)).map(({ name }) => name);
}
function addressOf2({ item, path }) {
  const slug = path.slice(item.type === "post" ? BLOG_PATH.length : 1, -1);
  const isUsual = item.type !== "post" || path.startsWith(BLOG_PATH) && !slug.includes("/");
  return isUsual && path.endsWith("/") ? { slug } : { permalink: path };
}
function factsOf({ item, placement, attachments }, blog) {
  const distinct = (key, valid) => [...new Set(item.meta.get(key))].filter((value) => valid.test(value));
  return {
    id: placement.item.id,
    link: factPathOf(blog.site, item.link),
    slug: item.slug || void 0,
    date: item.type === "post" ? item.date?.local.slice(0, 10) : void 0,
    old_slugs: distinct("_wp_old_slug", /./).map(decodePath),
    old_dates: distinct("_wp_old_date", /^[1-9]\d{3}-\d\d-\d\d$/),
    attachments
  };
}
function frontMatter(parts, blog, timezone2) {
  const { item, placement, image: image2 } = parts;
  const { date, modified } = item;
  const isPost = item.type === "post";
  const excerpt = plainText(item.excerpt);
  const description = seoDescription(item, excerpt, blog);
  const isUpdated = date && modified && modified.local.slice(0, 10) > date.local.slice(0, 10);
  const data = {
    title: titleOf2(parts),
    ...addressOf2(placement),
    draft: placement.item.visibility === "draft" || void 0,
    date: date && writtenDate(date, timezone2),
    updated: isUpdated ? writtenDate(modified, timezone2) : void 0,
    author: blog.authors.get(item.author)?.name,
    description: description ?? (excerpt || void 0),
    excerpt: description && excerpt && excerpt !== description ? excerpt : void 0,
    categories: categoriesOf(item, blog),
    tags: item.terms.filter(({ taxonomy }) => taxonomy === "post_tag").map(({ name }) => name),
    image: image2?.url,
    image_alt: image2?.alt || void 0,
    pinned: isPost && item.sticky || void 0,
    menu: placement.path === "/" ? void 0 : blog.menu.get(placement.item.id),
    guid: isPost && item.guid || void 0,
    wordpress: factsOf(parts, blog)
  };
  const secrecy = item.hasPassword ? "had a password" : item.status === "private" && "was private";
  return `---
${yamlText(data).replace(/^draft: true$/m, secrecy ? `$& # It ${secrecy} in WordPress.` : "$&")}---
`;
}

// src/wordpress/write-entries.ts
var MAX_ATTACHMENT_FACTS = 150;
async function* inOrderOfPublication(files, placements) {
  for (const visibility of ["published", "scheduled", "draft"]) {
    const wanted = new Map(
      placements.filter(({ item }) => item.visibility === visibility).map((place) => [place.item.ordinal, place])
    );
    const scheduled = [];
    for await (const record of wanted.size > 0 ? readExport(files, wanted) : []) {
      const placement = "item" in record ? wanted.get(record.item.ordinal) : void 0;
      if (!placement || !("item" in record)) continue;
      if (visibility === "scheduled") scheduled.push([record.item, placement]);
      else yield [record.item, placement];
    }
    yield* scheduled.sort(([a], [b]) => compareText(a.date?.local ?? "", b.date?.local ?? ""));
  }
}
function render(item, placement, job) {
  const { blog, allocation, destination } = job;
  const context = new EntryContext(job, placement, item);
  allocation.claimAttached(placement);
  const { markdown, text: text3 } = convertPost(item.content, context);
  const featured = job.library.withId(Number(metaOf(item, "_thumbnail_id")));
  const image2 = featured?.attachment && { url: context.fileUrl(featured), alt: altOf(featured.attachment) };
  const homes = allocation.ownedBy(placement).slice(0, MAX_ATTACHMENT_FACTS);
  const attachments = homes.map((home) => allocation.factOf(home, placement.file));
  const head = frontMatter({ item, placement, text: text3, image: image2, attachments }, blog, destination.timezone);
  const threads = commentThreads(item.comments, destination.timezone, (href) => context.commentLink(href));
  return {
    entry: markdown ? `${head}
${markdown}` : head,
    comments: threads.length > 0 ? yamlText(threads) : void 0
  };
}
function tryToRender(item, placement, job) {
  try {
    return render(item, placement, job);
  } catch (error) {
    job.findings.skip("malformed items");
    job.findings.warn(
      `"${item.title}" could not be converted: ${messageOf(error)}`,
      "Copy it over by hand.",
      item.place
    );
    return void 0;
  }
}
async function writeEntries(placements, job, options) {
  const { writer, findings, allocation } = job;
  const written = { placements: [], comments: 0, attachments: [] };
  const write = (file, text3) => {
    if (writer.write(file, text3) === "kept")
      findings.notice("Edited or deleted since the last import, and left so.", void 0, { file });
  };
  for (const placement of placements)
    if (placement.item.visibility === "published") allocation.claimAttached(placement);
  for await (const [item, placement] of inOrderOfPublication(options.exports, placements)) {
    options.signal?.throwIfAborted();
    const { file, item: summary } = placement;
    const texts = tryToRender(item, placement, job);
    if (!texts) continue;
    write(file, texts.entry);
    writer.ledger.entries.set(summary.key, file);
    const commentsFile = `${posix6.dirname(file)}/_comments.yaml`;
    if (texts.comments || writer.isUntouched(commentsFile)) write(commentsFile, texts.comments ?? "[]\n");
    const overflow = summary.visibility === "published" ? allocation.ownedBy(placement).slice(MAX_ATTACHMENT_FACTS) : [];
    written.attachments.push(...overflow.map((home) => allocation.factOf(home, "content/_redirects.yaml")));
    written.placements.push(placement);
    written.comments += item.comments.length;
    findings.skip("comments that were not public", item.hiddenComments);
    options.onProgress?.({ task: "Writing Markdown", done: written.placements.length, total: placements.length });
  }
  return written;
}

// src/wordpress/import.ts
async function plan(options) {
  const findings = new Findings();
  const writer = new SiteWriter(options.into, options.dryRun ?? false);
  const blog = await readBlog(options, findings);
  const roots = uploadRootsOf(blog);
  const folder = options.uploads === void 0 ? void 0 : readUploadsFolder(options.uploads, /sites\/\d+/.exec(roots.path)?.[0]);
  const library = new Library(blog, roots, folder);
  const destination = await readDestination(writer, blog, findings);
  const placements = placeEntries({ blog, destination, writer, findings, keepUrls: options.keepUrls ?? false });
  const sources = new Map(
    Object.entries(destination.config?.cspSources ?? {}).map(([name, list2]) => [name, new Set(list2)])
  );
  const links = new Links(blog, placements);
  const allocation = new Allocation(library, blog);
  return { job: { blog, destination, links, library, allocation, sources, writer, findings }, placements, folder };
}
function countEntries(placements) {
  const count2 = (visibility, isOfType = () => true) => placements.filter(({ item }) => item.visibility === visibility && isOfType(item.type)).length;
  return {
    posts: count2("published", (type) => type === "post"),
    pages: count2("published", (type) => type !== "post"),
    drafts: count2("draft"),
    scheduled: count2("scheduled")
  };
}
function noteTrashedEntries({ blog, writer, findings }) {
  for (const { key, visibility } of blog.items) {
    const file = visibility === "discarded" ? writer.ledger.entries.get(key) : void 0;
    if (file && writer.has(file)) findings.warn("This is now in WordPress's trash.", "Delete its folder.", { file });
  }
}
function notePostsPage({ blog, findings }, placements) {
  if (!blog.frontPage || placements.some(({ path }) => path === BLOG_PATH)) return;
  const hint = "If a page listed them in WordPress, import again with --posts-page and its id.";
  findings.notice(`The front page is static, and the posts are now listed at ${BLOG_PATH}.`, hint);
}
async function importWordPress(options) {
  const { job, placements, folder } = await plan(options);
  const { blog, destination, allocation, library, writer, findings } = job;
  const redirects = readRedirectsFile(writer.root, destination.files);
  writer.ledger.home = blog.site.home;
  const written = await writeEntries(placements, job, options).finally(() => writer.saveLedger());
  allocation.claimRest(({ name }) => folder?.has(name) ?? false, findings);
  const loose = allocation.ownedBy(void 0).map((home) => allocation.factOf(home, redirects.file));
  if (destination.writesConfig)
    writer.write(CONFIG_FILE, siteConfigText(blog, job.sources, options), { isSuperset: true });
  if (!writeRedirectsFile(redirects, siteFacts(blog, [...loose, ...written.attachments], options.postsPerPage), writer)) {
    const hint = "To have them written anew, delete `wordpress:` with all under it, and import again.";
    findings.notice("This file was edited, so its WordPress facts were left as they are.", hint, {
      file: redirects.file
    });
  }
  writer.saveLedger();
  const present = new Set(written.placements.filter(({ file }) => writer.dryRun || writer.has(file)));
  const homes = [...allocation.homes.values()].filter(({ owner }) => !owner || present.has(owner));
  const media = await transferUploads(homes, { library, folder, home: blog.site.home, writer, findings, options });
  noteTrashedEntries(job);
  notePostsPage(job, placements);
  reportLostTerms(blog, findings);
  const { permalinkStructure: permalinkStructure2, timezone: timezone2, frontPage } = blog;
  return {
    imported: { ...countEntries(written.placements), comments: written.comments, media },
    skipped: findings.skipped,
    files: writer.counts,
    settings: {
      home: blog.site.home,
      permalinkStructure: permalinkStructure2,
      timezone: timezone2,
      locale: destination.locale,
      frontPage: frontPage?.id
    },
    problems: findings.problems
  };
}

// src/entry/cli/commands/import-wordpress.ts
function permalinkStructure(text3) {
  if (text3 === "plain" || text3 === "") return "";
  if (/%post(?:name|_id)%/.test(text3)) return text3.replace(/^\/?/, "/");
  throw new Error("a structure such as /%year%/%postname%/, or plain");
}
function timezone(text3) {
  try {
    new Intl.DateTimeFormat("en", { timeZone: text3 });
    return text3;
  } catch {
    throw new Error("a time zone such as Europe/Warsaw");
  }
}
var names = (text3) => text3.split(/[\s,]+/).filter(Boolean);
function report({ imported, skipped, files, settings }, into, dryRun) {
  const entries = [count(imported.posts, "post"), count(imported.pages, "page"), count(imported.drafts, "draft")];
  const others = [
    `${imported.scheduled} scheduled`,
    count(imported.comments, "comment"),
    count(imported.media, "media file")
  ];
  const reasons = Object.entries(skipped).map(([reason, number]) => `${reason}: ${number}`);
  const drafts = "Drafts, private and password-protected posts are never built, but will be readable in a public repository.";
  return [
    `${dryRun ? "Would import" : "Imported"} ${settings.home} into ${into}: ${[...entries, ...others].join(", ")}.`,
    `Files: ${files.created} new, ${files.updated} updated, ${files.unchanged} unchanged, ${files.kept} kept as you edited them.`,
    ...reasons.length > 0 ? [`Skipped: ${reasons.join("; ")}.`] : [],
    `Permalinks: ${settings.permalinkStructure || "plain (?p=)"}. Time zone: ${settings.timezone}. Language: ${settings.locale}.`,
    ...imported.drafts + imported.scheduled > 0 ? [drafts] : [],
    dryRun ? "Nothing was written." : `Next, check base_url in content/_site.yaml and run: site-action serve ${into}`
  ];
}
var command = defineCommand({
  operands: { usage: "EXPORT.xml\u2026", min: 1, max: Number.POSITIVE_INFINITY },
  flags: {
    into: { value: "SITE", parse: nonEmpty, help: "The site folder, new or not. Default: this folder" },
    uploads: { value: "DIR", parse: nonEmpty, help: "A copy of wp-content/uploads" },
    download: { help: "Fetch missing media from the old site" },
    "keep-urls": { help: "Keep the old permalinks, in place of /blog/SLUG/" },
    "dry-run": { help: "Report, and write nothing" },
    "base-url": { value: "URL", parse: webAddress, help: "The new site's address. Default: the old one" },
    "category-base": { value: "BASE", help: "WordPress's category base, if you had set one" },
    "tag-base": { value: "BASE", help: "WordPress's tag base, if you had set one" },
    "front-page": { value: "ID", parse: wholeNumber(0), help: "The static front page. Default: worked out" },
    "posts-page": { value: "ID", parse: wholeNumber(0), help: "The page that listed the posts" },
    "posts-per-page": { value: "N", parse: wholeNumber(1), help: "How many posts a list showed. Default: 10" },
    "permalink-structure": {
      value: "STRUCTURE",
      parse: permalinkStructure,
      help: "As in WordPress, or plain. Default: worked out"
    },
    timezone: { value: "ZONE", parse: timezone, help: "The blog's time zone. Default: worked out" },
    "post-types": { value: "TYPES", parse: names, help: "Custom post types to import as pages, with commas between" }
  },
  examples: [
    "import-wordpress export.xml --into my-blog --uploads wp-content/uploads",
    "import-wordpress part-1.xml part-2.xml --into my-blog --download --keep-urls"
  ],
  async run(exports, flags, { output, signal }) {
    limitHeapGrowth();
    const into = flags.into ?? ".";
    const { problems, ...result } = await importWordPress({
      exports,
      into,
      uploads: flags.uploads,
      download: flags.download,
      keepUrls: flags["keep-urls"],
      dryRun: flags["dry-run"],
      baseUrl: flags["base-url"],
      categoryBase: flags["category-base"],
      tagBase: flags["tag-base"],
      frontPage: flags["front-page"],
      postsPage: flags["posts-page"],
      postsPerPage: flags["posts-per-page"],
      permalinkStructure: flags["permalink-structure"],
      timezone: flags.timezone,
      postTypes: flags["post-types"],
      signal,
      onProgress: output.progress
    });
    return { lines: report({ ...result, problems }, into, flags["dry-run"]), data: result, problems };
  }
});
export {
  command
};

import {
  compareText,
  encodePath
} from "./src-core-urls.shared.js";
import {
  fingerprint
} from "./src-core-hash.shared.js";

// src/core/markup.ts
var FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function withoutForbiddenCharacters(text) {
  return text.replace(FORBIDDEN, "");
}
function escapeMarkup(text) {
  return withoutForbiddenCharacters(text).replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? mark);
}

// src/search/records.ts
function recordHead(language, { title, date, category = [], tag = [] }) {
  const field = (kind, name, value) => `<meta data-pagefind-${kind}="${name}[content]" content="${escapeMarkup(value)}">`;
  return [
    `<html lang="${escapeMarkup(language)}"><head>`,
    field("meta", "title", title),
    date ? field("meta", "date", date) : "",
    ...category.map((name) => field("filter", "category", name)),
    ...tag.map((name) => field("filter", "tag", name)),
    `</head><body><h1>${escapeMarkup(title)}</h1>`
  ].join("");
}
function recordOf({ card, context }, entry) {
  const { title, date, categories, tags } = card(entry);
  const document = context.documentOf(entry);
  const language = entry.locale.replaceAll("_", "-").toLowerCase();
  const names = (links) => links.map((link) => link.title);
  const head = recordHead(language, { title, date: date?.text, category: names(categories), tag: names(tags) });
  const url = encodePath(entry.path);
  const key = fingerprint(url, head, document.searchDigest);
  return { url, language, key, html: () => head + document.body().searchHtml };
}
function searchRecords(routes, pages) {
  const records = [];
  for (const { kind, entry, catalog, path } of routes.pages.values()) {
    if (entry?.path !== path || kind === "scheduled" || kind === "error" || kind === "search") continue;
    const views = pages.viewsOf(catalog);
    const isBareListing = (kind === "list" || kind === "home") && views.context.documentOf(entry).words === 0;
    if (!isBareListing) records.push(recordOf(views, entry));
  }
  return records.sort((a, b) => compareText(a.url, b.url));
}

export {
  withoutForbiddenCharacters,
  escapeMarkup,
  recordHead,
  searchRecords
};

import {
  checkedText,
  text
} from "./src-content-schema-conform.shared.js";
import {
  pathFault
} from "./src-content-paths.shared.js";
import {
  decodePath
} from "./src-core-urls.shared.js";

// src/content/schema/data-files.ts
import { z } from "./lib-zod.js";

// src/content/config/routes.ts
var DEFAULT_ROUTES = {
  home: "/",
  blog_list: "/blog/",
  blog_list_paginated: "/blog/page/{page}/",
  blog_category: "/blog/{category}/",
  blog_tag: "/tag/{tag}/",
  blog_archive_year: "/archive/{year}/",
  blog_archive: "/archive/{year}/{month}/",
  rss: "/feed/",
  search: "/search/",
  contact: "/contact/",
  projects: "/projects/",
  static_page: "/{slug}/",
  error_404: "/404/",
  error_500: "/500/",
  api_contact: "/api/contact"
};
var ROUTE_NAMES = Object.keys(DEFAULT_ROUTES);
function placeholdersOf(route) {
  return (route.match(/\{[^{}]*\}/g) ?? []).sort();
}
function routesFor(prefix, override) {
  const routes2 = { ...DEFAULT_ROUTES };
  for (const name of ROUTE_NAMES) {
    const segments = `${prefix}/${decodePath(override(name) || routes2[name])}`.split("/").filter(Boolean);
    routes2[name] = ["", ...segments].join("/") + (routes2[name].endsWith("/") ? "/" : "");
  }
  return routes2;
}

// src/content/schema/data-files.ts
function routeSchema(standard) {
  return checkedText(
    (route) => !pathFault(route) && String(placeholdersOf(route)) === String(placeholdersOf(standard)),
    `a path like ${standard}`,
    'Keep the same names in braces, and use no "?", "#" or "..".'
  );
}
var routes = ROUTE_NAMES.map((name) => {
  const byLocale = z.record(z.string(), routeSchema(DEFAULT_ROUTES[name]));
  return [name, byLocale.optional().describe(`By language. Default: \`${DEFAULT_ROUTES[name]}\`.`)];
});
var routesFileSchema = z.strictObject({ routes: z.strictObject(Object.fromEntries(routes)).optional() });
var tagsFileSchema = z.record(z.string(), z.record(z.string(), text));
var description = z.union([text, z.record(z.string(), text)]).optional().describe("Shown above the term's posts: a text, or one for each language.");
var parent = text.optional().describe("The category whose list and feed hold this one's posts too.");
var termsFileSchema = z.strictObject({
  categories: z.record(z.string(), z.strictObject({ parent, description })).optional(),
  tags: z.record(z.string(), z.strictObject({ description })).optional()
});
var commentSchema = z.looseObject({
  author: text.optional(),
  url: z.string().optional().describe("The author's site."),
  date: text.optional(),
  text: text.optional().describe("Markdown; HTML in it is escaped."),
  replies: z.array(z.unknown()).optional().describe("Comments of the same form.")
});
var commentsFileSchema = z.array(commentSchema);
var commentFileSchema = z.looseObject({
  post: z.string().optional().describe("The post's address, which may since have become a redirect."),
  reply_to: text.optional().describe("The id of the comment that this one answers."),
  ...commentSchema.omit({ replies: true }).shape
});

export {
  routesFor,
  routesFileSchema,
  tagsFileSchema,
  termsFileSchema,
  commentsFileSchema,
  commentFileSchema
};

import {
  hasPlugins,
  loadSitePlugins,
  packDocument,
  translator
} from "./src-render-markdown-plugins-fresh-import.shared.js";
import {
  hookTemplate
} from "./src-render-markdown-hooks-templates.shared.js";
import {
  ownFilesFingerprint
} from "./src-render-markdown-highlight-own-files.shared.js";
import {
  contentsList,
  elementOf,
  fragmentOf,
  headingsOf,
  idMaker,
  idsOf,
  outlineOf,
  slugOf,
  textOf,
  tokensOf,
  withoutElements
} from "./src-render-markdown-html-contents.shared.js";
import {
  STRINGIFY_OPTIONS,
  attributeHtml,
  escapeText,
  rawNode,
  serializeToken
} from "./src-render-markdown-html-serialize.shared.js";
import {
  ALERT_TITLE_CLASS,
  ANCHOR_CLASS,
  FOOTNOTE_LABEL_ID,
  annotate,
  attributesOf,
  createElement,
  hasClass,
  headingLevel,
  isFurniture,
  isSwitch,
  propertyName,
  wordsOf
} from "./src-render-markdown-html-elements.shared.js";
import {
  resolveReference
} from "./src-content-references.shared.js";
import {
  fingerprint
} from "./src-core-hash.shared.js";
import {
  decodePath,
  encodePath
} from "./src-core-urls.shared.js";
import {
  lazy,
  memoize
} from "./src-core-memoize.shared.js";
import {
  ProblemError,
  failure,
  messageOf
} from "./src-core-problems.shared.js";

// src/render/markdown/renderer.ts
import { VFile } from "./lib-vfile.js";

// src/render/markdown/document.ts
function placeOf({ source }, node = {}) {
  const line = node.position?.start.line;
  return { file: source.file, line: line && line + source.skippedLines };
}
function warn(document, node, message, hint) {
  document.problems.push({ severity: "warning", ...placeOf(document, node), message, hint });
}

// src/render/markdown/html/urls.ts
var URL_PROPERTIES = /* @__PURE__ */ new Map([
  ["a", { href: "a" }],
  ["area", { href: "a" }],
  ["audio", { src: "media" }],
  ["blockquote", { cite: "a" }],
  ["embed", { src: "object" }],
  ["form", { action: "form" }],
  ["iframe", { src: "iframe" }],
  ["image", { href: "img" }],
  ["img", { src: "img", srcSet: "img" }],
  ["input", { src: "img" }],
  ["link", { href: "a" }],
  ["object", { data: "object" }],
  ["q", { cite: "a" }],
  ["script", { src: "script" }],
  ["source", { src: "media", srcSet: "img" }],
  ["track", { src: "media" }],
  ["use", { href: "a" }],
  ["video", { src: "media", poster: "img" }]
]);
var SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(\s[^,]*)?/g;
var SCRIPTED_OR_LOCAL = /^(?:javascript|vbscript|data|blob|file|filesystem):/i;
var RASTER_DATA = /^data:image\/(?:png|gif|jpeg|webp|avif)[;,]/i;
function changeUrls({ tagName, properties }, change) {
  const uses = URL_PROPERTIES.get(tagName);
  if (!uses) return;
  const isStylesheet = tagName === "link" && wordsOf(properties.rel).includes("stylesheet");
  for (const [property, use] of Object.entries(uses)) {
    const value = properties[property];
    if (typeof value !== "string") continue;
    properties[property] = property === "srcSet" ? value.replace(SRCSET_CANDIDATE, (_, url, descriptor = "") => change(url, use) + descriptor) : change(value, isStylesheet ? "stylesheet" : use);
  }
}
function withoutBlanks(url) {
  return url.replace(/[\s\p{Cc}]+/gu, "");
}
function isUnsafeUrl(url) {
  const plain = withoutBlanks(url);
  return SCRIPTED_OR_LOCAL.test(plain) && !RASTER_DATA.test(plain);
}
function isScriptUrl(url) {
  return /^javascript:/i.test(withoutBlanks(url));
}

// src/render/markdown/html/feed.ts
var PAGE_ONLY = /* @__PURE__ */ new Set(["script", "style", "link", "template"]);
function needsThePage(element) {
  return PAGE_ONLY.has(element.tagName) || hasClass(element, ANCHOR_CLASS);
}
function absoluteUrl(url, pageUrl) {
  return URL.canParse(url) || !URL.canParse(url, pageUrl) ? url : new URL(url, pageUrl).href;
}
function absoluteTag(token, pageUrl) {
  const element = { ...token.element, properties: { ...token.element.properties } };
  changeUrls(element, (url) => absoluteUrl(url, pageUrl));
  return serializeToken({ ...token, element });
}
function plainCode(token) {
  if (token.type === "text") return escapeText(token.text);
  const name = token.type === "open" ? token.element.tagName : token.type === "close" && token.name;
  return name === "span" ? "" : serializeToken(token);
}
function feedHtml(tokens, pageUrl) {
  let html = "";
  let inCode = false;
  for (const token of withoutElements(tokens, needsThePage)) {
    if (token.type === "close" && token.name === "pre") inCode = false;
    if (inCode) {
      html += plainCode(token);
    } else if (token.type === "open") {
      inCode = token.element.tagName === "pre" && hasClass(token.element, "shiki");
      html += inCode ? "<pre>" : absoluteTag(token, pageUrl);
    } else if (token.type !== "comment") {
      html += serializeToken(token);
    }
  }
  return html;
}

// src/render/markdown/processor.ts
import rehypeStringify from "./lib-rehype-stringify.js";
import { remark } from "./lib-remark.js";
import remarkFrontmatter from "./lib-remark-frontmatter.js";

// src/render/markdown/rehype/anchors.ts
function rehypeAnchors({ settings, translate }) {
  if (!settings.anchors) return void 0;
  return (tree) => {
    const tokens = tokensOf(tree);
    const makeId = idMaker(idsOf(tokens));
    for (const { element, text, id: ownId } of headingsOf(tokens)) {
      if (element.data?.raw) continue;
      const madeId = ownId === slugOf(text) ? ownId : makeId(text);
      const id = ownId || madeId;
      const ariaLabel = translate("markdown.anchor", { title: text });
      element.properties.id = id;
      element.children.push(createElement("a", { className: [ANCHOR_CLASS], href: fragmentOf(id), ariaLabel }));
    }
  };
}

// src/render/markdown/walk.ts
function walk(parent, visit) {
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index];
    if (visit(node, parent, index) !== "skip" && "children" in node) walk(node, visit);
  }
}

// src/render/markdown/rehype/complete-elements.ts
function rehypeCompleteElements() {
  return (tree) => walk(tree, (node) => {
    if (node.type !== "element") return;
    node.properties ??= {};
    node.children ??= [];
  });
}

// src/render/markdown/remark/syntax.ts
import { markdownLineEnding, markdownSpace } from "./lib-micromark-util-character.js";
function addSyntax(processor, syntax, ...tree) {
  const data = processor.data();
  data.micromarkExtensions = [...data.micromarkExtensions ?? [], syntax];
  data.fromMarkdownExtensions = [...data.fromMarkdownExtensions ?? [], ...tree];
}
function restIsBlank(consume, ok, nok) {
  return function rest(code) {
    if (code === null || markdownLineEnding(code)) return ok(code);
    if (!markdownSpace(code)) return nok(code);
    consume(code);
    return rest;
  };
}

// src/render/markdown/remark/toc-placeholder.ts
var PLACEHOLDER_TAG = "toc-placeholder";
function lineOf(placeholder) {
  return {
    name: "tocPlaceholder",
    tokenize(effects, ok, nok) {
      let index = 0;
      const finish = (code) => {
        effects.exit("tocPlaceholder");
        return ok(code);
      };
      return function inside(code) {
        if (code !== placeholder.charCodeAt(index)) return nok(code);
        if (index++ === 0) effects.enter("tocPlaceholder");
        effects.consume(code);
        return index < placeholder.length ? inside : restIsBlank(effects.consume, finish, nok);
      };
    }
  };
}
var placeholderNodes = {
  enter: {
    tocPlaceholder(token) {
      this.enter({ type: "tocPlaceholder", data: { hName: PLACEHOLDER_TAG } }, token);
    }
  },
  exit: {
    tocPlaceholder(token) {
      this.exit(token);
    }
  }
};
function remarkTocPlaceholder({ settings: { toc } }) {
  if (toc.position !== "placeholder") return;
  addSyntax(this, { flow: { [toc.placeholder.charCodeAt(0)]: lineOf(toc.placeholder) } }, placeholderNodes);
}

// src/render/markdown/rehype/contents.ts
function rehypeContents(document) {
  const { position, normalize, style, html_class, min_heading_level, max_heading_level } = document.settings.toc;
  return (tree) => {
    const linked = headingsOf(tokensOf(tree)).filter(({ id, element }) => id && !element.data?.raw);
    const listed = linked.filter(({ level }) => level >= min_heading_level && level <= max_heading_level);
    document.toc = outlineOf(listed, normalize === "flat" ? "flat" : "relative");
    if (!document.source.toc && position !== "placeholder") return;
    const list = listed.length > 0 ? contentsList(outlineOf(listed, normalize), style, html_class) : { type: "text", value: "" };
    if (position === "top") {
      tree.children.unshift(list);
      return;
    }
    let firstHeading = position === "before-headings" ? linked[0]?.element : void 0;
    walk(tree, (node, parent, index) => {
      if (node.type === "element" && node.tagName === PLACEHOLDER_TAG) parent.children[index] = list;
      if (node !== firstHeading) return;
      parent.children.splice(index, 0, list);
      firstHeading = void 0;
    });
  };
}

// src/render/markdown/rehype/external-links.ts
var REL = ["nofollow", "noopener", "noreferrer"];
function leavesSite(href, origin) {
  if (!/^(?:https?:)?\/\//i.test(href)) return false;
  return !URL.canParse(href, origin) || new URL(href, origin).host !== new URL(origin).host;
}
function rehypeExternalLinks({ settings, setup }) {
  if (!settings.externalLinks) return void 0;
  return (tree) => walk(tree, (node) => {
    if (node.type !== "element" || node.tagName !== "a" || node.data?.raw) return;
    const { properties } = node;
    if (!leavesSite(String(properties.href), setup.references.origin)) return;
    properties.rel = [.../* @__PURE__ */ new Set([...wordsOf(properties.rel), ...REL])];
    properties.target ??= "_blank";
  });
}

// src/render/markdown/html/text.ts
var EXCERPT_LENGTH = 250;
var INLINE = new Set(
  "a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark q s samp small span strike strong sub sup time tt u var wbr".split(
    " "
  )
);
var NOT_TEXT = new Set("audio iframe noscript script select style svg template textarea video".split(" "));
var NOT_PROSE = /* @__PURE__ */ new Set(["pre", "table", "figcaption"]);
var UNSPACED = /[\u3040-\u30ff\u3400-\u9fff]/g;
function passagesOf(tokens) {
  const passages = [];
  let passage = { text: "" };
  const start = (heading) => {
    const text = passage.text.replace(/\s{2,}|[^\S ]/g, " ").trim();
    if (text) passages.push({ ...passage, text });
    passage = { text: "", heading };
  };
  for (const token of tokens) {
    if (token.type === "text") passage.text += token.text;
    if (token.type !== "open" && token.type !== "close") continue;
    const name = token.type === "open" ? token.element.tagName : token.name;
    if (name === "br" || name === "img" || name === "picture") passage.text += " ";
    else if (!INLINE.has(name)) start(token.type === "open" && headingLevel(name) ? token.element : void 0);
  }
  start();
  return passages;
}
function passageHtml({ text, heading }) {
  const name = heading?.tagName ?? "p";
  const id = heading?.properties.id ? ` ${attributeHtml(["id", String(heading.properties.id)])}` : "";
  return `<${name}${id}>${escapeText(text)}</${name}>`;
}
function isNotProse({ tagName, properties }) {
  return NOT_PROSE.has(tagName) || headingLevel(tagName) > 0 || properties.dataFootnotes !== void 0;
}
function joined(passages) {
  return passages.map(({ text }) => text).join(" ");
}
function proseOf(tokens) {
  return joined(passagesOf(withoutElements(tokens, isNotProse)));
}
function shortened(text) {
  if (text.length <= EXCERPT_LENGTH) return text;
  const space = text.lastIndexOf(" ", EXCERPT_LENGTH - 1);
  const start = text.slice(0, space > EXCERPT_LENGTH / 2 ? space : EXCERPT_LENGTH - 1);
  return `${start.replace(/[\s.,;:\ud800-\udbff]+$/, "")}\u2026`;
}
function excerptOf(tokens, passages) {
  const more = tokens.findIndex((token) => token.type === "comment" && /^\s*more(?:\s|$)/i.test(token.text));
  return proseOf(tokens.slice(0, Math.max(more, 0))) || shortened(proseOf(tokens) || joined(passages));
}
function countWords({ text }) {
  let words = 1;
  for (let space = text.indexOf(" "); space >= 0; space = text.indexOf(" ", space + 1)) words++;
  return words + Math.floor((text.match(UNSPACED)?.length ?? 0) / 2);
}
function documentText(allTokens) {
  const tokens = withoutElements(allTokens, (element) => NOT_TEXT.has(element.tagName) || isFurniture(element));
  const passages = passagesOf(tokens);
  return {
    searchHtml: passages.map(passageHtml).join("\n"),
    excerpt: excerptOf(tokens, passages),
    words: passages.reduce((sum, passage) => sum + countWords(passage), 0)
  };
}

// src/render/markdown/rehype/gfm-markup.ts
function guestPrefix({ settings, source }) {
  return settings.html === "allow" ? void 0 : `guest-${fingerprint(source.body).slice(0, 8)}-`;
}
function footnoteOptions(document) {
  return {
    clobberPrefix: guestPrefix(document),
    footnoteLabel: document.translate("markdown.footnotes"),
    footnoteBackLabel: (index, repeat) => document.translate("markdown.footnote_back", { number: repeat > 1 ? `${index + 1}-${repeat}` : index + 1 })
  };
}
function alignByStyle({ properties }) {
  if (!["left", "center", "right"].includes(String(properties.align))) return;
  properties.style = [`text-align:${properties.align}`, properties.style].filter(Boolean).join(";");
  properties.align = void 0;
}
function labelCheckbox({ properties }, line) {
  const children = line.children.filter((node) => node.type !== "element" || !["ul", "ol"].includes(node.tagName));
  properties.ariaLabel = documentText(tokensOf({ ...line, children })).excerpt || void 0;
}
function rehypeGfmMarkup(document) {
  const prefix = guestPrefix(document);
  return (tree) => walk(tree, (node, parent) => {
    if (node.type !== "element" || node.data?.raw) return;
    const { tagName, properties } = node;
    if (tagName === "td" || tagName === "th") alignByStyle(node);
    if (tagName === "input" && parent.type === "element") labelCheckbox(node, parent);
    if (prefix && properties.id === FOOTNOTE_LABEL_ID) properties.id = prefix + FOOTNOTE_LABEL_ID;
    if (prefix && properties.dataFootnoteRef !== void 0) properties.ariaDescribedBy = [prefix + FOOTNOTE_LABEL_ID];
  });
}

// src/render/markdown/remark/attribute-list.ts
var ID = /#((?:[^\s{}"'=#.,\\]|\.(?=\d))+)/uy;
var CLASS = /\.(-?[\p{L}_](?:[^\s{}"'=#.,\\]|\.(?=\d))*)/uy;
var PAIR = /([a-z_:][\w:.-]*)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s{}"'=<>`]+))/iy;
var SPACE = /\s*/y;
var MAX_LENGTH = 65536;
function parseAttributeList(text) {
  if (text.length > MAX_LENGTH || !text.startsWith("{") || !text.endsWith("}")) return void 0;
  const list = [];
  let at = text.startsWith("{:") ? 2 : 1;
  const take = (pattern) => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (take(SPACE); at < text.length - 1; take(SPACE)) {
    const [whole, name = "", ...values] = take(ID) ?? take(CLASS) ?? take(PAIR) ?? [];
    if (!whole) return void 0;
    if (whole.startsWith("#")) list.push(["id", name]);
    else if (whole.startsWith(".")) list.push(["class", name]);
    else list.push([name, values.join("").trim()]);
  }
  return list.length > 0 ? list : void 0;
}

// src/render/markdown/highlight/fence.ts
var PART = /\{(?:[^{}"']|"[^"]*"|'[^']*')*\}|(?:[^\s{"']|"[^"]*"|'[^']*')+/g;
var RANGES = /^\{[\d\s,-]+\}$/;
var HUGO_RANGES = /\bhl_lines\s*=\s*(\[[^[\]]*\]|"[^"]*"|'[^']*'|[\d-]+)/;
var HUGO_NUMBERING = /[{,]\s*linenos\s*=\s*(\w+)/;
var MAX_LENGTH2 = 2e3;
function rangesIn(text) {
  return [...text.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}
function setOption(fence, name, value) {
  if (name === "title") fence.title = value;
  else if (/^(?:line[-_]?numbers|showLineNumbers|linenos)$/i.test(name)) fence.lineNumbers = !/^false\b/.test(value);
  else return name === "hl_lines";
  return true;
}
function parseFence(written) {
  const info = written.slice(0, MAX_LENGTH2);
  const fence = { marked: rangesIn(HUGO_RANGES.exec(info)?.[1] ?? ""), attributes: [] };
  const numbering = HUGO_NUMBERING.exec(info)?.[1];
  if (numbering) fence.lineNumbers = numbering !== "false";
  for (const part of info.match(PART) ?? []) {
    if (RANGES.test(part)) fence.marked.push(...rangesIn(part));
    const isList = part.startsWith("{");
    for (const [name, value] of parseAttributeList(isList ? part : `{${part}}`) ?? [[part, ""]]) {
      if (!setOption(fence, name, value) && isList && name !== part) fence.attributes.push([name, value]);
    }
  }
  return fence;
}

// src/render/markdown/highlight/code-block.ts
var LANGUAGE_PREFIX = "language-";
function codeBlockOf(pre) {
  const [element] = pre.children;
  if (pre.tagName !== "pre" || pre.data?.raw || element?.type !== "element" || element.tagName !== "code")
    return void 0;
  const [text = { type: "text", value: "" }, ...others] = element.children;
  if (text.type !== "text" || others.length > 0) return void 0;
  const className = wordsOf(element.properties.className).find((name) => name.startsWith(LANGUAGE_PREFIX));
  const meta = element.data?.meta ?? "";
  const language = className?.slice(LANGUAGE_PREFIX.length) ?? "";
  return { ...parseFence(meta), pre, element, language, meta, code: text.value.replace(/\n$/, "") };
}

// src/render/markdown/rehype/highlight.ts
async function colour(document, block, { themes }) {
  const { code, language, marked } = block;
  const { theme } = document.setup;
  const key = fingerprint(code, language, marked, themes, ownFilesFingerprint(theme));
  let coloured = document.code.get(key) ?? document.knownCode.get(key);
  if (!coloured) {
    const { colourCode } = await import("./src-render-markdown-highlight-code-html.js");
    const { isKnown, ...fresh } = await colourCode(block, themes, theme);
    if (!isKnown) {
      document.unknownCode.set(block.pre, {
        severity: "warning",
        ...placeOf(document, block.pre),
        message: `There is no grammar for the language "${language}", so its code has no colours.`,
        hint: `Check the spelling, write \`text\` for plain code, or add layouts/highlight/grammars/${language}.json.`
      });
      return fresh;
    }
    coloured = fresh;
  }
  document.code.set(key, coloured);
  return coloured;
}
function dress(block, { style, lines }, settings) {
  const { pre, element, code, title, lineNumbers = settings.lineNumbers } = block;
  pre.properties = {
    ...pre.properties,
    className: lineNumbers ? ["shiki", "line-numbers"] : ["shiki"],
    style,
    tabIndex: 0
  };
  element.children = [rawNode({ type: "text", text: code, source: lines })];
  if (!title && !settings.wrapper) return pre;
  const caption = title ? [createElement("figcaption", {}, { type: "text", value: title })] : [];
  return createElement("figure", { className: ["code-block"] }, ...caption, pre);
}
function rehypeHighlight(document) {
  const { highlight } = document.settings;
  if (!highlight) return void 0;
  return async (tree) => {
    const found = [];
    walk(tree, (node, parent, index) => {
      const block = node.type === "element" ? codeBlockOf(node) : void 0;
      if (block) found.push([block, parent, index]);
    });
    for (const [block, parent, index] of found) {
      const dressed = dress(block, await colour(document, block, highlight), highlight);
      parent.children[index] = annotate(dressed, { code: block });
    }
  };
}

// src/render/markdown/hooks/fields.ts
import { toHtml } from "./lib-hast-util-to-html.js";
var HOOK_BY_TAG = /* @__PURE__ */ new Map([
  ["a", "link"],
  ["img", "image"],
  ["table", "table"],
  ["blockquote", "blockquote"],
  ["hr", "thematic-break"]
]);
function subjectOf(node) {
  const last = node.children.at(-1);
  if (node.tagName === "picture" && !node.data?.raw && last?.type === "element") return last;
  return (node.data?.code ?? codeBlockOf(node))?.element ?? node;
}
function hookNameOf(node) {
  if (node.data?.code ?? codeBlockOf(node)) return "code";
  const { tagName, data } = subjectOf(node);
  if (data?.raw) return void 0;
  return headingLevel(tagName) ? "heading" : HOOK_BY_TAG.get(tagName);
}
function ownFields(name, node, { setup }) {
  const { tagName, properties } = subjectOf(node);
  const { href, src, srcSet, sizes, alt, title, width, height, id } = properties;
  if (name === "link") return { url: href, title, external: leavesSite(String(href), setup.references.origin) };
  if (name === "heading") return { level: headingLevel(tagName), id };
  if (name === "image") return { url: src, alt, title, width, height, srcset: srcSet, sizes };
  const block = node.data?.code ?? codeBlockOf(node);
  return block ? { code: block.code, language: block.language, meta: block.meta, title: block.title } : {};
}
function hookFields(name, node, document) {
  const subject = subjectOf(node);
  const isAnchor = (child) => child.type === "element" && hasClass(child, ANCHOR_CLASS);
  const children = subject.children.filter((child) => !isAnchor(child));
  const content = toHtml(children, STRINGIFY_OPTIONS);
  const own = ownFields(name, node, document);
  return {
    html: toHtml(node, STRINGIFY_OPTIONS),
    content,
    text: textOf(tokensOf({ type: "root", children })),
    attributes: Object.fromEntries(attributesOf(subject)),
    ...own,
    // The same under the names that remark's nodes have.
    children: content,
    depth: own.level,
    lang: own.language,
    value: own.code
  };
}

// src/render/markdown/rehype/hooks.ts
var BLOCK_START = /^<(?:figure|div|p|section|aside|details|blockquote)[\s>]/i;
function callsIn(tree, { setup }) {
  const calls = [];
  const paragraphs = /* @__PURE__ */ new Map();
  walk(tree, (node, parent, index) => {
    if (node.type !== "element") return void 0;
    if (isFurniture(node)) return "skip";
    if (node.tagName === "p" && node.children.length === 1) paragraphs.set(node, { parent, index });
    const name = hookNameOf(node);
    const template = name && hookTemplate(setup.theme, name);
    if (template) calls.push({ name, template, node, parent, index, paragraph: paragraphs.get(parent) });
    return name === "image" || name === "code" ? "skip" : void 0;
  });
  return calls;
}
function rehypeHooks(document, loadEngine) {
  return async (tree) => {
    const calls = callsIn(tree, document);
    if (calls.length === 0) return;
    const [render, { tokenize }] = await Promise.all([loadEngine(), import("./src-render-markdown-html-tokenize.js")]);
    for (const call of calls.reverse()) {
      const { name, template, node, paragraph } = call;
      const fields = { ...hookFields(name, node, document), standalone: paragraph !== void 0 };
      const html = (await render(template, fields, document)).trim();
      if (!html) continue;
      if (node.data?.code && !html.includes(fields.html)) document.unknownCode.delete(node.data.code.pre);
      const { parent, index } = paragraph && BLOCK_START.test(html) ? paragraph : call;
      const fragment = { type: "root", children: tokenize(html).map(rawNode) };
      parent.children[index] = fragment;
    }
  };
}

// src/render/markdown/rehype/images.ts
var COLUMN_PIXELS = 704;
function pixels(value) {
  return /^\d+$/.test(String(value)) ? Number(value) : void 0;
}
function setSize(properties, { width, height }) {
  if (!(width > 0 && height > 0)) return;
  const [ownWidth, ownHeight] = [pixels(properties.width), pixels(properties.height)];
  if ((properties.width ?? properties.height) === void 0) Object.assign(properties, { width, height });
  else if (ownWidth) properties.height ??= Math.max(1, Math.round(ownWidth * height / width));
  else if (ownHeight) properties.width ??= Math.max(1, Math.round(ownHeight * width / height));
}
function sizesFor(width = COLUMN_PIXELS) {
  const shown = width < COLUMN_PIXELS ? `${width}px` : "44rem";
  return `(min-width: ${shown}) ${shown}, 100vw`;
}
function offerVariants(properties, { sources }) {
  const fallback = sources.at(-1);
  if (!fallback || properties.srcSet !== void 0) return [];
  properties.srcSet = fallback.srcset;
  properties.sizes ??= sizesFor(pixels(properties.width));
  const { sizes } = properties;
  return sources.slice(0, -1).map(({ type, srcset }) => createElement("source", { type, srcSet: srcset, sizes }));
}
function nameOf(url) {
  return decodePath(url.slice(url.lastIndexOf("/") + 1) || url).slice(0, 120);
}
function checkAltText(document, image) {
  const { alt, src } = image.properties;
  if (image.data?.raw ? alt !== void 0 : String(alt ?? "").trim()) return;
  warn(
    document,
    image,
    `The image "${nameOf(String(src ?? ""))}" has no alt text.`,
    'Describe it for those who cannot see it: ![A red kite over a field](\u2026). For a decoration, write <img src="\u2026" alt="">.'
  );
}
function rehypeImages(document) {
  return (tree) => {
    let isFirst = !document.source.image;
    let inRawPicture = false;
    walk(tree, (node, parent, index) => {
      const element = elementOf(node);
      const token = node.data?.token;
      if (token?.type === "close" && token.name === "picture") inRawPicture = false;
      if (token && element?.tagName === "picture") inRawPicture = true;
      if (element?.tagName !== "img") return;
      checkAltText(document, element);
      const { properties, data } = element;
      if (data?.image) {
        const inPicture = inRawPicture || elementOf(parent)?.tagName === "picture";
        setSize(properties, data.image);
        const sources = offerVariants(properties, data.image);
        if (!isFirst) properties.loading ??= "lazy";
        if (sources.length > 0 && !inPicture) {
          parent.children[index] = createElement("picture", {}, ...sources, node);
        }
      }
      isFirst = false;
    });
  };
}

// src/render/markdown/rehype/inline-scripts.ts
var RUNS = /^(?:|module|importmap|.*(?:java|ecma)script.*)$/i;
function allowsInlineScript({ cspSources }) {
  return (cspSources["script-src"] ?? []).some((source) => /^'?(?:unsafe-inline|sha\d+-)/.test(source));
}
function inlineScriptIn({ tagName, properties }) {
  const { src, type = "", href } = properties;
  if (tagName === "script" && src === void 0 && RUNS.test(String(type).trim())) return "inline script";
  if (typeof href === "string" && isScriptUrl(href)) return "`javascript:` link";
  const handler = Object.keys(properties).find((name) => /^on[a-z]/i.test(name));
  return handler && `\`${handler.toLowerCase()}\` handler`;
}
function rehypeInlineScripts(document) {
  if (allowsInlineScript(document.setup.config)) return void 0;
  return (tree) => walk(tree, (node) => {
    const element = elementOf(node);
    const script = element && inlineScriptIn(element);
    if (!element || !script) return;
    warn(
      document,
      element,
      `The Content-Security-Policy will block this ${script}.`,
      'Move the code to a file, such as static/demo.js, and load it with <script src="/demo.js"></script>.'
    );
  });
}

// src/render/markdown/rehype/links.ts
import { normalizeUri } from "./lib-micromark-util-sanitize-uri.js";
function decoded(url) {
  try {
    const text = decodeURI(url);
    return normalizeUri(text) === url ? text : url;
  } catch {
    return url;
  }
}
function resolveUrl(document, element, url, use) {
  if (use === "img" && /^\s*data:/i.test(url)) return url;
  const written = decoded(url.trim());
  const reference = resolveReference(document.setup.references, document.source.file, written);
  document.links.push({ element: use, written, line: placeOf(document, element).line, reference });
  if (reference.image && url === element.properties.src) annotate(element, { image: reference.image });
  if (reference.kind !== "internal") return url;
  const resolved = normalizeUri(reference.url);
  const spelling = (text) => text.replace(/%[0-7][0-9a-f]/gi, decodeURIComponent);
  const { origin } = document.setup.references;
  const local = use === "a" && url.startsWith(origin) ? url.slice(origin.length).replace(/^\/?/, "/") : url;
  return spelling(resolved) === spelling(normalizeUri(local)) ? url : resolved;
}
function rehypeLinks(document) {
  return (tree) => walk(tree, (node, parent) => {
    const element = elementOf(node);
    if (!element) return void 0;
    if (isFurniture(element)) return "skip";
    element.position ??= parent.position;
    changeUrls(element, (url, use) => resolveUrl(document, element, url, use));
    return void 0;
  });
}

// src/render/markdown/rehype/raw-tags.ts
function rehypeRawTags() {
  return async (tree) => {
    const parents = /* @__PURE__ */ new Set();
    walk(tree, (node, parent) => {
      if (node.type === "raw") parents.add(parent);
    });
    if (parents.size === 0) return;
    const { tokenize } = await import("./src-render-markdown-html-tokenize.js");
    for (const parent of parents) {
      parent.children = parent.children.flatMap(
        (node) => node.type === "raw" ? tokenize(node.value, node.position?.start.line).map(rawNode) : [node]
      );
    }
  };
}

// src/render/markdown/rehype/raw-tree.ts
function placeKey({ tagName, position }) {
  return `${tagName} ${position?.start.offset}`;
}
function rehypeRawTree() {
  return async (tree, file) => {
    const fromMarkdown = /* @__PURE__ */ new Map();
    let hasRaw = false;
    walk(tree, (node) => {
      if (node.type === "element") fromMarkdown.set(placeKey(node), node.data ?? {});
      hasRaw ||= node.type === "raw";
    });
    if (!hasRaw) return tree;
    const { default: rehypeRaw } = await import("./lib-rehype-raw.js");
    const parsed = rehypeRaw()(tree, file);
    walk(parsed, (node) => {
      if (node.type !== "element" || !node.position) return;
      annotate(node, fromMarkdown.get(placeKey(node)) ?? { raw: true });
    });
    return parsed;
  };
}

// src/render/markdown/rehype/safe-links.ts
var URL_PROPERTIES2 = "action background cite data formAction href ping poster src srcSet xLinkHref xlink:href".split(
  " "
);
function rehypeSafeLinks({ settings }) {
  if (settings.unsafeLinks) return void 0;
  return (tree) => walk(tree, (node, parent, index) => {
    const element = elementOf(node);
    if (!element) return;
    const { tagName, properties } = element;
    for (const name of URL_PROPERTIES2) {
      const value = String(properties[name] ?? "");
      const urls = name === "srcSet" ? value.split(/,\s+/) : [value];
      if (!urls.some(isUnsafeUrl)) continue;
      properties[name] = void 0;
      if (tagName === "img" && name === "src")
        parent.children[index] = { type: "text", value: String(properties.alt ?? "") };
    }
  });
}

// src/render/markdown/rehype/text.ts
function rehypeText(document) {
  return (tree) => {
    document.text = documentText(tokensOf(tree));
  };
}

// src/render/markdown/remark/alerts.ts
var MARKER = /^\[!(note|tip|important|warning|caution)\](?:\n|$)/i;
function takeMarker(quote, markdown) {
  const [paragraph] = quote.children;
  if (paragraph?.type !== "paragraph") return void 0;
  const [text, next] = paragraph.children;
  if (text?.type !== "text" || markdown[text.position?.start.offset ?? 0] !== "[") return void 0;
  const [marker, kind] = MARKER.exec(text.value) ?? [];
  if (!marker || !kind) return void 0;
  if (marker.endsWith("\n")) text.value = text.value.slice(marker.length);
  else if (next?.type === "break") paragraph.children.splice(0, 2);
  else if (!next && quote.children.length > 1) quote.children.shift();
  else return void 0;
  return kind.toLowerCase();
}
function remarkAlerts({ source, translate }) {
  return (tree) => walk(tree, (node) => {
    const kind = node.type === "blockquote" && takeMarker(node, source.head + source.body);
    if (!kind) return;
    const title = {
      type: "paragraph",
      children: [{ type: "text", value: translate(`markdown.alert_${kind}`) }],
      data: { hProperties: { className: [ALERT_TITLE_CLASS] } }
    };
    node.children.unshift(title);
    node.data = { hName: "div", hProperties: { className: ["markdown-alert", `markdown-alert-${kind}`] } };
  });
}

// src/render/markdown/remark/attribute-syntax.ts
import { markdownLineEnding as markdownLineEnding2 } from "./lib-micromark-util-character.js";
var [OPEN, CLOSE, DOUBLE_QUOTE, SINGLE_QUOTE] = [123, 125, 34, 39];
function attributeConstruct(type) {
  return {
    name: type,
    tokenize(effects, ok, nok) {
      const start = this.now();
      let quote;
      const finish = (code) => {
        effects.exit("attributeText");
        effects.exit(type);
        return ok(code);
      };
      const lineStart = (code) => {
        effects.enter("attributeText");
        return inside(code);
      };
      const inside = (code) => {
        if (code === null || code === OPEN && !quote) return nok(code);
        if (markdownLineEnding2(code)) {
          if (type === "attributeLine") return nok(code);
          effects.exit("attributeText");
          effects.enter("lineEnding");
          effects.consume(code);
          effects.exit("lineEnding");
          return lineStart;
        }
        effects.consume(code);
        if (code === quote) quote = void 0;
        else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote ??= code;
        return code === CLOSE && !quote ? closed : inside;
      };
      const closed = (code) => {
        if (!parseAttributeList(this.sliceSerialize({ start, end: this.now() }))) return nok(code);
        return type === "attributeLine" ? restIsBlank(effects.consume, finish, nok)(code) : finish(code);
      };
      return (code) => {
        if (this.previous === OPEN) return nok(code);
        effects.enter(type);
        effects.enter("attributeText");
        effects.consume(code);
        return inside;
      };
    }
  };
}
var attributeSyntax = {
  flow: { [OPEN]: attributeConstruct("attributeLine") },
  text: { [OPEN]: attributeConstruct("attributeSpan") }
};
var enter = function(token) {
  const type = token.type === "attributeLine" ? "attributeLine" : "attributeSpan";
  this.enter({ type, value: this.sliceSerialize(token).trimEnd() }, token);
};
var exit = function(token) {
  this.exit(token);
};
var attributeNodes = {
  enter: { attributeLine: enter, attributeSpan: enter },
  exit: { attributeLine: exit, attributeSpan: exit }
};

// src/render/markdown/remark/attribute-targets.ts
function isDirectlyAbove(upper, lower) {
  return upper?.position !== void 0 && upper.position.end.line + 1 === lower?.position?.start.line;
}
function staysOpen(node, markdown) {
  const isIndentedCode = node.type === "code" && /\s/.test(markdown.charAt(node.position?.start.offset ?? 0));
  return node.type === "list" || isIndentedCode;
}
function targetOfLines(lines, around, parent, markdown) {
  const [previous, next] = around;
  if (next && isDirectlyAbove(lines.at(-1), next)) return next;
  return previous && (isDirectlyAbove(previous, lines[0]) || staysOpen(previous, markdown)) ? previous : parent;
}
function targetOfSpan(previous, next, parent) {
  if (!previous) {
    const isBlockStart = ["paragraph", "heading", "tableCell"].includes(parent.type);
    if (isBlockStart && next?.type === "text") next.value = next.value.replace(/^[ \t]*\n?/, "");
    return parent;
  }
  if (previous.type !== "text" || previous.value && !previous.value.endsWith(" ")) return previous;
  let end = previous.value.length;
  while (previous.value[end - 1] === " ") end--;
  previous.value = previous.value.slice(0, end);
  return parent;
}
function isTight(list) {
  return !list.spread && list.children.every((item) => !item.spread);
}
function collect(parent, markdown, inTightList, item, found) {
  const kept = [];
  const isTightItem = parent.type === "listItem" && inTightList;
  const holdsTightItems = parent.type === "list" && isTight(parent);
  const settle = (target) => target === parent ? item ?? parent : isTightItem ? parent : target;
  let lines = [];
  for (const [index, node] of parent.children.entries()) {
    const next = parent.children[index + 1];
    if (node.type === "attributeSpan") {
      const target = settle(targetOfSpan(kept.at(-1), next, parent));
      found.push({ written: node, list: parseAttributeList(node.value) ?? [], target });
    } else if (node.type === "attributeLine") {
      lines.push(node);
      if (next?.type === "attributeLine" && isDirectlyAbove(node, next)) continue;
      const target = targetOfLines(lines, [kept.at(-1), next], parent, markdown);
      const list = lines.flatMap(({ value }) => parseAttributeList(value) ?? []);
      found.push({ written: node, list, target: settle(target), leading: target === next });
      lines = [];
    } else {
      kept.push(node);
      if ("children" in node) collect(node, markdown, holdsTightItems, isTightItem ? parent : void 0, found);
    }
  }
  parent.children = kept;
}
function takeAssignments(tree, markdown) {
  const found = [];
  collect(tree, markdown, false, void 0, found);
  return found;
}

// src/render/markdown/remark/attributes.ts
var HARMLESS = new Set("align alt class dir height id lang reversed start title width".split(" "));
var WITHOUT_ELEMENT = /* @__PURE__ */ new Set(["root", "text", "html", "definition", "yaml", "toml", "tocPlaceholder"]);
function isAllowed(name, { attributes, html }) {
  const allow = attributes ? attributes.allow : [];
  if (allow.length > 0) return allow.some((allowed) => allowed.toLowerCase() === name);
  return html === "allow" ? !name.startsWith("on") : HARMLESS.has(name);
}
function builtInClasses(node) {
  if (node.type === "code") return node.lang ? [`language-${node.lang}`] : [];
  if (node.type === "listItem") return typeof node.checked === "boolean" ? ["task-list-item"] : [];
  const hasTasks = node.type === "list" && node.children.some(({ checked }) => typeof checked === "boolean");
  return hasTasks ? ["contains-task-list"] : [];
}
function fixedProperties(node) {
  if (!/^(?:link|image)/.test(node.type)) return [];
  const said = { href: true, src: true, title: "title" in node && node.title, alt: "alt" in node && node.alt };
  return Object.entries(said).flatMap(([property, value]) => value ? [property] : []);
}
function assign(node, list, settings, leading = false) {
  node.data ??= {};
  node.data.hProperties ??= {};
  const properties = node.data.hProperties;
  const fixed = new Set(leading ? Object.keys(properties) : fixedProperties(node));
  const classes = [];
  for (const [written, value] of list) {
    const name = written.toLowerCase();
    const property = propertyName(name);
    if (!property || !isAllowed(name, settings)) continue;
    if (property === "className") for (const word of wordsOf(value)) classes.push(word);
    else if (!fixed.has(property)) properties[property] = value === "true" && isSwitch(name) ? true : value;
  }
  if (classes.length === 0) return;
  const own = Array.isArray(properties.className) ? properties.className : builtInClasses(node);
  for (const name of classes) own.push(name);
  properties.className = own;
}
function remarkAttributes(document) {
  const { source, settings } = document;
  if (!settings.attributes || !source.body.includes("{")) return void 0;
  addSyntax(this, attributeSyntax, attributeNodes);
  return (tree) => {
    for (const { written, list, target, leading } of takeAssignments(tree, source.head + source.body)) {
      if (!WITHOUT_ELEMENT.has(target.type)) {
        assign(target, list, settings, leading);
        continue;
      }
      warn(
        document,
        written,
        `The attribute list ${written.value} belongs to no element, and is left out.`,
        "Put it right after a span, after a space at the end of a block, or on the line next to a block. For text, write \\{."
      );
    }
    walk(tree, (node) => {
      if (node.type === "code" && node.meta) assign(node, parseFence(node.meta).attributes, settings);
    });
  };
}

// src/render/markdown/remark/fences.ts
var OPTIONS_START = /^[\w-]+=|\{/;
function remarkFences() {
  return (tree) => walk(tree, (node) => {
    if (node.type !== "code" || !node.lang) return;
    const start = node.lang.search(OPTIONS_START);
    if (start < 0) return;
    node.meta = `${node.lang.slice(start)} ${node.meta ?? ""}`.trimEnd();
    node.lang = node.lang.slice(0, start);
  });
}

// src/render/markdown/remark/gfm.ts
import remarkGfm from "./lib-remark-gfm.js";
var DELIMITER_ROW = /^(?=[^\n\r]*[|:])[-|:> \t]+$/m;
var START_OF_LINK = /@|www\.|https?:\/\//i;
function mayHoldTable(markdown) {
  return DELIMITER_ROW.test(markdown);
}
function mayHoldAutolink(tree) {
  let found = false;
  walk(tree, (node) => {
    found ||= node.type === "text" && START_OF_LINK.test(node.value);
  });
  return found;
}
function without(constructs = {}, unwanted) {
  const kept = {};
  for (const [code, list = []] of Object.entries(constructs)) {
    const wanted = [list].flat().filter(({ name = "" }) => !unwanted.test(name));
    if (wanted.length > 0) kept[code] = wanted;
  }
  return kept;
}
function remarkNeededGfm({ tables, autolinks }) {
  remarkGfm.call(this);
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = this.data();
  const syntax = micromarkExtensions.at(-1) ?? {};
  if (!tables) syntax.flow = without(syntax.flow, /^table$/);
  if (autolinks) return;
  syntax.text = without(syntax.text, /Autolink$/);
  for (const extension of fromMarkdownExtensions.slice(-1).flat()) {
    if (extension.enter?.literalAutolink) extension.transforms = [];
  }
}

// src/render/markdown/remark/html-policy.ts
var HOLDS_BLOCKS = /* @__PURE__ */ new Set(["root", "blockquote", "listItem", "footnoteDefinition"]);
var MORE = /^<!-- ?more ?-->$/;
function remarkHtmlPolicy({ settings }) {
  if (settings.html === "allow") return void 0;
  return (tree) => walk(tree, (node, parent, index) => {
    if (node.type !== "html" || MORE.test(node.value)) return;
    const text = { type: "text", value: settings.html === "escape" ? node.value : "" };
    const needsParagraph = text.value && HOLDS_BLOCKS.has(parent.type);
    parent.children[index] = needsParagraph ? { type: "paragraph", children: [text] } : text;
  });
}

// src/render/markdown/remark/limits.ts
var MAX_DEPTH = 100;
var MAX_CONTAINER_COLUMN = 400;
var MAX_MARKS = 3e3;
var MAX_CELLS = 1e5;
var MARKS = "*_~[]<`";
var CONTAINER_MARKS = ">-+*0123456789";
var TOO_MANY_CONTAINERS = new RegExp(`(?:>[ \\t]*|(?:[-+*]|\\d+[.)])[ \\t]+){${MAX_DEPTH}}(?![-* \\t]*$)`, "my");
var RUN = /\*+|_+/y;
function tooDeep(job, line = 1) {
  return failure(
    `The Markdown here is nested more than ${MAX_DEPTH} levels deep.`,
    "Flatten it, or put it in a fenced code block.",
    placeOf(job, { position: { start: { line } } })
  );
}
function tooManyMarks(job, line) {
  return failure(
    `This paragraph has more than ${MAX_MARKS} of the characters ${[...MARKS].join(" ")}.`,
    "Split it with blank lines, or put it in a fenced code block.",
    placeOf(job, { position: { start: { line } } })
  );
}
function watch(characters, check) {
  const construct = {
    partial: true,
    tokenize(_effects, _ok, nok) {
      check(this);
      return nok;
    }
  };
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}
function checkTree(job, node, depth) {
  if (depth > MAX_DEPTH) throw tooDeep(job, node.position?.start.line);
  if (node.type === "table" && node.children.length * (node.align?.length ?? 0) > MAX_CELLS) {
    throw failure(
      `This table has more than ${MAX_CELLS} cells.`,
      "Split it, or publish the data as a file.",
      placeOf(job, node)
    );
  }
  if ("children" in node) for (const child of node.children) checkTree(job, child, depth + 1);
}
function lengthAt(pattern, markdown, offset) {
  pattern.lastIndex = offset;
  return pattern.exec(markdown)?.[0].length ?? 0;
}
function remarkLimits(job) {
  const markdown = job.source.head + job.source.body;
  const marks = /* @__PURE__ */ new WeakMap();
  const checkContainer = (context) => {
    const { line, column, offset } = context.now();
    if (column > MAX_CONTAINER_COLUMN || lengthAt(TOO_MANY_CONTAINERS, markdown, offset)) throw tooDeep(job, line);
  };
  const countMarks = (paragraph) => {
    const { line, offset } = paragraph.now();
    const total = (marks.get(paragraph) ?? 0) + (lengthAt(RUN, markdown, offset) || 1);
    if (total > MAX_MARKS) throw tooManyMarks(job, line);
    marks.set(paragraph, total);
  };
  const mayHaveTooMany = (markdown.match(/[*_~[\]<`]/g)?.length ?? 0) > MAX_MARKS;
  addSyntax(this, {
    document: watch(CONTAINER_MARKS, checkContainer),
    text: mayHaveTooMany ? watch(MARKS, countMarks) : {}
  });
  return (tree) => checkTree(job, tree, 0);
}

// src/render/markdown/remark/lone-paragraphs.ts
import { markdownLineEnding as markdownLineEnding3 } from "./lib-micromark-util-character.js";
var LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"];
var LONE_LINE = /(?<=\n\n)[^\n\r]+\n(?:\n|$)/y;
function loneParagraph(markdown) {
  return {
    name: "loneParagraph",
    tokenize(effects, ok, nok) {
      const inside = (code) => {
        if (code !== null && !markdownLineEnding3(code)) {
          effects.consume(code);
          return inside;
        }
        for (const type of ["chunkText", "paragraph", "content"]) effects.exit(type);
        return ok(code);
      };
      LONE_LINE.lastIndex = this.now().offset;
      if (!LONE_LINE.test(markdown)) return nok;
      effects.enter("content");
      effects.enter("paragraph");
      effects.enter("chunkText", { contentType: "text" });
      return inside;
    }
  };
}
function remarkLoneParagraphs(markdown) {
  const construct = loneParagraph(markdown);
  addSyntax(this, { flow: Object.fromEntries(LETTERS.map((letter) => [letter.charCodeAt(0), construct])) });
}

// src/render/markdown/remark/to-html-tree.ts
import remarkRehype from "./lib-remark-rehype.js";
function remarkToHtmlTree(options) {
  return (tree, file) => {
    const definitions = [];
    walk(tree, (node) => {
      if (node.type === "definition" || node.type === "footnoteDefinition") definitions.push(node);
    });
    const handlers = { root: (state) => state.wrap(state.all(tree)) };
    const convert = remarkRehype({ ...options, handlers, allowDangerousHtml: true });
    return convert({ type: "root", children: definitions }, file);
  };
}

// src/render/markdown/processor.ts
function traced(plugins, document) {
  const marker = (label) => () => {
    const mark = () => {
      document.plugin = label;
    };
    mark();
    return mark;
  };
  return plugins.length > 0 ? [...plugins.flatMap(({ label, pluggable }) => [marker(label), pluggable]), marker()] : [];
}
function createProcessor(document, gfm, { plugins, loadHookEngine }) {
  const steps = [
    // Without front matter, a body that starts with `---` must not be taken for it.
    [remarkFrontmatter, document.source.head !== "" && ["yaml", "toml"]],
    [remarkLoneParagraphs, !hasPlugins(plugins) && document.source.head + document.source.body],
    [remarkNeededGfm, gfm],
    [remarkLimits, document],
    [remarkTocPlaceholder, document],
    [remarkAlerts, document],
    remarkFences,
    [remarkAttributes, document],
    [remarkHtmlPolicy, document],
    ...traced(plugins.remark, document),
    [remarkToHtmlTree, footnoteOptions(document)],
    ...plugins.rehype.length > 0 ? [rehypeRawTree] : [],
    ...traced(plugins.rehype, document),
    [rehypeCompleteElements, hasPlugins(plugins)],
    rehypeRawTags,
    [rehypeGfmMarkup, document],
    [rehypeSafeLinks, document],
    [rehypeLinks, document],
    [rehypeExternalLinks, document],
    [rehypeInlineScripts, document],
    [rehypeAnchors, document],
    [rehypeContents, document],
    [rehypeImages, document],
    [rehypeHighlight, document],
    [rehypeText, document],
    [rehypeHooks, document, loadHookEngine],
    [rehypeStringify, STRINGIFY_OPTIONS]
  ];
  return remark().use(steps);
}

// src/render/markdown/time-limit.ts
import { createContext, runInContext } from "node:vm";
var sandbox = lazy(() => createContext());
function withinSeconds(seconds, work) {
  try {
    return runInContext("work()", Object.assign(sandbox(), { work }), { timeout: seconds * 1e3 });
  } catch (error) {
    if (Object(error).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return void 0;
    throw error;
  }
}

// src/render/markdown/parse.ts
var WATCHED_LENGTH = 2e4;
var MAX_SECONDS = 30;
function parseInTime(processor, file) {
  const parse = () => processor.parse(file);
  const tree = file.value.length < WATCHED_LENGTH ? parse() : withinSeconds(MAX_SECONDS, parse);
  if (tree) return tree;
  throw failure(
    `This file was still being parsed after ${MAX_SECONDS} seconds.`,
    "Split it into several entries, or put generated text in a fenced code block.",
    { file: file.path }
  );
}
function parseDocument(document, file, extras) {
  const parse = (tables2, autolinks) => {
    const processor = createProcessor(document, { tables: tables2, autolinks }, extras);
    return { processor, tree: parseInTime(processor, file) };
  };
  if (hasPlugins(extras.plugins)) return parse(true, true);
  const tables = mayHoldTable(document.source.body);
  const parsed = parse(tables, false);
  return mayHoldAutolink(parsed.tree) ? parse(tables, true) : parsed;
}

// src/render/markdown/renderer.ts
function placeAt(document, line) {
  return placeOf(document, typeof line === "number" ? { position: { start: { line } } } : {});
}
function pluginWarnings(document, { messages }) {
  return messages.map(({ fatal, line, reason, source }) => ({
    severity: fatal ? "error" : fatal === false ? "warning" : "notice",
    ...placeAt(document, line),
    message: source ? `${source}: ${reason}` : reason
  }));
}
function reportFailure(document, error) {
  const { source, setup, plugin } = document;
  if (error instanceof ProblemError) {
    const settingsFile = typeof source.markdown.highlight === "object" ? source.file : setup.config.file;
    for (const problem of error.problems) {
      if (problem.file === source.file) document.problems.push(problem);
      else document.sharedProblems.push({ ...problem, file: problem.file ?? settingsFile });
    }
    return;
  }
  document.problems.push({
    severity: "error",
    ...placeAt(document, error instanceof Error && "line" in error ? error.line : void 0),
    message: `${plugin ? `The plugin ${plugin} failed` : "This file cannot be rendered"}: ${messageOf(error)}`,
    hint: plugin ? "Correct the plugin, or what it objects to in this file." : "If the site has plugins, try without them; otherwise report this as a bug, with the file."
  });
}
async function renderBody(document, extras) {
  const { source, setup } = document;
  const file = new VFile({ cwd: setup.siteRoot, path: source.file, value: source.head + source.body });
  const { processor, tree } = parseDocument(document, file, extras);
  const htmlTree = await processor.run(tree, file);
  const tokens = tokensOf(htmlTree);
  document.problems.push(...pluginWarnings(document, file));
  document.sharedProblems.push(...document.unknownCode.values());
  return packDocument(document, {
    html: processor.stringify(htmlTree, file),
    feedHtml: feedHtml(tokens, setup.config.baseUrl + encodePath(source.path)),
    ids: idsOf(tokens)
  });
}
async function createRenderer(setup) {
  const plugins = await loadSitePlugins(setup.siteRoot);
  const loadHookEngine = lazy(async () => (await import("./src-render-markdown-hooks-engine.js")).createHookEngine(setup, plugins.filters));
  const translatorFor = memoize((locale) => translator(setup.strings[locale] ?? {}, locale));
  return async (job) => {
    const document = {
      ...job,
      setup,
      translate: translatorFor(job.source.locale),
      links: [],
      toc: [],
      text: { searchHtml: "", excerpt: "", words: 0 },
      code: /* @__PURE__ */ new Map(),
      problems: [],
      sharedProblems: [],
      unknownCode: /* @__PURE__ */ new Map()
    };
    try {
      if (plugins.problems.length > 0) throw new ProblemError(plugins.problems);
      return await renderBody(document, { plugins, loadHookEngine });
    } catch (error) {
      reportFailure(document, error);
      return packDocument(document, { html: "", feedHtml: "", ids: [] });
    }
  };
}

export {
  createRenderer
};

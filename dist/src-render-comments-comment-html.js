// src/render/comments/comment-html.ts
import { toString as textOf } from "./lib-mdast-util-to-string.js";
import rehypeStringify from "./lib-rehype-stringify.js";
import { remark } from "./lib-remark.js";
import remarkGfm from "./lib-remark-gfm.js";
import remarkRehype from "./lib-remark-rehype.js";
var NOT_READ = [
  ...["htmlFlow", "htmlText", "headingAtx", "setextUnderline", "thematicBreak", "definition", "table", "tasklistCheck"],
  ...["gfmFootnoteDefinition", "gfmFootnoteCall", "gfmPotentialFootnoteCall"],
  ...["characterEscape", "characterReference", "hardBreakEscape"]
];
var SAFE_ADDRESS = /^(?:https?:\/\/|mailto:|\/)/i;
var MAX_LENGTH = 2e4;
var MAX_DEPTH = 20;
var processor = remark().data("micromarkExtensions", [{ disable: { null: NOT_READ } }]).use(remarkGfm, { singleTilde: false }).use(remarkRehype).use(rehypeStringify, { characterReferences: { useNamedReferences: true } });
var htmlOf = (tree) => processor.stringify(processor.runSync(tree));
function linesOf(text) {
  return text.split("\n").flatMap((value, index) => [
    ...index > 0 ? [{ type: "break" }] : [],
    { type: "text", value }
  ]);
}
function staysAsTyped(node, source, textBefore) {
  switch (node.type) {
    case "image":
      return true;
    case "link":
      return !SAFE_ADDRESS.test(node.url) || node.children.length === 0 || /=["']$/.test(textBefore);
    case "emphasis":
    case "strong":
      return /[a-z\d\\]$/i.test(textBefore) || source.startsWith("__");
    default:
      return false;
  }
}
function codeOf({ lang, meta, value }) {
  if (!lang || !meta && /^[\w+#-]+$/.test(lang) && value) return value;
  return [meta ? `${lang} ${meta}` : lang, value].filter(Boolean).join("\n");
}
function restrict(parent, text, depth) {
  if (depth > MAX_DEPTH) throw new RangeError("The comment is nested too deeply.");
  parent.children = parent.children.flatMap((node, index, siblings) => {
    if (node.type === "text") return linesOf(node.value);
    if (node.type === "code") return [{ type: "code", value: codeOf(node) }];
    const source = node.position ? text.slice(node.position.start.offset, node.position.end.offset) : textOf(node);
    const before = siblings[index - 1];
    if (staysAsTyped(node, source, before?.type === "text" ? before.value : "")) return linesOf(source);
    if (node.type === "link")
      Object.assign(node, { title: null, data: { hProperties: { rel: "nofollow ugc noopener" } } });
    if ("children" in node) restrict(node, text, depth + 1);
    return [node];
  });
}
function markdownHtml(text) {
  try {
    const tree = processor.parse(text);
    restrict(tree, text, 0);
    return textOf(tree) ? htmlOf(tree) : void 0;
  } catch {
    return void 0;
  }
}
function commentHtml(text) {
  const html = text.length <= MAX_LENGTH ? markdownHtml(text) : void 0;
  return html ?? htmlOf({ type: "root", children: [{ type: "paragraph", children: linesOf(text) }] });
}
export {
  commentHtml
};

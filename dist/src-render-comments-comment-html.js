// src/render/comments/comment-html.ts
import rehypeStringify from "./lib-rehype-stringify.js";
import { remark } from "./lib-remark.js";
import remarkGfm from "./lib-remark-gfm.js";
import remarkRehype from "./lib-remark-rehype.js";
var NOT_READ = [
  ...["htmlFlow", "htmlText", "headingAtx", "setextUnderline", "thematicBreak", "definition", "table", "tasklistCheck"],
  ...["gfmFootnoteDefinition", "gfmFootnoteCall", "gfmPotentialFootnoteCall"]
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
function isShownAsLink({ url, children }) {
  return SAFE_ADDRESS.test(url) && children.length > 0;
}
function restrict(parent, text, depth) {
  if (depth > MAX_DEPTH) throw new RangeError("The comment is nested too deeply.");
  const asTyped = ({ position }) => text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0);
  parent.children = parent.children.flatMap((node) => {
    if (node.type === "text") return linesOf(node.value);
    if (node.type === "image" || node.type === "link" && !isShownAsLink(node)) return linesOf(asTyped(node));
    if (node.type === "code") return [{ type: "code", value: node.value }];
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
    return htmlOf(tree);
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

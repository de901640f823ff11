import {
  annotate,
  createElement,
  propertyName
} from "./src-render-markdown-html-elements.shared.js";

// src/render/markdown/html/tokenize.ts
import { Tokenizer, TokenizerMode } from "./lib-parse5.js";
var TEXT_MODES = /* @__PURE__ */ new Map([
  ["script", TokenizerMode.SCRIPT_DATA],
  ["style", TokenizerMode.RAWTEXT],
  ["iframe", TokenizerMode.RAWTEXT],
  ["xmp", TokenizerMode.RAWTEXT],
  ["textarea", TokenizerMode.RCDATA]
]);
function lineOf({ location }, firstLine) {
  return firstLine + (location?.startLine ?? 1) - 1;
}
function openToken({ tagName, attrs, selfClosing, location }, source, line) {
  const properties = {};
  const spans = /* @__PURE__ */ new Map();
  const tagStart = location?.startOffset ?? 0;
  for (const { name, value } of attrs) {
    const property = propertyName(name);
    const span = location?.attrs?.[name];
    if (!property || !span || spans.has(property)) continue;
    properties[property] = value;
    spans.set(property, [span.startOffset - tagStart, span.endOffset - tagStart]);
  }
  const point = { line: lineOf({ location }, line), column: 1 };
  return {
    type: "open",
    element: {
      ...annotate(createElement(tagName, { ...properties }), { raw: true }),
      position: { start: point, end: point }
    },
    written: { source, properties, spans, selfClosing }
  };
}
function tokenize(html, line = 1) {
  const tokens = [];
  let done = 0;
  let text = "";
  const endText = (offset) => {
    if (offset > done) tokens.push({ type: "text", text, source: html.slice(done, offset) });
    text = "";
  };
  const take = ({ location }) => {
    const start = Math.max(done, location?.startOffset ?? done);
    endText(start);
    done = location?.endOffset ?? start;
    return html.slice(start, done);
  };
  const addText = ({ chars }) => {
    text += chars;
  };
  const tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(tag) {
        tokens.push(openToken(tag, take(tag), line));
        tokenizer.state = TEXT_MODES.get(tag.tagName) ?? tokenizer.state;
      },
      onEndTag: (tag) => tokens.push({ type: "close", name: tag.tagName, source: take(tag) }),
      onComment: (comment) => tokens.push({ type: "comment", text: comment.data, source: take(comment), line: lineOf(comment, line) }),
      onCharacter: addText,
      onWhitespaceCharacter: addText,
      onNullCharacter() {
      },
      onDoctype() {
      },
      onEof: () => endText(html.length)
    }
  );
  tokenizer.write(html, true);
  return tokens;
}

export {
  tokenize
};

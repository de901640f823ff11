import {
  LIMITS
} from "./src-content-limits.shared.js";
import {
  refused
} from "./src-content-outcome.shared.js";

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
function countLines(text) {
  return text.split("\n").length - 1;
}

export {
  splitFrontMatter,
  countLines
};

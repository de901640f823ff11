// src/content/notes.ts
var TAGGED = [
  [/\{%-?\s*comment\b[^%]*%\}/, /\{%-?\s*endcomment\s*-?%\}/],
  [/\{%-?\s*#/, /%\}/],
  [/\{\{[<%]\s*comment\s*[>%]\}\}/, /\{\{[<%]\s*\/\s*comment\s*[>%]\}\}/],
  [/\{::comment\}/, /\{:\/(?:comment)?\}/]
];
var OPENER = new RegExp(["%%", ...TAGGED.map(([{ source }]) => source)].join("|"), "g");
var AMOUNT = /(?:\d|%[\d.]*[a-z])$/;
var ADDRESS = /:\/\/[!-~]*=$/;
var COMMAND = /^(?:[a-z]|~\w+|time(?:it)?|(?:ba)?sh|script|html|javascript|js|latex|markdown|capture|writefile|sql|[cp]ython\d?|perl|ruby|svg|prun)\b/;
var REMAINDER = /\b(?:\d+|[a-z]) %% (?:\d+|[b-z])\b/;
function mayHoldNote(text) {
  return text.search(OPENER) >= 0;
}
function taggedEnd(text, opener, from) {
  const [opening, closing] = TAGGED.find(([pattern]) => pattern.test(opener)) ?? [];
  const tags = new RegExp(`(${opening?.source})|${closing?.source}`, "g");
  tags.lastIndex = from;
  let depth = 1;
  for (const { 0: tag, 1: opens, index } of text.matchAll(tags)) {
    depth += opens ? 1 : -1;
    if (depth === 0) return index + tag.length;
  }
  return void 0;
}
function percentEnd(text, from, isLiteral) {
  const first = text.indexOf("%%", from);
  let at = first;
  while (at >= 0 && isLiteral(at)) at = text.indexOf("%%", at + 2);
  if (at < 0 && first >= 0 && text.slice(from, first).split("`").length % 2 === 0) at = first;
  return at < 0 ? void 0 : at + 2;
}
function isPlainPercent(text, start, end) {
  const [before, inside] = [text.slice(Math.max(0, start - 200), start), text.slice(start + 2, end && end - 2)];
  if (ADDRESS.test(before) || /^%|^$/.test(inside) || /(?:^|\s)%+$/.test(before)) return true;
  if (AMOUNT.test(before) && /^[\s.,;:)]/.test(inside))
    return !end || inside.includes("\n") || AMOUNT.test(inside.slice(-20));
  if (end === void 0) return COMMAND.test(inside);
  if ([start, end - 2].every((at) => REMAINDER.test(text.slice(Math.max(0, at - 10), at + 13)))) return true;
  return COMMAND.test(inside) && /^\s%%[\w~]/.test(text.slice(end - 3, end + 1));
}
function findNotes(text, isLiteral, isObsidian) {
  const notes = [];
  for (const { 0: opener, index: start } of text.matchAll(OPENER)) {
    if (start < (notes.at(-1)?.end ?? 0) || isLiteral(start)) continue;
    const from = start + opener.length;
    const isPercent = opener === "%%";
    const end = isPercent ? percentEnd(text, from, isLiteral) : taggedEnd(text, opener, from);
    if (isPercent && !(isObsidian && end) && isPlainPercent(text, start, end)) continue;
    const before = text.slice(Math.max(0, start - 200), start);
    const opensText = /(?:^|\n)[ \t>]*$/.test(before) || /\s$/.test(before) && new RegExp("\\p{L}", "u").test(text.charAt(from));
    if (end || opensText || isObsidian && isPercent) {
      notes.push({ start, end: end ?? text.length, isClosed: end !== void 0, opener });
    }
  }
  return notes;
}
function blankNotes(text) {
  const isInSpan = (offset) => text[offset - 1] === "`";
  return findNotes(text, isInSpan, false).reduce(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/[^\n]/g, " ") + rest.slice(end),
    text
  );
}

export {
  mayHoldNote,
  findNotes,
  blankNotes
};

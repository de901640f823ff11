// src/core/markup.ts
var FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function withoutForbiddenCharacters(text) {
  return text.replace(FORBIDDEN, "");
}
var entityOf = (mark) => ENTITIES[mark] ?? mark;
function escapeMarkup(text) {
  return withoutForbiddenCharacters(text).replace(/[&<>"]/g, entityOf);
}
function escapeText(text) {
  return text.replace(/[&<>]/g, entityOf);
}

export {
  withoutForbiddenCharacters,
  escapeMarkup,
  escapeText
};

import {
  themeFingerprint
} from "./src-render-markdown-highlight-own-files.shared.js";

// src/render/markdown/hooks/templates.ts
var HOOK_NAMES = ["link", "image", "heading", "code", "table", "blockquote", "thematic-break"];
var INCLUDES = /\b(?:render|include|layout)\s/;
function spellingsOf(name) {
  return name === "thematic-break" ? [name, "thematic_break", "thematicBreak"] : [name];
}
function hookTemplate(theme, name) {
  return spellingsOf(name).map((spelling) => `hooks/${spelling}.liquid`).find((template) => theme.has(template));
}
function isTemplate(name) {
  return name.endsWith(".liquid");
}
function hooksFingerprint(theme) {
  const includes = HOOK_NAMES.some((name) => INCLUDES.test(theme.get(hookTemplate(theme, name) ?? "")?.text ?? ""));
  return themeFingerprint(theme, (name) => isTemplate(name) && (includes || name.startsWith("hooks/")));
}
function strayHooks(theme) {
  const isNamed = (name) => [...theme.values()].some(({ text }) => text.includes(`/${name}`));
  return [...theme].flatMap(([path, { file }]) => {
    const name = /^hooks\/([^/]+)\.liquid$/.exec(path)?.[1];
    if (!name || HOOK_NAMES.flatMap(spellingsOf).includes(name) || isNamed(name)) return [];
    const hint = `The hooks are ${HOOK_NAMES.join(", ")}.`;
    return [{ severity: "warning", file, message: `There is no hook "${name}", so this file has no effect.`, hint }];
  });
}

export {
  hookTemplate,
  isTemplate,
  hooksFingerprint,
  strayHooks
};

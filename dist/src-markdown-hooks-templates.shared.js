import {
  themeFingerprint
} from "./src-theme-theme.shared.js";

// src/markdown/hooks/templates.ts
var HOOK_NAMES = ["link", "image", "heading", "code", "table", "blockquote", "thematic-break"];
var INCLUDES = /\b(?:render|include|layout)\s/;
function hookTemplate(name) {
  return `hooks/${name}.liquid`;
}
function isTemplate(name) {
  return name.endsWith(".liquid");
}
function hooksFingerprint(theme) {
  const includes = HOOK_NAMES.some((name) => INCLUDES.test(theme.get(hookTemplate(name))?.text ?? ""));
  return themeFingerprint(theme, (name) => isTemplate(name) && (includes || name.startsWith("hooks/")));
}
function strayHooks(theme) {
  const isNamed = (name) => [...theme.values()].some(({ text }) => text.includes(`/${name}`));
  return [...theme].flatMap(([path, { file }]) => {
    const name = /^hooks\/([^/]+)\.liquid$/.exec(path)?.[1];
    if (!name || HOOK_NAMES.some((hook) => hook === name) || isNamed(name)) return [];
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

import {
  ownFiles,
  ownFilesFingerprint
} from "./src-render-markdown-highlight-own-files.shared.js";
import {
  didYouMean
} from "./src-core-suggest.shared.js";
import {
  lazy,
  memoize
} from "./src-core-memoize.shared.js";
import {
  failure,
  messageOf
} from "./src-core-problems.shared.js";

// src/render/markdown/highlight/highlighter.ts
import {
  codeToTokensBase,
  codeToTokensWithThemes,
  createShikiPrimitive
} from "./lib-shiki-core.js";

// src/render/markdown/highlight/catalog.ts
import {
  guessEmbeddedLanguages,
  normalizeTheme
} from "./lib-shiki-core.js";
import { bundledLanguages } from "./lib-shiki-langs.js";
import { bundledThemes } from "./lib-shiki-themes.js";
var ALIASES = new Map(
  Object.entries({
    golang: "go",
    htm: "html",
    markup: "html",
    mysql: "sql",
    patch: "diff",
    "sh-session": "shellsession",
    svg: "xml",
    xhtml: "html"
  })
);
var Catalog = class {
  #grammars;
  #themes;
  constructor(layouts) {
    this.#grammars = ownFiles(layouts, "grammars");
    this.#themes = ownFiles(layouts, "themes");
  }
  async theme(name) {
    const own = this.#themes.find(({ names }) => names.includes(name.toLowerCase()));
    if (own) return normalizeTheme({ ...own.value, name });
    if (Object.hasOwn(bundledThemes, name)) {
      return normalizeTheme((await bundledThemes[name]()).default);
    }
    const known = [...this.#themes.flatMap(({ names }) => names), ...Object.keys(bundledThemes)];
    throw failure(
      `\`markdown.highlight\` names the theme "${name}", which does not exist.${didYouMean(name, known)}`,
      `Use the name of one of Shiki's themes. A theme of your own goes in layouts/highlight/themes/${name}.json.`
    );
  }
  /** The language, with the grammars that it takes on only when `code` names them, as Markdown does in a fence. */
  async languageFor(name, code) {
    const language = await this.#language(name.toLowerCase(), []);
    if (!language?.grammars.some(({ embeddedLangsLazy }) => embeddedLangsLazy?.length)) return language;
    const named = [...guessEmbeddedLanguages(code, name), ...code.startsWith("---") ? ["yaml"] : []].sort();
    const embedded = await Promise.all(named.map((other) => this.#language(other, [])));
    return { ...language, grammars: [...embedded.flatMap((other) => other?.grammars ?? []), ...language.grammars] };
  }
  async #language(wanted, embedders) {
    const own = this.#grammars.find(({ names }) => names.includes(wanted));
    if (own) return embedders.includes(own.file) ? void 0 : this.#ownLanguage(own, embedders);
    const name = Object.hasOwn(bundledLanguages, wanted) ? wanted : ALIASES.get(wanted);
    if (!name) return void 0;
    const { default: grammars } = await bundledLanguages[name]();
    return { name: grammars.at(-1)?.name ?? name, grammars };
  }
  async #ownLanguage({ file, value }, embedders) {
    const embedded = await Promise.all(
      (value.embeddedLangs ?? []).map((name) => this.#language(name, [...embedders, file]))
    );
    const grammar = { ...value, name: file, aliases: [], embeddedLangs: [], repository: value.repository ?? {} };
    return { name: file, file, grammars: [...embedded.flatMap((other) => other?.grammars ?? []), grammar] };
  }
};

// src/render/markdown/highlight/engines.ts
var oniguruma = lazy(
  async () => (await import("./lib-shiki-engine-oniguruma.js")).createOnigurumaEngine(import("./lib-shiki-wasm.js"))
);
var javaScript = lazy(
  async () => (await import("./lib-shiki-engine-javascript.js")).createJavaScriptRegexEngine({ target: "ES2024" })
);
var FAST_LANGUAGES = "css diff html javascript json php python shellscript typescript xml yaml".split(" ");
var LONG_LINE = /^.{300}/m;
function engineFor(language, code) {
  return FAST_LANGUAGES.includes(language) && !LONG_LINE.test(code) ? javaScript : oniguruma;
}

// src/render/markdown/highlight/highlighter.ts
var PLAIN = /* @__PURE__ */ new Set(["", "text", "txt", "plain", "plaintext", "none", "nohighlight", "no-highlight", "output"]);
var MAX_LINE_LENGTH = 2e3;
var MAX_CODE_LENGTH = 3e5;
var Highlighter = class {
  #catalog;
  #theme;
  #instances = /* @__PURE__ */ new Map();
  constructor(layouts) {
    this.#catalog = new Catalog(layouts);
    this.#theme = memoize((name) => this.#catalog.theme(name));
  }
  async highlight(code, name, themeNames) {
    const themes = {};
    for (const [key, themeName] of Object.entries(themeNames)) themes[key] = await this.#theme(themeName);
    const isPlain = PLAIN.has(name.toLowerCase()) || code.length > MAX_CODE_LENGTH;
    const language = isPlain ? void 0 : await this.#catalog.languageFor(name, code);
    const lang = language?.name ?? (name === "ansi" ? name : "text");
    try {
      const options = { lang, themes, tokenizeTimeLimit: 0, tokenizeMaxLineLength: MAX_LINE_LENGTH };
      const lines = codeToTokensWithThemes(await this.#instanceFor(language, code), code, options, codeToTokensBase);
      return { lines, themes, isKnown: isPlain || lang !== "text" };
    } catch (error) {
      if (!language?.file) throw error;
      throw failure(`This grammar fails: ${messageOf(error)}`, "Correct its patterns.", { file: language.file });
    }
  }
  /**
   * A grammar behaves differently once one that it embeds, or that injects into it, is loaded. Each set of grammars
   * therefore has an instance of its own, and colours never depend on what was highlighted before.
   */
  async #instanceFor(language, code) {
    const langs = [...new Set(language?.grammars)];
    const loadEngine = language ? engineFor(language.name, code) : javaScript;
    const key = [loadEngine === javaScript, ...langs.map(({ name }) => name)].join();
    const engine = await loadEngine();
    const instance = this.#instances.get(key) ?? createShikiPrimitive({ engine, langs, themes: [], warnings: false });
    this.#instances.set(key, instance);
    return instance;
  }
};
var latest;
function highlighterFor(layouts) {
  const key = ownFilesFingerprint(layouts);
  if (latest?.key !== key) latest = { key, highlighter: new Highlighter(layouts) };
  return latest.highlighter;
}

export {
  highlighterFor
};

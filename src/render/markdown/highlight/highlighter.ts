import {
  codeToTokensBase,
  codeToTokensWithThemes,
  createShikiPrimitive,
  type ShikiPrimitive,
  type ThemedTokenWithVariants,
  type ThemeRegistrationResolved,
} from 'shiki/core';
import { memoize } from '../../../core/memoize.ts';
import { failure, messageOf } from '../../../core/problems.ts';
import type { Theme } from '../../theme/theme.ts';
import { Catalog, type Language } from './catalog.ts';
import { engineFor, javaScript } from './engines.ts';
import { ownFilesFingerprint } from './own-files.ts';

export interface Highlighted {
  lines: ThemedTokenWithVariants[][];
  /** By the keys that the tokens' variants have. */
  themes: Record<string, ThemeRegistrationResolved>;
  /** False when the language has no grammar, and the code is therefore plain. */
  isKnown: boolean;
}

const PLAIN = new Set(['', 'text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight', 'no-highlight', 'output']);
/** Longer lines and blocks stay plain. shiki's own limit is a time, which would make a build depend on the machine. */
const MAX_LINE_LENGTH = 2000;
const MAX_CODE_LENGTH = 300_000;

class Highlighter {
  readonly #catalog: Catalog;
  readonly #theme: (name: string) => Promise<ThemeRegistrationResolved>;
  readonly #instances = new Map<string, ShikiPrimitive>();

  constructor(layouts: Theme) {
    this.#catalog = new Catalog(layouts);
    this.#theme = memoize((name: string) => this.#catalog.theme(name));
  }

  async highlight(code: string, name: string, themeNames: Record<string, string>): Promise<Highlighted> {
    const themes: Highlighted['themes'] = {};
    for (const [key, themeName] of Object.entries(themeNames)) themes[key] = await this.#theme(themeName);
    const isPlain = PLAIN.has(name.toLowerCase()) || code.length > MAX_CODE_LENGTH;
    const language = isPlain ? undefined : await this.#catalog.languageFor(name, code);
    const lang = language?.name ?? (name === 'ansi' ? name : 'text');
    try {
      const options = { lang, themes, tokenizeTimeLimit: 0, tokenizeMaxLineLength: MAX_LINE_LENGTH };
      const lines = codeToTokensWithThemes(await this.#instanceFor(language, code), code, options, codeToTokensBase);
      return { lines, themes, isKnown: isPlain || lang !== 'text' };
    } catch (error) {
      if (!language?.file) throw error;
      throw failure(`This grammar fails: ${messageOf(error)}`, 'Correct its patterns.', { file: language.file });
    }
  }

  /**
   * A grammar behaves differently once one that it embeds, or that injects into it, is loaded. Each set of grammars
   * therefore has an instance of its own, and colours never depend on what was highlighted before.
   */
  async #instanceFor(language: Language | undefined, code: string): Promise<ShikiPrimitive> {
    const langs = [...new Set(language?.grammars)];
    const loadEngine = language ? engineFor(language.name, code) : javaScript;
    const key = [loadEngine === javaScript, ...langs.map(({ name }) => name)].join();
    const engine = await loadEngine();
    const instance = this.#instances.get(key) ?? createShikiPrimitive({ engine, langs, themes: [], warnings: false });
    this.#instances.set(key, instance);
    return instance;
  }
}

let latest: { key: string; highlighter: Highlighter } | undefined;

/** Compiled grammars are costly, so a preview keeps them for as long as the site's own files stay the same. */
export function highlighterFor(layouts: Theme): Highlighter {
  const key = ownFilesFingerprint(layouts);
  if (latest?.key !== key) latest = { key, highlighter: new Highlighter(layouts) };
  return latest.highlighter;
}

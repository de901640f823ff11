import {
  guessEmbeddedLanguages,
  type LanguageRegistration,
  normalizeTheme,
  type ThemeRegistration,
  type ThemeRegistrationResolved,
} from 'shiki/core';
import { bundledLanguages } from 'shiki/langs';
import { bundledThemes } from 'shiki/themes';
import { failure } from '../../../core/problems.ts';
import { didYouMean } from '../../../core/suggest.ts';
import type { Theme } from '../../theme/theme.ts';
import { type OwnFile, ownFiles } from './own-files.ts';

export interface Language {
  name: string;
  /** The language's own grammar, and the grammars that it embeds. */
  grammars: LanguageRegistration[];
  /** The file, for a grammar of the site's. */
  file?: string;
}

/** Names that other highlighters know, as old posts have them. */
const ALIASES = new Map(
  Object.entries({
    golang: 'go',
    htm: 'html',
    markup: 'html',
    mysql: 'sql',
    patch: 'diff',
    'sh-session': 'shellsession',
    svg: 'xml',
    xhtml: 'html',
  }),
);

/** shiki's languages and themes, and the site's own, which win. */
export class Catalog {
  readonly #grammars: OwnFile<LanguageRegistration>[];
  readonly #themes: OwnFile<ThemeRegistration>[];

  constructor(layouts: Theme) {
    this.#grammars = ownFiles(layouts, 'grammars');
    this.#themes = ownFiles(layouts, 'themes');
  }

  async theme(name: string): Promise<ThemeRegistrationResolved> {
    const own = this.#themes.find(({ names }) => names.includes(name.toLowerCase()));
    if (own) return normalizeTheme({ ...own.value, name });
    if (Object.hasOwn(bundledThemes, name)) {
      return normalizeTheme((await bundledThemes[name as keyof typeof bundledThemes]()).default);
    }
    const known = [...this.#themes.flatMap(({ names }) => names), ...Object.keys(bundledThemes)];
    throw failure(
      `\`markdown.highlight\` names the theme "${name}", which does not exist.${didYouMean(name, known)}`,
      `Use the name of one of Shiki's themes. A theme of your own goes in layouts/highlight/themes/${name}.json.`,
    );
  }

  /** The language, with the grammars that it takes on only when `code` names them, as Markdown does in a fence. */
  async languageFor(name: string, code: string): Promise<Language | undefined> {
    const language = await this.#language(name.toLowerCase(), []);
    if (!language?.grammars.some(({ embeddedLangsLazy }) => embeddedLangsLazy?.length)) return language;
    // A code frame may end before the front matter does, which shiki would then not recognise.
    const named = [...guessEmbeddedLanguages(code, name), ...(code.startsWith('---') ? ['yaml'] : [])].sort();
    const embedded = await Promise.all(named.map((other) => this.#language(other, [])));
    return { ...language, grammars: [...embedded.flatMap((other) => other?.grammars ?? []), ...language.grammars] };
  }

  async #language(wanted: string, embedders: string[]): Promise<Language | undefined> {
    const own = this.#grammars.find(({ names }) => names.includes(wanted));
    if (own) return embedders.includes(own.file) ? undefined : this.#ownLanguage(own, embedders);
    const name = Object.hasOwn(bundledLanguages, wanted) ? wanted : ALIASES.get(wanted);
    if (!name) return undefined;
    const { default: grammars } = await bundledLanguages[name as keyof typeof bundledLanguages]();
    return { name: grammars.at(-1)?.name ?? name, grammars };
  }

  async #ownLanguage({ file, value }: OwnFile<LanguageRegistration>, embedders: string[]): Promise<Language> {
    const embedded = await Promise.all(
      (value.embeddedLangs ?? []).map((name) => this.#language(name, [...embedders, file])),
    );
    const grammar = { ...value, name: file, aliases: [], embeddedLangs: [], repository: value.repository ?? {} };
    return { name: file, file, grammars: [...embedded.flatMap((other) => other?.grammars ?? []), grammar] };
  }
}

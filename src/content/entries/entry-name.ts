import type { Entry, Locale } from '../model.ts';

/** What a Markdown file's place and name say about it. */
export interface EntryName extends Pick<Entry, 'file' | 'kind' | 'locale' | 'translationKey'> {
  /** The folders from `blog/`, `pages/` or `content/` down to the entry, without its own. */
  parents: string[];
  /** The file's or its own folder's name, without a date. Empty at the top of the blog or the site. */
  name: string;
  /** From a `YYYY-MM-DD-` prefix. */
  day?: string;
  /** Whether the file is `YYYY-MM-DD-index.md`, which has its folder's name. */
  isDatedIndex: boolean;
  inBlog: boolean;
  /** Whether the folder is the entry's own, as with `trip/en.md` and `trip/index.md`. */
  ownsFolder: boolean;
  /** Jekyll keeps drafts in `_drafts/`. */
  inDrafts: boolean;
  /** What looks like the code of a language that the site does not have. */
  otherLanguage?: string;
}

export const MARKDOWN_FILE = /\.(?:md|markdown)$/i;

const JEKYLL_FOLDER = /^_(?:posts|drafts)$/i;
const COMMON_LANGUAGE = new RegExp(
  '^(?:ar|bg|bn|ca|cs|da|de|el|en|es|et|fa|fi|fr|he|hi|hr|hu|id|it|ja|ko|lt|lv|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sr|sv|th|tr|uk|vi|zh)' +
    '(?:[-_](?:br|pt|us|gb|ca|mx|cn|tw|hk|at|ch|hans|hant))?$',
  'i',
);

/**
 * Nothing for a file that begins with `_`, which is never an entry unless it is an `_index`.
 * With `plain`, no part of the name is taken for a language.
 */
export function nameEntry(file: string, locales: [Locale, ...Locale[]], plain = false): EntryName | undefined {
  const folders = file.replace(MARKDOWN_FILE, '').split('/').slice(1);
  const base = folders.pop() ?? '';
  const { stem, language } = plain ? { stem: base, language: undefined } : splitLanguage(base, locales);
  const isIndex = /^_index$/i.test(stem);
  if (stem.startsWith('_') && !isIndex) return undefined;

  const inOwnFolder =
    folders.some((folder, depth) => !isGrouping(folder, depth)) && !JEKYLL_FOLDER.test(folders.at(-1) ?? '');
  const [, indexDay] = (inOwnFolder && /^(\d{4}-\d\d?-\d\d?)[-_ ]+index$/i.exec(stem)) || [];
  const ownsFolder = isIndex || indexDay !== undefined || /^(?:index)?$/i.test(stem);
  const names = ownsFolder ? folders : [...folders, stem];
  const inBlog = /^blog$/i.test(names[0] ?? '') || folders.some((folder) => JEKYLL_FOLDER.test(folder));
  const parents = names.filter((name, depth) => !isGrouping(name, depth));
  const [, day, name = ''] = /^(?:(\d{4}-\d\d?-\d\d?)[-_ ]+(?=.))?(.*)$/s.exec(parents.pop() ?? '') ?? [];
  const locale = findLocale(language, locales);
  return {
    file,
    kind: isIndex || (inBlog && !name && stem) ? 'index' : inBlog ? 'post' : 'page',
    locale: (locale ?? locales[0]).code,
    translationKey: ['content', ...names, ...(isIndex ? ['_index'] : [])].join('/'),
    parents,
    name,
    isDatedIndex: indexDay !== undefined,
    day: indexDay ?? day ?? /^\d{4}-\d\d-\d\d$/.exec(name)?.[0],
    inBlog,
    ownsFolder,
    inDrafts: folders.some((folder) => /^_drafts$/i.test(folder)),
    otherLanguage: locale ? undefined : language,
  };
}

/** Such a folder gives its name to nothing. */
function isGrouping(folder: string, depth: number): boolean {
  return JEKYLL_FOLDER.test(folder) || (depth === 0 && /^(?:blog|pages)$/i.test(folder));
}

/** `pl`, `_index_pl` and `name.pl` carry a language. */
function splitLanguage(name: string, locales: Locale[]): { stem: string; language?: string } {
  const [, index, named, language = ''] = /^(?:(_index)_|(.+)\.)?([^.]*)$/is.exec(name) ?? [];
  const isLanguage = index || findLocale(language, locales) || COMMON_LANGUAGE.test(language);
  return isLanguage ? { stem: index ?? named ?? '', language } : { stem: name };
}

function findLocale(code: string | undefined, locales: Locale[]): Locale | undefined {
  const wanted = code?.toLowerCase().replaceAll('_', '-');
  return locales.find((locale) => locale.code.toLowerCase() === wanted);
}

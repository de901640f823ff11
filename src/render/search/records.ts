import type { Entry, SiteConfig, Term } from '../../content/model.ts';
import { fingerprint } from '../../core/hash.ts';
import { escapeMarkup } from '../../core/markup.ts';
import { compareText, encodePath } from '../../core/urls.ts';
import type { RenderedDocument } from '../markdown/types.ts';
import { dateFormatter } from '../pages/format-date.ts';
import type { RouteTable } from '../pages/routes.ts';
import { titleOf } from '../pages/views/card.ts';

/** A page as Pagefind gets it: only the text to index, so that a change of layout costs no new index. */
export interface SearchRecord {
  url: string;
  language: string;
  /** Changes whenever `html` does. */
  key: string;
  html(): string;
}

interface Fields {
  title: string;
  date?: string;
  category?: string[];
  tag?: string[];
}

/** The start of a record's HTML, up to its text. */
export function recordHead(language: string, { title, date, category = [], tag = [] }: Fields): string {
  const field = (kind: 'meta' | 'filter', name: string, value: string): string =>
    `<meta data-pagefind-${kind}="${name}[content]" content="${escapeMarkup(value)}">`;
  return [
    `<html lang="${escapeMarkup(language)}"><head>`,
    field('meta', 'title', title),
    date ? field('meta', 'date', date) : '',
    ...category.map((name) => field('filter', 'category', name)),
    ...tag.map((name) => field('filter', 'tag', name)),
    `</head><body><h1>${escapeMarkup(title)}</h1>`,
  ].join('');
}

export type RecordMaker = (entry: Entry, document: RenderedDocument) => SearchRecord;

/** A record needs only its own entry, so that it can be made as soon as that is rendered. */
export function recordMaker({ locales }: SiteConfig): RecordMaker {
  const formatters = new Map(locales.map((locale) => [locale.code, dateFormatter(locale)]));
  const names = (terms: Term[]): string[] => terms.map(({ name }) => name);
  return (entry, document) => {
    const language = entry.locale.replaceAll('_', '-').toLowerCase();
    const head = recordHead(language, {
      title: titleOf(entry, document),
      date: entry.date && formatters.get(entry.locale)?.date(entry.date),
      ...(entry.kind === 'post' && { category: names(entry.categories), tag: names(entry.tags) }),
    });
    const url = encodePath(entry.path);
    const key = fingerprint(url, head, document.searchDigest);
    return { url, language, key, html: () => head + document.body().searchHtml };
  };
}

/** Ordered by URL, because Pagefind's files depend on the order of its pages. */
export function searchRecords(
  config: SiteConfig,
  routes: RouteTable,
  documentOf: (entry: Entry) => RenderedDocument,
): SearchRecord[] {
  const recordOf = recordMaker(config);
  const records: SearchRecord[] = [];
  for (const { kind, entry, path } of routes.pages.values()) {
    if (entry?.path !== path || kind === 'scheduled' || kind === 'error' || kind === 'search') continue;
    if (entry.unlisted) continue;
    const document = documentOf(entry);
    const isBareListing = (kind === 'list' || kind === 'home') && document.words === 0;
    if (!isBareListing) records.push(recordOf(entry, document));
  }
  return records.sort((a, b) => compareText(a.url, b.url));
}

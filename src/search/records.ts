import type { Entry } from '../content/model.ts';
import { fingerprint } from '../core/hash.ts';
import { escapeMarkup } from '../core/markup.ts';
import { compareText, encodePath } from '../core/urls.ts';
import type { RouteTable } from '../pages/routes.ts';
import type { SitePages } from '../pages/site-pages.ts';
import type { LinkView } from '../pages/view.ts';
import type { Views } from '../pages/views/page.ts';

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

function recordOf({ card, context }: Views, entry: Entry): SearchRecord {
  const { title, date, categories, tags } = card(entry);
  const document = context.documentOf(entry);
  const language = entry.locale.replaceAll('_', '-').toLowerCase();
  const names = (links: LinkView[]): string[] => links.map((link) => link.title);
  const head = recordHead(language, { title, date: date?.text, category: names(categories), tag: names(tags) });
  const url = encodePath(entry.path);
  const key = fingerprint(url, head, document.searchDigest);
  return { url, language, key, html: () => head + document.body().searchHtml };
}

/** Ordered by URL, because Pagefind's files depend on the order of its pages. */
export function searchRecords(routes: RouteTable, pages: SitePages): SearchRecord[] {
  const records: SearchRecord[] = [];
  for (const { kind, entry, catalog, path } of routes.pages.values()) {
    if (entry?.path !== path || kind === 'scheduled' || kind === 'error' || kind === 'search') continue;
    const views = pages.viewsOf(catalog);
    const isBareListing = (kind === 'list' || kind === 'home') && views.context.documentOf(entry).words === 0;
    if (!isBareListing) records.push(recordOf(views, entry));
  }
  return records.sort((a, b) => compareText(a.url, b.url));
}

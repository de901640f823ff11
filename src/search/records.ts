import type { Entry } from '../content/model.ts';
import { fingerprint } from '../core/hash.ts';
import { compareText, encodePath } from '../core/urls.ts';
import { escapeXml as escapeText } from '../pages/documents/xml.ts';
import type { RouteTable } from '../pages/routes.ts';
import type { SitePages } from '../pages/site-pages.ts';
import type { Views } from '../pages/views/page.ts';

/** A page as Pagefind gets it: only the text to index, so that a change of layout costs no new index. */
export interface SearchRecord {
  url: string;
  key: string;
  html(): string;
}

function recordOf({ card, context }: Views, entry: Entry): SearchRecord {
  const { title, date, categories, tags } = card(entry);
  const document = context.documentOf(entry);
  const field = (kind: 'meta' | 'filter', name: string, value: string): string =>
    `<meta data-pagefind-${kind}="${name}[content]" content="${escapeText(value)}">`;
  const head = [
    `<html lang="${escapeText(entry.locale.replaceAll('_', '-'))}"><head>`,
    field('meta', 'title', title),
    date ? field('meta', 'date', date.text) : '',
    ...categories.map((category) => field('filter', 'category', category.title)),
    ...tags.map((tag) => field('filter', 'tag', tag.title)),
    `</head><body><h1>${escapeText(title)}</h1>`,
  ].join('');
  const url = encodePath(entry.path);
  return {
    url,
    key: fingerprint(url, head, document.searchDigest),
    html: () => `${head}${document.body().searchHtml}</body></html>`,
  };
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

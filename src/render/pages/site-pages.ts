import type { Site } from '../../content/model.ts';
import type { ReferenceTable } from '../../content/references.ts';
import { type OutputFile, outputFile, type UrlRecord } from '../../core/build.ts';
import { lazy, memoize } from '../../core/memoize.ts';
import type { Problem } from '../../core/problems.ts';
import { translator } from '../theme/translate.ts';
import type { Catalog } from './catalog.ts';
import { renderFeed } from './documents/feed.ts';
import { renderSitemap, SITEMAP_PATH, sitemapEntry } from './documents/sitemap.ts';
import { renderLlms, renderRobots } from './documents/text-files.ts';
import { dateFormatter } from './format-date.ts';
import { type PageRendererSetup, pageRenderer, type RenderPage } from './page-renderer.ts';
import { fileOf, type PageRoute, type RouteTable } from './routes.ts';
import { templateOf } from './templates.ts';
import { translationFinder } from './translations.ts';
import type { ViewContext } from './views/context.ts';
import { createViews, type Views } from './views/page.ts';

export interface SitePagesSetup extends PageRendererSetup {
  site: Site;
  routes: RouteTable;
  references: ReferenceTable;
  documentOf: ViewContext['documentOf'];
  threadsOf: ViewContext['threadsOf'];
  menus: ViewContext['menus'];
  episodes: ViewContext['episodes'];
}

/** Something that the site answers with, rendered when it is asked for. */
export interface Resource {
  /** Its name in the build folder. */
  name: string;
  record: UrlRecord;
  render(): Promise<OutputFile>;
}

export interface SitePages {
  /** Pages and feeds, by path. */
  resources: Map<string, Resource>;
  /** The sitemap, robots.txt and llms.txt, by path. They need every page's view, so they are made on demand. */
  siteWide(): Map<string, Resource>;
  viewsOf(catalog: Catalog): Views;
  renderPage: RenderPage;
  problems: Problem[];
}

export const SITE_WIDE_PATHS = [SITEMAP_PATH, '/robots.txt', '/llms.txt'];

function recordOf(route: PageRoute, documentOf: ViewContext['documentOf']): UrlRecord {
  const isOwn = route.kind !== 'scheduled' && !(route.kind === 'list' && route.number > 1);
  if (!route.entry || !isOwn) return { kind: 'page' };
  const { words, searchDigest } = documentOf(route.entry);
  return { kind: 'page', source: route.entry.file, identity: words > 0 ? searchDigest.slice(0, 12) : undefined };
}

export function createSitePages(setup: SitePagesSetup): SitePages {
  const { site, config, routes, references, documentOf, threadsOf, now, theme, cache } = setup;
  const findTranslation = translationFinder(site, routes);
  const viewsOf = memoize((catalog: Catalog) => {
    const { locale } = catalog;
    const t = translator(setup.strings[locale.code] ?? {}, locale.code);
    const context = {
      config,
      routes,
      catalog,
      references,
      documentOf,
      threadsOf,
      menus: setup.menus,
      episodes: setup.episodes,
      now,
      t,
      dates: dateFormatter(locale),
    };
    return createViews(context, findTranslation);
  });
  const viewOf = memoize((route: PageRoute) => viewsOf(route.catalog).page(route));
  const renderPage = pageRenderer(setup);

  const resources = new Map<string, Resource>();
  const problems: Problem[] = [];
  for (const [path, route] of routes.pages) {
    const template = templateOf(route, theme);
    if (template.problem) problems.push(template.problem);
    const render = (): Promise<OutputFile> => renderPage(viewsOf(route.catalog), template.name, viewOf(route));
    resources.set(path, { name: fileOf(path, 'index.html'), record: recordOf(route, documentOf), render });
  }
  for (const [path, route] of routes.feeds) {
    const render = async (): Promise<OutputFile> => renderFeed(viewsOf(route.catalog), route, cache);
    resources.set(path, { name: fileOf(path, 'index.xml'), record: { kind: 'file' }, render });
  }

  const siteWide = lazy(() => {
    const entries = [...routes.pages.values()].flatMap(
      (route) => sitemapEntry(viewsOf(route.catalog).context, route, viewOf(route)) ?? [],
    );
    const texts = renderSitemap(config, entries)
      .set('/robots.txt', renderRobots(config))
      .set('/llms.txt', renderLlms(config, routes.catalogs.map(viewsOf)));
    const resourceOf = ([path, text]: [string, string]): [string, Resource] => [
      path,
      { name: `public${path}`, record: { kind: 'file' }, render: async () => outputFile(text) },
    ];
    return new Map([...texts].map(resourceOf));
  });

  return { resources, siteWide, viewsOf, renderPage, problems };
}

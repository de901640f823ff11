import { type MediaPlan, planMedia } from '../assets/media/index.ts';
import { buildThemeAssets } from '../assets/theme/index.ts';
import { withPrecompiled } from '../assets/theme/precompiled.ts';
import { loadSite } from '../content/load-site.ts';
import type { Entry, Site } from '../content/model.ts';
import type { OutputFiles } from '../core/build.ts';
import type { Cache } from '../core/cache.ts';
import { isError, type Problem, ProblemError } from '../core/problems.ts';
import { loadSitePlugins } from '../markdown/site-plugins.ts';
import { planRoutes, type RouteTable } from '../pages/routes.ts';
import { createSitePages, type SitePages } from '../pages/site-pages.ts';
import type { HeadStart } from '../search/head-start.ts';
import { loadTheme } from '../theme/load-theme.ts';
import { loadStrings } from '../theme/strings.ts';
import type { Theme } from '../theme/theme.ts';
import { type Documents, renderSiteDocuments } from './documents.ts';
import type { Stopwatch } from './stopwatch.ts';
import type { BuildOptions } from './types.ts';

export type SiteOptions = Omit<BuildOptions, 'out' | 'cache'> & {
  cache: Cache;
  watch: Stopwatch;
  headStart?: HeadStart;
};

/** A site that is read and whose Markdown is rendered, ready to answer for any of its pages. */
export interface PreparedSite extends Documents {
  site: Site;
  theme: Theme;
  published: Entry[];
  routes: RouteTable;
  media: MediaPlan;
  themeFiles: OutputFiles;
  pages: SitePages;
  /** False when `site.config.mjs` failed: layouts would only add complaints about its filters. */
  hasPlugins: boolean;
  problems: Problem[];
}

/** Goes on past errors wherever it can, so that one run shows them all. */
export async function prepareSite(options: SiteOptions): Promise<PreparedSite> {
  const { site: root, now, cache, watch } = options;
  const { site, problems: contentProblems } = await watch.time('Reading content', () => loadSite(root, options));
  if (!site) throw new ProblemError(contentProblems);
  const { config } = site;
  const published = site.entries.filter((entry) => entry.status === 'published');
  const { theme, problems: themeProblems } = loadTheme(site.root);
  const [{ strings, problems: stringProblems }, plugins, media] = await Promise.all([
    loadStrings(theme, config.locales, cache),
    loadSitePlugins(site.root),
    planMedia(site, options),
  ]);
  const { references } = media;

  const [documents, assets] = await Promise.all([
    watch.time('Rendering Markdown', () =>
      renderSiteDocuments(published, { siteRoot: site.root, config, theme, references, strings }, options),
    ),
    watch.time('Building styles and scripts', () => buildThemeAssets(theme, { cache: withPrecompiled(cache) })),
  ]);

  const routes = planRoutes(site);
  const pages = createSitePages({
    site,
    config,
    routes,
    references,
    documentOf: documents.documentOf,
    theme,
    strings,
    assetPaths: assets.paths,
    filters: plugins.filters,
    pluginsFingerprint: plugins.fingerprint,
    now,
    cache,
  });
  const stages = [plugins, documents, assets, routes, pages];
  const problems = [contentProblems, themeProblems, stringProblems, ...stages.map((stage) => stage.problems)].flat();
  const hasPlugins = !plugins.problems.some(isError);
  return { ...documents, site, theme, published, routes, media, themeFiles: assets.files, pages, hasPlugins, problems };
}

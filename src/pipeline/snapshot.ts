import type { SiteConfig } from '../content/model.ts';
import type { OutputFile } from '../core/build.ts';
import { lazy } from '../core/memoize.ts';
import { isError, type Problem, ProblemError } from '../core/problems.ts';
import { type MediaPlan, misjudgesPage } from '../render/media/index.ts';
import type { PageView } from '../render/pages/view.ts';
import { searchRecords } from '../render/search/records.ts';
import { buildSearchIndex } from '../render/search/search-index.ts';
import { publicFiles } from '../routing/files.ts';
import type { Routing } from '../routing/stored.ts';
import { type PreparedSite, prepareSite, type SiteOptions } from './prepare.ts';
import { tidyProblems } from './problem-list.ts';
import { stopwatch } from './stopwatch.ts';
import { surveySite } from './survey.ts';

/** A site at one moment. It runs the build's own stages, but renders only what is asked for. */
export interface Snapshot {
  config: SiteConfig;
  problems: Problem[];
  /** The site's routing. It knows the search index's files and the sitemap's parts only if `url` may ask for one. */
  routingFor(url: string): Promise<Routing>;
  /** By name in the build folder. A layout's fault is thrown. */
  file(name: string): Promise<OutputFile | undefined>;
  styleGuide(): Promise<OutputFile | undefined>;
}

type PlannedSnapshot = Snapshot & { plan: MediaPlan };

async function styleGuide({ routes, pages }: PreparedSite): Promise<OutputFile | undefined> {
  const [catalog] = routes.catalogs;
  const search = catalog && routes.pages.get(catalog.locale.routes.search);
  if (!search) return undefined;
  const views = pages.viewsOf(catalog);
  const title = 'Style guide';
  const page: PageView = { ...views.page(search), kind: 'page', title, head_title: title };
  return pages.renderPage(views, 'page/styleguide.liquid', page);
}

async function snapshotOf(options: SiteOptions): Promise<PlannedSnapshot> {
  const prepared = await prepareSite({ ...options, encodeOnRead: true });
  const { pages, routes, themeFiles, publishedMedia: media } = prepared;
  const survey = await surveySite(prepared, media);
  const problems: Problem[] = tidyProblems([...prepared.problems, ...media.problems, ...survey.problems]);
  const resources = new Map([...pages.resources.values()].map((resource) => [resource.name, resource]));
  const search = lazy(() =>
    buildSearchIndex(searchRecords(prepared.site.config, routes, prepared.documentOf), options),
  );

  async function file(name: string): Promise<OutputFile | undefined> {
    if (name.startsWith('public/pagefind/')) return (await search()).get(name);
    const ready = media.files.get(name) ?? themeFiles.get(name);
    const isSiteWide = /^public\/[^/]+\.(?:xml|txt)$/.test(name);
    return ready ?? (isSiteWide ? pages.siteWide().get(name.slice('public'.length)) : resources.get(name))?.render();
  }

  async function routingFor(url: string): Promise<Routing> {
    const { table, headers } = survey.routing;
    const late = [
      ...(url.includes('/pagefind/') ? publicFiles((await search()).keys()) : []),
      ...(url.includes('/sitemap') ? pages.siteWide().keys() : []),
    ];
    return { table: late.length > 0 ? { ...table, files: new Set([...table.files, ...late]) } : table, headers };
  }
  const { config } = prepared.site;
  return { routingFor, problems, config, file, styleGuide: () => styleGuide(prepared), plan: prepared.media };
}

/** Nothing, if the site has an error by now: the preview goes on showing the last sound one. */
async function soundSnapshotOf(options: SiteOptions): Promise<PlannedSnapshot | undefined> {
  try {
    const snapshot = await snapshotOf(options);
    return snapshot.problems.some(isError) ? undefined : snapshot;
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** A build leaves heavy variants out of its pages. A preview finds them page by page, and then looks at the site again. */
export async function takeSnapshot(options: SiteOptions): Promise<Snapshot> {
  let latest = await snapshotOf(options);
  const quiet = { ...options, onProgress: undefined, watch: stopwatch({ signal: options.signal }) };
  async function file(name: string): Promise<OutputFile | undefined> {
    const { plan } = latest;
    const found = await latest.file(name);
    if (!found || !name.endsWith('.html')) return found;
    if (!(await misjudgesPage(plan, Buffer.from(await found.read()).toString(), quiet))) return found;
    latest = (await soundSnapshotOf(quiet)) ?? latest;
    return latest.file(name);
  }
  const { config, problems } = latest;
  return { config, problems, file, routingFor: (url) => latest.routingFor(url), styleGuide: () => latest.styleGuide() };
}

import { type Build, type Manifest, type OutputFiles, outputFile } from '../core/build.ts';
import { isError, type Problem } from '../core/problems.ts';
import { publishMedia } from '../render/media/index.ts';
import { HeadStart } from '../render/search/head-start.ts';
import { searchRecords } from '../render/search/records.ts';
import { buildSearchIndex } from '../render/search/search-index.ts';
import { nginxIncludes } from '../routing/nginx/includes.ts';
import { type Routing, serializeRouting } from '../routing/stored.ts';
import { sealBuild } from './manifest.ts';
import { prepareSite, type SiteOptions } from './prepare.ts';
import { refuseErrors } from './problem-list.ts';
import { RENDERING_PAGES, renderResources } from './render-resources.ts';
import { referencedFiles, surveySite, urlRecords } from './survey.ts';

/** What the host serves now. It is waited for only when there are images that it might already have. */
export type LiveManifest = Promise<Manifest | undefined>;

/** A function of its own, so that the result keeps only the routing in memory, and not every stage's work. */
function routingText(routing: Routing, buildId: string): () => string {
  return () => serializeRouting(routing, buildId);
}

/** Runs every stage of a build, and leaves the result in memory. */
export async function assemble(options: SiteOptions, live?: LiveManifest): Promise<Build & { problems: Problem[] }> {
  const { watch } = options;
  const headStart = new HeadStart(options);
  const prepared = await prepareSite({ ...options, headStart });
  const { site, pages, routes } = prepared;

  // Pagefind and sharp have threads of their own, so they start first and work beside the pages.
  const indexing = watch.time('Indexing for search', async () => {
    const records = prepared.problems.some(isError) ? [] : searchRecords(site.config, routes, prepared.documentOf);
    return buildSearchIndex(records, options, await headStart.batches());
  });
  const encoding = watch.time('Preparing media', async () => {
    const hasMedia = site.media.length + site.staticFiles.length > 0;
    return publishMedia(prepared.media, referencedFiles(prepared), {
      ...options,
      live: hasMedia ? await live : undefined,
    });
  });
  const rendering = watch.time(RENDERING_PAGES, () =>
    renderResources(prepared.hasPlugins ? [...pages.resources.values(), ...pages.siteWide().values()] : [], options),
  );
  const surveying = encoding.then((media) => surveySite(prepared, media));
  const [search, media, rendered, survey] = await Promise.all([indexing, encoding, rendering, surveying]);
  const problems = refuseErrors(
    [prepared, media, rendered, survey].flatMap((stage) => stage.problems),
    options.strict,
  );

  const nginx = nginxIncludes(site, survey.index, survey.routing.table);
  const files: OutputFiles = new Map([
    ...rendered.files,
    // After the pages, so that a robots.txt in `static/` replaces ours.
    ...media.files,
    ...prepared.themeFiles,
    ...search,
    ...[...nginx.files].map(([name, text]) => [name, outputFile(text)] as const),
  ]);
  const urls = urlRecords(prepared, media, survey.routing.table);
  const build = sealBuild(site, files, urls, nginx.id);
  return { ...build, routing: routingText(survey.routing, build.manifest.id), problems };
}

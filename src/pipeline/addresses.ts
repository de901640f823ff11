import type { Site } from '../content/model.ts';
import type { Manifest } from '../core/build.ts';
import type { Problem } from '../core/problems.ts';
import { searchRecords } from '../render/search/records.ts';
import { buildSearchIndex } from '../render/search/search-index.ts';
import { publicFiles } from '../routing/files.ts';
import type { RouteIndex } from '../routing/route-index.ts';
import type { RedirectTable } from '../routing/table.ts';
import { prepareSite } from './prepare.ts';
import { stopwatch } from './stopwatch.ts';
import { surveySite, urlRecords } from './survey.ts';
import type { BuildOptions } from './types.ts';
import { withCache } from './with-cache.ts';

export interface Addresses {
  site: Site;
  index: RouteIndex;
  table: RedirectTable;
  urls: Manifest['urls'];
  problems: Problem[];
}

/** All that a build of the site would answer, without rendering its pages or encoding its images. */
export async function siteAddresses(given: BuildOptions, { withSearch = false } = {}): Promise<Addresses> {
  const [addresses] = await withCache(
    given.cache,
    async (cache) => {
      const options = { ...given, cache, watch: stopwatch(given), encodeOnRead: true };
      const prepared = await prepareSite(options);
      const { site, routes, pages, documentOf, publishedMedia: media } = prepared;
      const { index, routing, problems } = await surveySite(prepared, media);
      const search = withSearch ? await buildSearchIndex(searchRecords(site.config, routes, documentOf), options) : [];
      const late = [...pages.siteWide().keys(), ...publicFiles(new Map(search).keys())];
      return {
        site,
        index,
        table: { ...routing.table, files: new Set([...index.files, ...late]) },
        urls: urlRecords(prepared, media, routing.table),
        problems: [...prepared.problems, ...media.problems, ...problems],
      };
    },
    { prune: false },
  );
  return addresses;
}

import type { Site } from '../../content/model.ts';
import type { ListAddress } from '../../routing/route-index.ts';
import { type Catalog, listId } from './catalog.ts';
import type { PageRoute, RouteTable } from './routes.ts';

/** Gives the path of a page's counterpart in another language, if there is one. */
export type TranslationFinder = (route: PageRoute, other: Catalog) => string | undefined;

export function translationFinder(site: Site, routes: RouteTable): TranslationFinder {
  const entryPaths = new Map<string, { path: string; unlisted: boolean }>();
  for (const route of routes.pages.values()) {
    if (!route.entry || route.kind === 'scheduled') continue;
    const path = route.kind === 'list' ? route.pages[0] : route.path;
    entryPaths.set(`${route.entry.locale} ${route.entry.translationKey}`, { path, unlisted: route.entry.unlisted });
  }
  const tags = Object.entries(site.tagTranslations);

  function tagSlugs({ key, locale }: ListAddress, other: Catalog): string[] {
    const found = tags.find(([, slugs]) => slugs[locale] === key) ?? tags.find(([original]) => original === key);
    return found ? [found[1][other.locale.code] ?? found[0], found[0], key] : [key];
  }

  function listPath(list: ListAddress, other: Catalog): string | undefined {
    const keys = list.kind === 'tag' ? tagSlugs(list, other) : [list.key];
    return keys.map((key) => other.lists.get(listId(list.kind, key))).find(Boolean)?.pages[0];
  }

  return (route, other) => {
    if (other === route.catalog) return route.path;
    if (route.kind === 'home' || route.kind === 'search') return other.locale.routes[route.kind];
    if (route.kind === 'error') return `${other.locale.prefix}/${route.status}.html`;
    const byEntry = route.entry && entryPaths.get(`${other.locale.code} ${route.entry.translationKey}`);
    // An unlisted page is named only by its own unlisted translations.
    if (byEntry?.unlisted && !route.entry?.unlisted) return undefined;
    return byEntry?.path ?? (route.kind === 'list' && route.list ? listPath(route.list, other) : undefined);
  };
}

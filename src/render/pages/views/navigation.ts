import { posix } from 'node:path';
import { compareText, urlOf } from '../../../core/urls.ts';
import { listId } from '../catalog.ts';
import type { PageRoute } from '../routes.ts';
import type { LinkView, PageView, PaginationView } from '../view.ts';
import type { ViewContext } from './context.ts';
import { listName, pageTitle } from './titles.ts';

export interface MenuItem extends LinkView {
  path: string;
  weight: number;
}

/** Pages that every blog's menu has, unless they say `menu: false`. */
function usualWeight(route: PageRoute): number | undefined {
  if (route.entry?.data.menu === false) return undefined;
  if (route.kind === 'list' && route.list?.kind === 'blog') return 20;
  if (route.kind === 'page' && /\/about(?:\/[^/]+|\.\w+)$/.test(route.entry.file)) return 60;
  return route.kind === 'contact' ? 70 : undefined;
}

export function menuItems(context: ViewContext): MenuItem[] {
  const items: MenuItem[] = [];
  for (const route of context.routes.pages.values()) {
    const isLaterPage = route.kind === 'list' && route.number > 1;
    if (route.catalog !== context.catalog || route.kind === 'scheduled' || isLaterPage) continue;
    const weight = route.entry?.menu?.weight ?? usualWeight(route);
    if (weight === undefined || route.entry?.unlisted) continue;
    const title = route.entry?.menu?.label || pageTitle(context, route);
    items.push({ title, url: urlOf(context.config, route.path), path: route.path, weight });
  }
  return items.sort((a, b) => a.weight - b.weight || compareText(a.path, b.path));
}

export function menuView(items: MenuItem[], route: PageRoute): PageView['menu'] {
  const here = route.kind === 'list' ? route.pages[0] : route.path;
  return items.map(({ title, url, path }) => ({ title, url, current: path === here }));
}

function parentPaths({ catalog }: ViewContext, route: PageRoute): string[] {
  const blog = catalog.blog.pages[0];
  const pathOf = (id: string): string[] => catalog.lists.get(id)?.pages.slice(0, 1) ?? [];
  if (route.kind === 'scheduled') return [blog];
  if (route.kind === 'post') return [blog, ...pathOf(listId('category', route.entry.categories[0]?.slug ?? ''))];
  if (route.kind === 'list' && route.list) {
    const { kind, key } = route.list;
    if (kind === 'blog') return [];
    return kind === 'month' ? [blog, ...pathOf(listId('year', key.slice(0, 4)))] : [blog];
  }
  const parents: string[] = [];
  const here = route.kind === 'list' ? route.pages[0] : route.path;
  for (let path = posix.dirname(here); path.length > catalog.locale.routes.home.length; path = posix.dirname(path)) {
    parents.unshift(`${path}/`);
  }
  return parents;
}

export function breadcrumbs(context: ViewContext, route: PageRoute): LinkView[] {
  if (route.kind === 'home') return [];
  const { config, catalog, routes, t } = context;
  const parents = parentPaths(context, route).flatMap((path) => {
    const parent = routes.pages.get(path);
    if (!parent || parent.kind === 'scheduled' || parent.entry?.unlisted) return [];
    const generatedList = parent.kind === 'list' && !parent.entry ? parent.list : undefined;
    const title = generatedList ? listName(context, generatedList) : pageTitle(context, parent);
    return [{ title, url: urlOf(config, path) }];
  });
  return [{ title: t('titles.home'), url: urlOf(config, catalog.locale.routes.home) }, ...parents];
}

export function paginationView({ config }: ViewContext, paths: string[], number: number): PaginationView {
  const url = (page: number): string | undefined => {
    const path = paths[page - 1];
    return path && urlOf(config, path);
  };
  const shown = [...new Set([1, number - 1, number, number + 1, paths.length])].filter(url).sort((a, b) => a - b);
  const pages = shown.flatMap((page, index) => [
    ...(page - (shown[index - 1] ?? 0) > 1 ? [{ current: false }] : []),
    { number: page, url: url(page), current: page === number },
  ]);
  return { number, total: paths.length, previous_url: url(number - 1), next_url: url(number + 1), pages };
}

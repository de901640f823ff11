import { posix } from 'node:path';
import { ancestorsOf } from '../../../content/terms.ts';
import { urlOf } from '../../../core/urls.ts';
import { listId } from '../catalog.ts';
import type { PageRoute } from '../routes.ts';
import type { LinkView, PaginationView } from '../view.ts';
import type { ViewContext } from './context.ts';
import { listName, pageTitle } from './titles.ts';

function parentPaths({ catalog, config }: ViewContext, route: PageRoute): string[] {
  const blog = catalog.blog.pages[0];
  const pathOf = (id: string): string[] => catalog.lists.get(id)?.pages.slice(0, 1) ?? [];
  const above = (slug: string): string[] =>
    ancestorsOf(config.terms, slug)
      .reverse()
      .flatMap((term) => pathOf(listId('category', term.slug)));
  if (route.kind === 'scheduled') return [blog];
  if (route.kind === 'post') {
    const slug = route.entry.categories[0]?.slug ?? '';
    return [blog, ...above(slug), ...pathOf(listId('category', slug))];
  }
  if (route.kind === 'list' && route.list) {
    const { kind, key } = route.list;
    if (kind === 'blog') return [];
    if (kind === 'category') return [blog, ...above(key)];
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

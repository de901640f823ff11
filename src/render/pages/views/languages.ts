import { absolute, urlOf } from '../../../core/urls.ts';
import type { PageRoute } from '../routes.ts';
import type { TranslationFinder } from '../translations.ts';
import type { LanguageView, PageView } from '../view.ts';
import type { ViewContext } from './context.ts';

export function languageViews(
  { config, routes }: ViewContext,
  route: PageRoute,
  find: TranslationFinder,
): LanguageView[] {
  const inBlog = route.kind === 'post' || route.kind === 'scheduled' || route.kind === 'list';
  return routes.catalogs.map((other) => {
    const { code, label, direction, routes: paths } = other.locale;
    const path = find(route, other);
    const url = urlOf(config, path ?? (inBlog ? paths.blog_list : paths.home));
    return { code, label, direction, url, translated: path !== undefined, current: other === route.catalog };
  });
}

export function alternates(
  { config, routes }: ViewContext,
  route: PageRoute,
  find: TranslationFinder,
): PageView['alternates'] {
  const links = routes.catalogs.flatMap((other) => {
    const path = find(route, other);
    if (path === undefined || routes.pages.get(path)?.entry?.noindex) return [];
    return [{ hreflang: other.locale.code, url: absolute(config, urlOf(config, path)) }];
  });
  const [first] = links;
  return first && routes.catalogs.length > 1 ? [...links, { hreflang: 'x-default', url: first.url }] : [];
}

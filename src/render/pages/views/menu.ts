import { compareText, urlOf } from '../../../core/urls.ts';
import type { PlannedLink } from '../menus.ts';
import type { PageRoute } from '../routes.ts';
import type { TranslationFinder } from '../translations.ts';
import type { LinkView, MenuItemView, PageView } from '../view.ts';
import type { ViewContext } from './context.ts';
import { listName, pageTitle } from './titles.ts';

interface MenuItem extends LinkView {
  /** Of the page to which it leads. */
  path?: string;
  isHeading?: boolean;
  children?: MenuItem[];
}

/** Pages that a blog's menu has if `_site.yaml` gives none, unless they say `menu: false`. */
function usualWeight(route: PageRoute): number | undefined {
  if (route.entry?.data.menu === false) return undefined;
  if (route.kind === 'list' && route.list?.kind === 'blog') return 20;
  if (route.kind === 'page' && /\/about(?:\/[^/]+|\.\w+)$/.test(route.entry.file)) return 60;
  return route.kind === 'contact' ? 70 : undefined;
}

function pageItems(context: ViewContext, withUsual: boolean): MenuItem[] {
  const items: (MenuItem & { path: string; weight: number })[] = [];
  for (const route of context.routes.pages.values()) {
    const isLaterPage = route.kind === 'list' && route.number > 1;
    if (route.catalog !== context.catalog || route.kind === 'scheduled' || isLaterPage) continue;
    const weight = route.entry?.menu?.weight ?? (withUsual ? usualWeight(route) : undefined);
    if (weight === undefined || route.entry?.unlisted) continue;
    const title = route.entry?.menu?.label || pageTitle(context, route);
    items.push({ title, url: urlOf(context.config, route.path), path: route.path, weight });
  }
  return items.sort((a, b) => a.weight - b.weight || compareText(a.path, b.path));
}

function shortTitle(context: ViewContext, route: PageRoute): string {
  if (route.kind === 'home') return context.t('titles.home');
  if (route.kind === 'list' && route.list && !route.entry) return listName(context, route.list);
  return route.entry?.menu?.label || pageTitle(context, route);
}

/** A language without a menu of its own has the default language's, with each link led to its translation. */
function siteItems(
  context: ViewContext,
  key: 'menu' | 'footer_menu',
  findTranslation: TranslationFinder,
): MenuItem[] | undefined {
  const { config, catalog, routes, menus } = context;
  const own = menus[key].get(catalog.locale.code);
  const isBorrowed = !own;

  function toItems({ label, reference, route, ...link }: PlannedLink): MenuItem[] {
    const children = link.children.flatMap(toItems);
    if (!reference) return children[0] ? [{ title: label ?? '', url: children[0].url, isHeading: true, children }] : [];
    if (!route) return [{ title: label ?? '', url: reference.url, children }];
    const target = (isBorrowed && routes.pages.get(findTranslation(route, catalog) ?? '')) || route;
    const title = (target === route && label) || shortTitle(context, target);
    const ending = /[?#].*/s.exec(reference.url)?.[0] ?? '';
    return [{ title, url: urlOf(config, target.path) + ending, path: ending ? undefined : target.path, children }];
  }

  return (own ?? menus[key].get(config.locales[0].code))?.flatMap(toItems);
}

function itemView({ title, url, path, isHeading, children = [] }: MenuItem, here: string): MenuItemView {
  const view = { title, url, current: path === here };
  if (children.length === 0) return view;
  const inner = children.map((child) => itemView(child, here));
  return { ...view, children: inner, heading: isHeading ?? false, has_current: inner.some(({ current }) => current) };
}

/** Both menus, as each page of one language shows them. */
export function menuMaker(
  context: ViewContext,
  findTranslation: TranslationFinder,
): (route: PageRoute) => Pick<PageView, 'menu' | 'footer_menu'> {
  const listed = siteItems(context, 'menu', findTranslation);
  const paths = new Set(listed?.flatMap((item) => [item, ...(item.children ?? [])]).map(({ path }) => path));
  const header = [...(listed ?? []), ...pageItems(context, !listed).filter(({ path }) => !paths.has(path))];
  const footer = siteItems(context, 'footer_menu', findTranslation) ?? [];
  return (route) => {
    const here = route.kind === 'list' ? route.pages[0] : route.path;
    return {
      menu: header.map((item) => itemView(item, here)),
      footer_menu: footer.map((item) => itemView(item, here)),
    };
  };
}

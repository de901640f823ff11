import { metaOf } from '../export/item.ts';
import { commonest } from './commonest.ts';
import type { Summary, Survey } from './survey.ts';

export interface MenuItem {
  weight: number;
  label?: string;
}

/** More pages than this, with no menu to choose among them, would crowd the header. */
const MAX_UNCHOSEN = 6;

function chosenPages(links: Summary[]): { id: number; label?: string }[] {
  const menuOf = (link: Summary): string => link.terms.find(({ taxonomy }) => taxonomy === 'nav_menu')?.slug ?? '';
  const menus = links.map(menuOf);
  const main = menus.find((slug) => /main|primary|header|top/.test(slug)) ?? commonest(menus);
  return links
    .filter((link) => menuOf(link) === main && !Number(metaOf(link, '_menu_item_menu_item_parent')))
    .filter((link) => metaOf(link, '_menu_item_object') === 'page')
    .sort((a, b) => a.menuOrder - b.menuOrder)
    .map((link) => ({ id: Number(metaOf(link, '_menu_item_object_id')), label: link.title || undefined }));
}

/** The pages at the top level of the main menu, by id. Without a menu, WordPress shows the top-level pages. */
export function menuOf({ items }: Survey): Map<number | undefined, MenuItem> {
  const published = items.filter((item) => item.visibility === 'published');
  const links = published.filter((item) => item.type === 'nav_menu_item');
  const pages = published.filter((item) => item.type === 'page' && item.id && !item.parent);
  const unchosen = pages.length > MAX_UNCHOSEN ? [] : pages.sort((a, b) => a.menuOrder - b.menuOrder);
  const shown: { id?: number; label?: string }[] = links.length > 0 ? chosenPages(links) : unchosen;
  return new Map(shown.map(({ id, label }, index) => [id, { weight: 50 + index, label }]));
}

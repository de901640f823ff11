// The menus of `_site.yaml`, with their links followed.
import type { MenuLink, Site } from '../../content/model.ts';
import { type Reference, type ReferenceTable, resolveReference } from '../../content/references.ts';
import type { Problem } from '../../core/problems.ts';
import type { DocumentLink } from '../markdown/types.ts';
import { readsKey } from '../theme/reads-key.ts';
import type { Theme } from '../theme/theme.ts';
import type { PageRoute, RouteTable } from './routes.ts';

export interface PlannedLink {
  label?: string;
  /** Absent for a heading over its children. */
  reference?: Reference;
  /** The page of the site to which it leads. */
  route?: PageRoute;
  children: PlannedLink[];
}

export interface Menus {
  /** By language. */
  menu: Map<string, PlannedLink[]>;
  footer_menu: Map<string, PlannedLink[]>;
  /** For the link check. */
  links: DocumentLink[];
  problems: Problem[];
}

const RUNS_CODE = /^(?:javascript|vbscript|data):$/;

export function planMenus(site: Site, routes: RouteTable, references: ReferenceTable, theme: Theme): Menus {
  const { file, optional } = site.config;
  const menus: Menus = { menu: new Map(), footer_menu: new Map(), links: [], problems: [] };
  const unpublished = new Set(site.entries.filter(({ status }) => status !== 'published').map(({ path }) => path));

  function plan({ label, url, line, ...link }: MenuLink): PlannedLink[] {
    const children = link.children.flatMap(plan);
    const leftOut = (why: string, hint: string): PlannedLink[] => {
      menus.problems.push({
        severity: 'warning',
        file,
        line,
        message: `This menu item ${why}, and is left out.`,
        hint,
      });
      return children;
    };
    if (!url && link.children.length === 0) return leftOut('has no `url`', 'Add one, as in url: /about/');
    if (!url) return label ? [{ label, children }] : leftOut('has no `label`', 'Add one.');
    if (RUNS_CODE.test(URL.parse(url)?.protocol ?? '')) return leftOut('is a script', 'Give it an address.');

    const reference = resolveReference(references, file, url);
    const paths = reference.path === undefined ? [] : [reference.path, `${reference.path}/`];
    const route = paths.map((path) => routes.pages.get(path)).find((one) => one && one.kind !== 'scheduled');
    const isMissing = reference.kind === 'unresolved' || paths.some((path) => unpublished.has(path));
    const isFile = reference.mediaFile || paths.some((path) => routes.feeds.has(path));
    if (!route && (isMissing || (!label && paths.length > 0 && !isFile))) {
      return leftOut(`leads to "${url}", which is no published page`, 'Correct the link, or publish its target.');
    }
    if (!route && !label) return leftOut('has no `label`', `Write it as { label: …, url: "${url}" }.`);
    if (!route) menus.links.push({ element: 'a', written: url, line, reference });
    return [{ label, reference, route, children }];
  }

  for (const key of ['menu', 'footer_menu'] as const) {
    if (!optional || readsKey(theme, 'site', key)) continue;
    menus.problems.push(...optional[key].problems);
    for (const [code, links] of Object.entries(optional[key].links)) menus[key].set(code, links.flatMap(plan));
  }
  return menus;
}

import type { Context, Template } from 'liquidjs';
import type { SiteConfig } from '../content/model.ts';
import { memoize } from '../core/memoize.ts';
import { ProblemError } from '../core/problems.ts';
import { decodePath, encodePath } from '../core/urls.ts';
import { registerHtmlFilters } from '../markdown/html-filters.ts';
import { createLiquid, liquidProblem } from '../theme/liquid.ts';
import type { Theme } from '../theme/theme.ts';
import { type Translate, translateFilter } from '../theme/translate.ts';
import type { CollectionsView, PageView, SiteView } from './view.ts';
import { absolute, urlOf } from './views/context.ts';

export interface LayoutSetup {
  config: SiteConfig;
  theme: Theme;
  /** The path of each style, script and theme asset, by name. */
  assetPaths: Record<string, string>;
  /** From `site.config.mjs`. */
  filters: Record<string, (value: unknown, ...rest: unknown[]) => unknown>;
  now: Date;
}

export interface LayoutScope {
  site: SiteView;
  page: PageView;
  collections: CollectionsView;
}

export interface LayoutCall {
  scope: LayoutScope;
  translate: Translate;
  /** Called when the layout asks for the date, so that the page is not taken from the cache tomorrow. */
  onClockRead(): void;
}

export type RenderLayout = (template: string, call: LayoutCall) => Promise<string>;

const CALL = Symbol('the call being rendered');
const DATE_FILTERS = ['date', 'date_to_xmlschema', 'date_to_rfc822', 'date_to_string', 'date_to_long_string'];

function callOf(context: Context): LayoutCall {
  return (context.globals as { [CALL]: LayoutCall })[CALL];
}

function relativeUrl(config: SiteConfig, value: unknown): string {
  const url = String(value ?? '');
  const isReady = config.basePath !== '' && url.startsWith(`${config.basePath}/`);
  if (isReady || /^(?:[a-z][a-z0-9+.-]*:|\/\/|#)/i.test(url)) return url;
  const [, path = '', rest = ''] = /^\/?([^?#]*)(.*)$/s.exec(url) ?? [];
  return `${config.basePath}/${encodePath(decodePath(path))}${rest}`;
}

export async function createLayoutEngine({
  config,
  theme,
  assetPaths,
  filters,
  now,
}: LayoutSetup): Promise<RenderLayout> {
  const liquid = createLiquid(theme, config.timezone);
  await registerHtmlFilters(liquid);
  liquid.registerFilter('t', function (key: unknown, ...named: unknown[]) {
    return translateFilter(callOf(this.context).translate, key, named);
  });
  liquid.registerFilter('relative_url', (value: unknown) => relativeUrl(config, value));
  liquid.registerFilter('absolute_url', (value: unknown) => absolute(config, relativeUrl(config, value)));
  liquid.registerFilter('asset_url', (name: string) => {
    const path = Object.hasOwn(assetPaths, name) ? assetPaths[name] : undefined;
    if (!path) throw new Error(`there is no asset "${name}"; the theme has ${Object.keys(assetPaths).join(', ')}`);
    return urlOf(config, path);
  });
  // A build's clock is `now`, never the machine's.
  for (const name of DATE_FILTERS) {
    const builtIn = liquid.filters[name];
    if (typeof builtIn !== 'function') continue;
    liquid.registerFilter(name, function (value: unknown, ...rest: unknown[]) {
      const isNow = value === 'now' || value === 'today';
      if (isNow) callOf(this.context).onClockRead();
      const date = isNow ? now : value instanceof Object && 'iso' in value ? value.iso : value;
      return builtIn.call(this, date, ...rest);
    });
  }
  for (const [name, filter] of Object.entries(filters)) liquid.registerFilter(name, filter);

  const parsed = memoize((template: string): Template[] => liquid.parseFileSync(template));
  // Only a site's own filters can be asynchronous, and rendering without promises is faster.
  const method = Object.keys(filters).length > 0 ? 'render' : 'renderSync';
  return async (template, call) => {
    try {
      return await liquid[method](parsed(template), {}, { globals: { ...call.scope, [CALL]: call } });
    } catch (error) {
      throw new ProblemError([liquidProblem(error, theme, template)]);
    }
  };
}

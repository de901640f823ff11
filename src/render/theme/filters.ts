import type { Context, Liquid } from 'liquidjs';
import type { SiteConfig } from '../../content/model.ts';
import { absolute, decodePath, encodePath } from '../../core/urls.ts';
import type { Translate } from './translate.ts';

/** What the filters need of one rendering. It goes among Liquid's globals, under `RENDERING`. */
export interface Rendering {
  translate: Translate;
  /** What `'now'` means to the date filters: the build's time, never the machine's. */
  readClock(): Date;
}

export const RENDERING = Symbol('the rendering under way');

const DATE_FILTERS = ['date', 'date_to_xmlschema', 'date_to_rfc822', 'date_to_string', 'date_to_long_string'];

function renderingOf(context: Context): Rendering {
  return (context.globals as { [RENDERING]: Rendering })[RENDERING];
}

/** A filter's place in its template. */
interface FilterToken {
  input: string;
  begin: number;
}

/** Whether the filter's value is written just before it, in quotes. */
function isLiteral({ input, begin }: FilterToken, value: string): boolean {
  const before = input.slice(0, begin).trimEnd().slice(0, -'|'.length).trimEnd();
  return before.endsWith(`'${value}'`) || before.endsWith(`"${value}"`);
}

/**
 * Every `url` variable has the base path already, and is left alone. A quoted path never has it, though it may begin
 * alike: on a site under /blog, the list of posts is at /blog/blog/.
 */
function relativeUrl({ basePath }: SiteConfig, value: unknown, filter: FilterToken): string {
  const url = String(value ?? '');
  const isReady = basePath !== '' && url.startsWith(`${basePath}/`) && !isLiteral(filter, url);
  if (isReady || /^(?:[a-z][a-z0-9+.-]*:|\/\/|#)/i.test(url)) return url;
  const [, path = '', rest = ''] = /^\/?([^?#]*)(.*)$/s.exec(url) ?? [];
  return `${basePath}/${encodePath(decodePath(path))}${rest}`;
}

/** The filters that layouts and hooks share. */
export function registerSiteFilters(liquid: Liquid, config: SiteConfig): void {
  liquid.registerFilter('t', function (key: unknown, ...named: unknown[]) {
    // Liquid passes each named argument as a pair.
    const values = Object.fromEntries(named.filter((pair) => Array.isArray(pair)));
    return renderingOf(this.context).translate(String(key), values);
  });
  liquid.registerFilter('relative_url', function (value: unknown) {
    return relativeUrl(config, value, this.token);
  });
  liquid.registerFilter('absolute_url', function (value: unknown) {
    return absolute(config, relativeUrl(config, value, this.token));
  });
  for (const name of DATE_FILTERS) {
    const builtIn = liquid.filters[name];
    if (typeof builtIn !== 'function') continue;
    liquid.registerFilter(name, function (value: unknown, ...rest: unknown[]) {
      if (value === 'now' || value === 'today')
        return builtIn.call(this, renderingOf(this.context).readClock(), ...rest);
      return builtIn.call(this, value instanceof Object && 'iso' in value ? value.iso : value, ...rest);
    });
  }
}

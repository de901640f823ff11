import type { Template } from 'liquidjs';
import { memoize } from '../../../core/memoize.ts';
import { ProblemError } from '../../../core/problems.ts';
import { urlOf } from '../../../core/urls.ts';
import { RENDERING, registerSiteFilters } from '../../theme/filters.ts';
import { createLiquid, liquidProblem } from '../../theme/liquid.ts';
import type { Document } from '../document.ts';
import { registerHtmlFilters } from '../html-filters.ts';
import type { SitePlugins } from '../site-plugins.ts';
import type { MarkdownSetup } from '../types.ts';

export type RenderHook = (template: string, fields: Record<string, unknown>, document: Document) => Promise<string>;

function readClock(): never {
  throw new Error("a hook cannot use 'now', because its result is kept from build to build; use a layout for that");
}

export function createHookEngine({ config, theme }: MarkdownSetup, filters: SitePlugins['filters']): RenderHook {
  const liquid = createLiquid(theme, config.timezone);
  registerHtmlFilters(liquid);
  registerSiteFilters(liquid, config);
  for (const [name, filter] of Object.entries(filters)) liquid.registerFilter(name, filter);
  const parsed = memoize((template: string): Template[] => liquid.parseFileSync(template));

  return async (template, fields, { source, translate }) => {
    const globals = {
      site: { name: config.name, base_url: config.baseUrl, base_path: config.basePath },
      page: { url: urlOf(config, source.path), locale: source.locale, file: source.file },
      [RENDERING]: { translate, readClock },
    };
    try {
      return await liquid.render(parsed(template), fields, { globals });
    } catch (error) {
      throw new ProblemError([liquidProblem(error, theme, template)]);
    }
  };
}

import type { Context, Template } from 'liquidjs';
import { type ReferenceTable, resolveReference } from '../../content/references.ts';
import { memoize } from '../../core/memoize.ts';
import { ProblemError } from '../../core/problems.ts';
import { encodePath } from '../../core/urls.ts';
import { createLiquid, liquidProblem } from '../../theme/liquid.ts';
import { type Translate, translateFilter } from '../../theme/translate.ts';
import type { Document } from '../document.ts';
import { registerHtmlFilters } from '../html-filters.ts';
import type { SitePlugins } from '../site-plugins.ts';
import type { MarkdownSetup } from '../types.ts';
import { type HookName, hookTemplate } from './templates.ts';

export type RenderHook = (name: HookName, fields: Record<string, unknown>, document: Document) => Promise<string>;

const TRANSLATE = Symbol('the language of the document');

function translateIn(context: Context): Translate {
  return (context.globals as { [TRANSLATE]: Translate })[TRANSLATE];
}

/** A hook's own `url` has the base path already. */
function relativeUrl(references: ReferenceTable, url: string): string {
  return url.startsWith(`${references.basePath}/`) ? url : resolveReference(references, '', url).url;
}

export function createHookEngine(
  { config, theme, references }: MarkdownSetup,
  filters: SitePlugins['filters'],
): RenderHook {
  const liquid = createLiquid(theme, config.timezone);
  registerHtmlFilters(liquid);
  liquid.registerFilter('t', function (key: unknown, ...named: unknown[]) {
    return translateFilter(translateIn(this.context), key, named);
  });
  liquid.registerFilter('relative_url', (url: unknown) => relativeUrl(references, String(url ?? '')));
  liquid.registerFilter('absolute_url', (url: unknown) =>
    relativeUrl(references, String(url ?? '')).replace(/^\/(?!\/)/, `${config.origin}/`),
  );
  for (const [name, filter] of Object.entries(filters)) liquid.registerFilter(name, filter);
  const parsed = memoize((template: string): Template[] => liquid.parseFileSync(template));

  return async (name, fields, { source, translate }) => {
    const globals = {
      site: { name: config.name, base_url: config.baseUrl, base_path: config.basePath },
      page: { url: config.basePath + encodePath(source.path), locale: source.locale, file: source.file },
      [TRANSLATE]: translate,
    };
    try {
      return await liquid.render(parsed(hookTemplate(name)), fields, { globals });
    } catch (error) {
      throw new ProblemError([liquidProblem(error, theme, hookTemplate(name))]);
    }
  };
}

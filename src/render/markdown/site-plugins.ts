import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Pluggable, Plugin } from 'unified';
import { isMap } from '../../content/data-file.ts';
import { codeOf, failure, messageOf, type Problem, ProblemError } from '../../core/problems.ts';
import { importFresh } from './plugins/fresh-import.ts';
import { CONFIG_FILE, pluginFiles } from './plugins/plugin-files.ts';

type Filter = (this: unknown, ...values: unknown[]) => unknown;

export interface NamedPlugin {
  /** For messages: `"smartQuotes" (remarkPlugins[0] in site.config.mjs)`. */
  label: string;
  pluggable: Pluggable;
}

export interface SitePlugins {
  remark: NamedPlugin[];
  rehype: NamedPlugin[];
  filters: Record<string, Filter>;
  /** Changes whenever the plugins may have changed. */
  fingerprint: string;
  problems: Problem[];
}

const KEYS = {
  remark: ['remarkPlugins', 'remark'],
  rehype: ['rehypePlugins', 'rehype'],
  filters: ['filters', 'liquidFilters'],
};
const SHAPE =
  'Write: export default { remarkPlugins: [plugin, [plugin, options]], rehypePlugins: [], filters: { name(value) {} } }';

export function hasPlugins({ remark, rehype }: SitePlugins): boolean {
  return remark.length + rehype.length > 0;
}

function misshapen(message: string): ProblemError {
  return failure(message, SHAPE, { file: CONFIG_FILE });
}

function pluginsAt(config: Record<string, unknown>, key: string): NamedPlugin[] {
  const list = config[key] ?? [];
  if (!Array.isArray(list)) throw misshapen(`\`${key}\` must be a list.`);
  return list.flatMap((pluggable: unknown, index): NamedPlugin[] => {
    // `condition && plugin` leaves these behind.
    if (pluggable === false || pluggable === null) return [];
    const plugin: unknown = Array.isArray(pluggable) ? pluggable[0] : pluggable;
    const isPreset = isMap(pluggable) && Array.isArray(pluggable.plugins);
    if (typeof plugin !== 'function' && !isPreset)
      throw misshapen(`\`${key}[${index}]\` is no plugin. Import it, and list the function itself.`);
    const place = `${key}[${index}] in ${CONFIG_FILE}`;
    if (typeof plugin !== 'function') return [{ label: place, pluggable: pluggable as Pluggable }];
    const options: unknown[] = Array.isArray(pluggable) ? pluggable.slice(1) : [];
    // unified would merge two uses of one function into the first.
    const use: Plugin<unknown[]> = function (...given) {
      return plugin.apply(this, given);
    };
    return [{ label: plugin.name ? `"${plugin.name}" (${place})` : place, pluggable: [use, ...options] }];
  });
}

/** The filter, with its name in whatever it throws. */
function namedFilter(name: string, filter: unknown): Filter {
  if (typeof filter !== 'function') throw misshapen(`The filter "${name}" must be a function.`);
  const fail = (error: unknown): never => {
    throw new Error(`the filter "${name}" in ${CONFIG_FILE} failed: ${messageOf(error)}`);
  };
  return function (...values) {
    try {
      const result: unknown = filter.apply(this, values);
      return result instanceof Promise ? result.catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  };
}

function filtersAt(config: Record<string, unknown>, key: string): [string, Filter][] {
  const filters = config[key] ?? {};
  if (!isMap(filters)) throw misshapen(`\`${key}\` must be an object of functions.`);
  return Object.entries(filters).map(([name, filter]) => [name, namedFilter(name, filter)]);
}

/** The default export, and the named ones that are settings. Others are helpers, unless there is nothing else. */
function settingsOf({ default: main, ...named }: Record<string, unknown>): Record<string, unknown> {
  if (main !== undefined && !isMap(main)) throw misshapen('The default export must be an object.');
  const isSetting = (key: string): boolean => Object.values(KEYS).flat().includes(key);
  const unknown = Object.keys(main ?? (Object.keys(named).some(isSetting) ? {} : named)).find((key) => !isSetting(key));
  if (unknown) throw misshapen(`There is no setting \`${unknown}\`.`);
  return { ...named, ...main };
}

function readConfig(exported: Record<string, unknown>): Pick<SitePlugins, 'remark' | 'rehype' | 'filters'> {
  const config = settingsOf(exported);
  return {
    remark: KEYS.remark.flatMap((key) => pluginsAt(config, key)),
    rehype: KEYS.rehype.flatMap((key) => pluginsAt(config, key)),
    filters: Object.fromEntries(KEYS.filters.flatMap((key) => filtersAt(config, key))),
  };
}

function loadProblem(error: unknown): Problem {
  const line = error instanceof Error ? /site\.config\.mjs(?:\?[^:]*)?:(\d+)/.exec(error.stack ?? '')?.[1] : undefined;
  return {
    severity: 'error',
    file: CONFIG_FILE,
    line: line ? Number(line) : undefined,
    message: `${CONFIG_FILE} cannot be loaded: ${messageOf(error)}`,
    hint:
      codeOf(error) === 'ERR_MODULE_NOT_FOUND'
        ? "Check the name. A package must be in the site's package.json, and `npm ci` must run before the build."
        : `\`node ${CONFIG_FILE}\` shows the place.`,
  };
}

function refuseLinkOutside(siteRoot: string): void {
  if (realpathSync(join(siteRoot, CONFIG_FILE)).startsWith(realpathSync(siteRoot) + sep)) return;
  throw failure('This symbolic link leads outside the site.', 'Put the file itself here.', { file: CONFIG_FILE });
}

/** The plugins and filters of `site.config.mjs`. A site without one, or with a broken one, has none. */
export async function loadSitePlugins(siteRoot: string): Promise<SitePlugins> {
  const files = pluginFiles(siteRoot);
  const none: SitePlugins = { remark: [], rehype: [], filters: {}, fingerprint: files.fingerprint, problems: [] };
  if (files.modules.length === 0) return none;
  try {
    refuseLinkOutside(siteRoot);
    return { ...none, ...readConfig(await importFresh(files)) };
  } catch (error) {
    return { ...none, problems: error instanceof ProblemError ? error.problems : [loadProblem(error)] };
  }
}

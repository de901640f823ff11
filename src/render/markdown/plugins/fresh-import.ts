import { realpathSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { lazy } from '../../../core/memoize.ts';
import type { PluginFiles } from './plugin-files.ts';

const QUERY = '?site-config=';

/** Node never forgets a module, so a new version needs a new URL; this hands the query on to relative imports. */
const HAND_ON_QUERY = `
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const at = context.parentURL?.indexOf('${QUERY}') ?? -1;
  if (at < 0 || !specifier.startsWith('.') || resolved.url.includes('?')) return resolved;
  return { ...resolved, url: resolved.url + context.parentURL.slice(at) };
}`;

/** It starts a thread, so only a process that sees the files change pays for it. */
const registerHook = lazy(() => register(`data:text/javascript,${encodeURIComponent(HAND_ON_QUERY)}`));

const firstVersions = new Map<string, string>();

/** Imports the configuration as it is on disk now, with the site's files that it imports. */
export async function importFresh({ modules, fingerprint }: PluginFiles): Promise<Record<string, unknown>> {
  const url = pathToFileURL(modules[0] ?? '').href;
  if (!firstVersions.has(url)) firstVersions.set(url, fingerprint);
  if (firstVersions.get(url) === fingerprint) return import(url);
  registerHook();
  const { cache } = createRequire(url);
  for (const path of modules) delete cache[realpathSync(path)];
  return import(url + QUERY + fingerprint);
}

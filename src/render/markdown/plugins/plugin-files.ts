import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fingerprint, sha256 } from '../../../core/hash.ts';

export const CONFIG_FILE = 'site.config.mjs';

export interface PluginFiles {
  /** Absolute paths, the configuration's first. None for a site without one. */
  modules: string[];
  /** Changes whenever the plugins may have changed. Empty for a site without them. */
  fingerprint: string;
}

/** Any quoted relative path, which finds `import`, `require` and `new URL(…, import.meta.url)` alike. */
const RELATIVE_PATH = /['"`](\.\.?\/[^'"`\n\0?#]{1,200})/g;
/** `require` needs no extension. */
const ENDINGS = ['', '.js', '.json', '/index.js'];
const SCRIPT = /\.[cm]?[jt]s$/;
const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

function filesNamedIn(script: string): string[] {
  return [...readFileSync(script, 'utf8').matchAll(RELATIVE_PATH)]
    .map(([, path = '']) => ENDINGS.map((ending) => resolve(dirname(script), path + ending)).find(isFile))
    .filter((path) => path !== undefined);
}

/** Those of the nearest folder that has any, since a site may be a part of a larger repository. */
function lockfilesOver(folder: string): string[] {
  const found = LOCKFILES.map((name) => join(folder, name)).filter(isFile);
  return found.length > 0 || dirname(folder) === folder ? found : lockfilesOver(dirname(folder));
}

/** What `site.config.mjs` is made of, found without running it. */
export function pluginFiles(siteRoot: string): PluginFiles {
  const config = resolve(siteRoot, CONFIG_FILE);
  if (!isFile(config)) return { modules: [], fingerprint: '' };
  const modules = new Set([config]);
  for (const path of modules) {
    if (SCRIPT.test(path)) for (const named of filesNamedIn(path)) modules.add(named);
  }
  const packages = [join(siteRoot, 'package.json'), ...lockfilesOver(resolve(siteRoot))].filter(isFile);
  const hashes = [...modules, ...packages].map((path) => [relative(siteRoot, path), sha256(readFileSync(path))]);
  return { modules: [...modules], fingerprint: fingerprint(hashes) };
}

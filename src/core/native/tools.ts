import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Pagefind from 'pagefind';
import type Sharp from 'sharp';
import { lazy } from '../memoize.ts';
import { packagePath } from '../package-files.ts';
import { failure } from '../problems.ts';
import type { OnProgress } from '../progress.ts';
import { type InstallOptions, install, installationFolder, isInstalled } from './install.ts';
import { hasTool, lockedTool, platformName, type ToolName } from './packages.ts';
import type { NativeTools, Satteri } from './types.ts';

export interface InstallableTools extends NativeTools {
  /** Installs now what first use would install. */
  prepare(): Promise<void>;
}

/** Whether an ordinary import from this package would find the tool, whole and in the locked version. */
function isResolvable(name: ToolName): boolean {
  const candidates = createRequire(packagePath('native/load.mjs')).resolve.paths(name) ?? [];
  const modules = candidates.find((folder) => folder.endsWith('node_modules') && existsSync(join(folder, name)));
  // pnpm links a package into place, and keeps its dependencies beside the real folder.
  return modules !== undefined && hasTool(join(realpathSync(join(modules, name)), '..'), name);
}

/** The copies installed with this package, or else ones that first use installs in `folder`. */
export function nativeTools(options: InstallOptions & { onProgress?: OnProgress }): InstallableTools {
  const installed = lazy(async () => {
    const installation = installationFolder(options.folder);
    if (!isInstalled(installation)) {
      options.onProgress?.({ task: 'Installing sharp and Pagefind' });
      await install(options);
    }
    return installation;
  });
  const locate = async (name: ToolName): Promise<string> => (isResolvable(name) ? packagePath('native') : installed());

  async function load<Module>(name: ToolName): Promise<Module> {
    if (lockedTool(name).binaries.length === 0) {
      throw failure(`${name} has no binary for ${platformName()}.`, 'Build on a 64-bit system, and deploy from there.');
    }
    const loader = await import(pathToFileURL(join(await locate(name), 'load.mjs')).href);
    return loader.load(name);
  }

  /** It is installed along with Pagefind, never for its own sake. */
  async function loadSatteri(): Promise<Satteri | undefined> {
    if (isResolvable('satteri')) return load('satteri');
    const isInstalledToo = !isResolvable('pagefind') && hasTool(join(await installed(), 'node_modules'), 'satteri');
    return isInstalledToo ? load('satteri') : undefined;
  }

  return {
    satteri: lazy(() => loadSatteri().catch(() => undefined)),
    sharp: lazy(async () => (await load<{ default: typeof Sharp }>('sharp')).default),
    pagefind: lazy(() => load<typeof Pagefind>('pagefind')),
    prepare: async () => void (await Promise.all([locate('sharp'), locate('pagefind')])),
  };
}

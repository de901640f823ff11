import { isBuiltin } from 'node:module';
import { ROOT } from '../project.mjs';

/** What every esbuild run shares. */
export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  outdir: 'dist',
  write: false,
  metafile: true,
  // The licences are gathered in one file instead.
  legalComments: 'none',
  // Keeps paths relative when node_modules is a link.
  preserveSymlinks: true,
  logLevel: 'error',
};

/** `@actions/core` becomes `actions-core`. */
export function slug(text) {
  return text
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    .join('-');
}

export function isPackageImport(specifier) {
  return !/^[./]/.test(specifier) && !isBuiltin(specifier);
}

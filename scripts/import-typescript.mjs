import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { ROOT } from './project.mjs';

/** Imports one of the project's TypeScript files, which Node 20 cannot do by itself. `alias` is esbuild's. */
export async function importTypeScript(file, alias) {
  // Two folders down, like the source, so that it finds the project's files and packages.
  const outfile = join(ROOT, '.local/scripts', `${process.pid}-${basename(file)}.mjs`);
  const entryPoints = [join(ROOT, file)];
  await build({ entryPoints, outfile, alias, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(outfile);
  }
}

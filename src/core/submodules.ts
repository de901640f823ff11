import { existsSync, readdirSync } from 'node:fs';
import { readFile, readlink } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { ask, checkoutAround, gitIn } from './git.ts';
import { ProblemError } from './problems.ts';
import { isWithin, overlap, SOURCE_FOLDERS } from './source-folders.ts';

export interface Submodule {
  folder: string;
  /** Whether the site's own folders reach into it, by a symbolic link too. */
  isSource: boolean;
}

/** For where git cannot say. Without git, `actions/checkout` unpacks an archive, whose submodules are empty folders. */
async function declaredSubmodules(root: string): Promise<string[]> {
  const text = await readFile(join(root, '.gitmodules'), 'utf8').catch(() => '');
  return [...text.matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)].map(([, path = '']) => resolve(root, path));
}

/** The submodules of the checkout at `root` that lie in `site`, or hold it. */
export async function submodulesOf(root: string, site: string): Promise<Submodule[]> {
  const index = await ask(gitIn(root), 'ls-files', '--stage', '-z');
  const withMode = (mode: string): string[] =>
    (index ?? '')
      .split('\0')
      .flatMap((line) => (line.startsWith(mode) ? join(root, line.slice(line.indexOf('\t') + 1)) : []));
  const sources = SOURCE_FOLDERS.map((name) => join(site, name));
  const links = withMode('120000').filter((link) => sources.some((source) => isWithin(link, source)));
  for (const link of links) sources.push(resolve(dirname(link), await readlink(link).catch(() => link)));
  return (index === undefined ? await declaredSubmodules(root) : withMode('160000'))
    .filter((folder) => overlap(folder, site))
    .map((folder) => ({ folder, isSource: sources.some((source) => overlap(source, folder)) }));
}

async function emptySubmodules(root: string, site: string): Promise<string[]> {
  const empty: string[] = [];
  for (const { folder, isSource } of await submodulesOf(root, site)) {
    if (!isSource) continue;
    if (existsSync(join(folder, '.git'))) empty.push(...(await emptySubmodules(folder, site)));
    else if (existsSync(folder) && readdirSync(folder).length === 0) empty.push(folder);
  }
  return empty;
}

/** An empty submodule looks like an empty folder, and the build would go on without its layouts or posts. */
export async function refuseEmptySubmodules(site: string): Promise<void> {
  const root = checkoutAround(resolve(site)) ?? checkoutAround(resolve(site), '.gitmodules');
  const empty = root ? await emptySubmodules(root, resolve(site)) : [];
  if (empty.length === 0) return;
  throw new ProblemError(
    empty.map((folder) => ({
      severity: 'error',
      message: `The submodule ${relative(site, folder) || folder} is not checked out, so the site would lack its files.`,
      hint: 'Run `git submodule update --init --recursive`. In a workflow, give `actions/checkout` the input `submodules: recursive`.',
    })),
  );
}

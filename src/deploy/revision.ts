import { runProgram } from '../core/run-program.ts';
import type { Revision } from './types.ts';

/** Only the raw format names the parents that a shallow checkout lacks. */
const LOG = ['log', '--max-count=20', '--format=raw', '--no-color', '--no-show-signature'];

/** The commit that `folder` has checked out. There is none without git, a repository or a first commit. */
export async function readRevision(folder: string): Promise<Revision | undefined> {
  const log = await runProgram('git', ['-C', folder, ...LOG]).catch(() => '');
  const commit = /^commit (\w+)/.exec(log)?.[1];
  const seconds = /\ncommitter [^\n]*> (\d+) /.exec(log)?.[1];
  const ancestors = [...new Set(log.match(/(?<=\nparent )\w+/g))];
  return commit ? { commit, committedAt: Number(seconds) * 1000 || undefined, ancestors } : undefined;
}

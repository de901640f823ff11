import type { Revision } from '../deploy/types.ts';
import { runProgram } from './run-program.ts';

/** The commit that `folder` has checked out. There is none without git, a repository or a first commit. */
export async function readRevision(folder: string): Promise<Revision | undefined> {
  const args = ['-C', folder, 'log', '-1', '--no-show-signature', '--format=%H %ct'];
  const [commit, seconds] = (await runProgram('git', args).catch(() => '')).trim().split(' ');
  return commit ? { commit, committedAt: Number(seconds) * 1000 } : undefined;
}

// Asks GitHub whether a run's commit is still the tip of its branch.
import { join, posix } from 'node:path';
import { type Git, gitIn, shortCommit } from '../../core/git.ts';
import { fingerprint } from '../../core/hash.ts';
import { SOURCE_FOLDERS } from '../../core/source-folders.ts';
import { ASKING_SECONDS, readRevision, readTip, shortRef, unanswered } from '../../deploy/revision.ts';
import type { Revision, Standing } from '../../deploy/types.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';
import { gitWithAccess, retrying } from './remote.ts';
import type { Source } from './source.ts';

const HISTORY_DEPTH = 50;
/** The words in a commit that keep GitHub from starting a run, and the committer of pushes that start none. */
const STARTS_NO_RUN =
  /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$|^committer github-actions\b/im;

/**
 * Whether this run has to stand in for the run that `tip` will not get. It may, if it only moves the site forward:
 * the tip descends from its commit, and nothing later is live.
 */
async function standsIn(git: Git, job: Job, source: Source, tip: string, live: Partial<Revision>): Promise<boolean> {
  const { repository, ref = '', fetched = source.revision.commit } = source;
  await git('fetch', '--quiet', '--no-tags', `--depth=${HISTORY_DEPTH}`, '--filter=blob:none', 'origin', tip);
  if (!(await git('rev-list', tip)).includes(fetched)) return false;
  if (live.commit && (await git('rev-list', `${fetched}..${tip}`)).includes(live.commit)) return false;

  const { runner } = job;
  const watched = [runner.ref, runner.followedRun?.ref].map((name) => name && shortRef(name));
  if (repository.toLowerCase() !== runner.repository.toLowerCase() || !watched.includes(shortRef(ref))) return true;
  if (STARTS_NO_RUN.test(await git('cat-file', 'commit', tip))) return true;
  // A `paths` filter may pass over a push that leaves the site as it is. A `deploy` job may not know the site's path.
  const changed = (await git('diff-tree', '-r', '-z', '--name-only', fetched, tip)).split('\0');
  const isSource = (part: string): boolean => [...SOURCE_FOLDERS, 'site.config.mjs'].includes(part);
  const isSubmodule = (file: string): boolean => `${posix.normalize(job.siteInRepository)}/`.startsWith(`${file}/`);
  return !changed.some((file) => file.split('/').some(isSource) || isSubmodule(file));
}

function superseded(ref: string, tip: string, live: Partial<Revision>): Standing {
  const isLive = tip === live.commit;
  const cure = isLive ? '' : "The tip's own run publishes it. If it has none, start the workflow by hand. ";
  return {
    is: 'superseded',
    reason: `the tip of ${shortRef(ref)} is now ${shortCommit(tip)}, which is ${isLive ? 'live' : 'not live'}`,
    hint: `${cure}Use \`force\` to deploy this commit anyway.`,
  };
}

export async function standingOf(job: Job, source: Source, live: Partial<Revision>): Promise<Standing> {
  const { revision, repository, ref, fetched, wasTip, isOfRun } = source;
  if (ref === undefined) return { is: 'tip' };
  if (isOfRun && !ref.startsWith('refs/heads/')) {
    return wasTip
      ? { is: 'tip' }
      : { is: 'unknown', reason: 'The run is not on a branch, so there is no tip to ask for.' };
  }
  const signal = AbortSignal.any([job.signal, AbortSignal.timeout(ASKING_SECONDS * 1000)]);
  const folder = join(job.runner.temp, `history-${fingerprint(repository).slice(0, 12)}`);
  const git = gitWithAccess(folder, { ...job.access, signal });
  let tip: string;
  try {
    await git('init', '--quiet', '--bare');
    await git('config', 'remote.origin.url', `${job.access.serverUrl}/${repository}`);
    tip = await retrying(() => readTip(git, 'origin', ref), signal).catch(async (error: unknown) => {
      // An earlier step's checkout may hold a key or a token that ours is not.
      if (job.checkout || (await readRevision(job.site))?.commit !== revision.commit) throw error;
      return readTip(gitIn(job.site, process.env, signal), 'origin', ref).catch(() => Promise.reject(error));
    });
  } catch (error) {
    job.signal.throwIfAborted();
    return wasTip ? { is: 'tip' } : unanswered(error);
  }
  if (tip === revision.commit || tip === fetched) return { is: 'tip' };
  if (tip === live.commit || !(await standsIn(git, job, source, tip, live).catch(() => false))) {
    job.signal.throwIfAborted();
    return superseded(ref, tip, live);
  }
  log(`The tip of ${shortRef(ref)} is now ${shortCommit(tip)}. It may get no run of its own, so this one goes on.`);
  return { is: 'tip' };
}

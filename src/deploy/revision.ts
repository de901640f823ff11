import { ask, type Git, gitIn, shortCommit } from '../core/git.ts';
import { messageOf } from '../core/problems.ts';
import { descendsFrom } from './history.ts';
import type { ReleaseOptions, Revision, Standing } from './types.ts';

/** Only the raw format names the parents that a shallow checkout lacks. */
const LOG = ['log', '--max-count=20', '--format=raw', '--no-color', '--no-show-signature'];
/** How long a repository may take to name its tip. The host is locked meanwhile. */
export const ASKING_SECONDS = 20;

/** The commit that `folder` has checked out. There is none without git, a repository or a first commit. */
export async function readRevision(folder: string): Promise<Revision | undefined> {
  const log = (await ask(gitIn(folder), ...LOG)) ?? '';
  const commit = /^commit (\w+)/.exec(log)?.[1];
  return commit ? { commit, ancestors: [...new Set(log.match(/(?<=\nparent )\w+/g))] } : undefined;
}

export function shortRef(ref: string): string {
  return ref === 'HEAD' ? 'the default branch' : ref.replace(/^refs\/(?:heads|tags)\//, '');
}

export class NoSuchRef extends Error {}

/** The commit that `ref` names in `remote` now. As in `git fetch`, a tag comes before a branch of the same name. */
export async function readTip(git: Git, remote: string, ref: string): Promise<string> {
  const names = [ref, `refs/${ref}`, `refs/tags/${ref}`, `refs/heads/${ref}`].flatMap((name) => [`${name}^{}`, name]);
  const lines = (await git('ls-remote', '--', remote, ...names)).split('\n').map((line) => line.split('\t'));
  const [tip] = names.flatMap((name) => lines.find((line) => line[1] === name)?.[0] ?? []);
  if (!tip) throw new NoSuchRef(`${shortRef(ref)} no longer exists.`);
  return tip;
}

export function unanswered(error: unknown): Standing {
  const said = error instanceof Error && error.name === 'AbortError' ? 'it took too long.' : messageOf(error);
  return { is: 'unknown', reason: `The repository did not name its tip: ${said.replace(/^fatal: /, '')}` };
}

/**
 * For a person's own clone. What they have not pushed is theirs to publish, but a clone that is only behind its
 * upstream branch must not undo what is live.
 */
async function standingOfClone(git: Git, revision: Revision, live: Partial<Revision>): Promise<Standing> {
  if (!live.commit || live.commit === revision.commit || descendsFrom(revision, live)) return { is: 'unknown' };
  const branch = await ask(git, 'symbolic-ref', '--quiet', 'HEAD');
  if (!branch) return { is: 'unknown', reason: 'The checkout is on no branch.' };
  const upstream = await git('for-each-ref', '--format=%(upstream:remotename) %(upstream:remoteref)', branch);
  const [remote, ref] = upstream.split(' ');
  if (!remote || !ref || (await ask(git, 'rev-list', '--count', '@{upstream}..HEAD')) !== '0') return { is: 'tip' };
  const tip = await readTip(git, remote, ref);
  if (tip === revision.commit) return { is: 'tip' };
  const reason = `the tip of ${shortRef(ref)} on ${remote} is ${shortCommit(tip)}`;
  return { is: 'superseded', reason, hint: 'Pull or push first, or use --force to deploy it anyway.' };
}

/** What the command knows of the clone that holds `site`. */
export async function readClone(site: string): Promise<Pick<ReleaseOptions, 'revision' | 'standing'>> {
  const revision = await readRevision(site);
  if (!revision) return {};
  const git = (): Git => gitIn(site, process.env, AbortSignal.timeout(ASKING_SECONDS * 1000));
  return { revision, standing: (live) => standingOfClone(git(), revision, live).catch(unanswered) };
}

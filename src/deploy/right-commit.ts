// Decides whether a run's commit is the one that should be live.
import { type Manifest, serializeManifest } from '../core/build.ts';
import { shortCommit } from '../core/git.ts';
import { sha256 } from '../core/hash.ts';
import { failure, type Problem } from '../core/problems.ts';
import { hasSameFiles } from './changes.ts';
import { descendsFrom, heldReleases, liveRecord, type ReleaseRecord, rankOf, withKnownAncestors } from './history.ts';
import type { HostState } from './host/state.ts';
import type { DeployResult, ReleaseOptions } from './types.ts';

export interface Verdict {
  /** Set when the run is to deploy nothing. */
  skipped?: DeployResult['skipped'];
  problems: Problem[];
  /** What to add to the live release's record if no file changes. */
  note?: ReleaseRecord;
}

export async function judgeCommit(state: HostState, manifest: Manifest, options: ReleaseOptions): Promise<Verdict> {
  const { revision, force } = options;
  if (force) return { problems: [], note: noteFor(state, options, true) };
  const hold = options.isScheduled ? findHold(state, manifest, options) : undefined;
  if (hold) return { skipped: 'held', problems: [hold] };
  if (!revision) return { problems: [] };

  const live = liveRecord(state);
  const ours = `Commit ${shortCommit(revision.commit)} was not deployed`;
  const standing = (await options.standing?.(live)) ?? { is: 'unknown' };
  if (standing.is === 'tip') return { problems: [], note: noteFor(state, options, true) };
  if (standing.is === 'superseded') {
    const message = `${ours}: ${standing.reason}.`;
    return { skipped: 'superseded', problems: [{ severity: 'warning', message, hint: standing.hint }] };
  }

  const { reason } = standing;
  if (descendsFrom(live, revision)) {
    if (hasSameFiles(state.manifest, manifest)) return { problems: [] };
    // A late run looks just like a branch that was reset, and either guess could leave the wrong site live.
    throw failure(
      `${ours}: the live commit ${shortCommit(live.commit ?? '')} comes after it, and may or may not have been withdrawn.${reason ? ` ${reason}` : ''}`,
      'If this commit should be live, use `force`.',
    );
  }
  const isInOrder = !live.commit || live.commit === revision.commit || descendsFrom(revision, live);
  const message = `Commit ${shortCommit(revision.commit)} is taken to be the newest. ${reason}`;
  return {
    problems: reason && !isInOrder ? [{ severity: 'notice', message }] : [],
    note: noteFor(state, options, false),
  };
}

/** A release without a commit is known by its manifest's digest, which ends its id. */
function findHold(state: HostState, manifest: Manifest, { revision }: ReleaseOptions): Problem | undefined {
  const held = heldReleases(state).findLast(({ id, commit }) =>
    commit && revision ? commit === revision.commit : sha256(serializeManifest(manifest)).startsWith(id.slice(-8)),
  );
  if (!held) return undefined;
  const what = revision ? `Commit ${shortCommit(revision.commit)}` : 'This build';
  return {
    severity: 'notice',
    message: `${what} was not deployed: its release ${held.id} was rolled back, and a scheduled run does not undo a rollback.`,
    hint: 'A new commit, a manual rebuild or `force` publishes again. Until then, scheduled posts wait too.',
  };
}

/** Another commit, such as a revert, may give the very files that are live. It ends a hold as a new release would. */
function noteFor(state: HostState, { revision }: ReleaseOptions, isTip: boolean): ReleaseRecord | undefined {
  const live = liveRecord(state);
  const newest = heldReleases(state).at(-1);
  if (!revision || (revision.commit === live.commit && !(newest && isTip))) return undefined;
  const supersedes = newest ? rankOf(state, newest.id) : live.supersedes;
  return { ...withKnownAncestors(revision, live), previous: live.previous, rank: live.rank, supersedes };
}

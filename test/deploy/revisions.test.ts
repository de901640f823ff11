import { expect, test } from 'vitest';
import { readRevision } from '../../src/deploy/revision.ts';
import { tempFolder } from '../support/folders.ts';
import { git } from '../support/git.ts';
import { version } from './builds.ts';
import { deploy, expectLive, localHost } from './helpers.ts';

/** A line of commits from the given years, each as a whole and as a shallow checkout sees it. */
async function commitsOf(...years) {
  const folder = tempFolder();
  git(folder, ['init']);
  const seen = [];
  for (const year of years) {
    git(folder, ['commit', '--allow-empty', '-m', 'parent of none'], { GIT_COMMITTER_DATE: `${year}-01-01T00:00:00Z` });
    const clone = tempFolder();
    git(clone, ['clone', '--depth=1', `file://${folder}`, '.']);
    seen.push({ whole: await readRevision(folder), shallow: await readRevision(clone) });
  }
  return seen;
}

const [first, second, third] = await commitsOf(2026, 2026, 2026);

test('a checkout tells its commit, time and ancestors; a shallow one still knows its parent', () => {
  expect(third.whole).toEqual({
    commit: expect.stringMatching(/^[0-9a-f]{40}$/),
    committedAt: Date.parse('2026-01-01'),
    ancestors: [second.whole.commit, first.whole.commit],
  });
  expect(third.shallow).toEqual({ ...third.whole, ancestors: [second.whole.commit] });
});

test.each([
  ['a whole checkout', [third.whole]],
  ['shallow checkouts', [second.shallow, third.shallow]],
])('an ancestor from the same second does not replace what came from %s', async (_kind, revisions) => {
  const host = localHost();
  for (const [index, revision] of revisions.entries()) await deploy(host, version(index + 2), { revision });
  const { changed, problems } = await deploy(host, version(1), { revision: first.shallow });
  expect([changed, problems[0].message]).toEqual([false, expect.stringContaining('older than the live commit')]);
});

test('a commit replaces its parent, even one that a wrong clock dated in the future', async () => {
  const [parent, child] = await commitsOf(2036, 2026);
  const host = localHost();
  await deploy(host, version(1), { revision: parent.shallow });
  await deploy(host, version(2), { revision: child.shallow });
  await deploy(host, version(1), { revision: parent.shallow });
  expectLive(host.path, version(2));
});

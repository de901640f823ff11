import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Connection } from '../../src/deploy/connection.ts';
import { heldReleases } from '../../src/deploy/history.ts';
import { readState } from '../../src/deploy/host/state.ts';
import { readClone, readRevision } from '../../src/deploy/revision.ts';
import { tempFolder } from '../support/folders.ts';
import { git, makeRepository } from '../support/git.ts';
import { version } from './builds.ts';
import { deploy, expectLive, failureOf, localHost, rollback } from './helpers.ts';

const sha = (number) => String(number).repeat(40);
const revision = (number) => ({ commit: sha(number), ancestors: [sha(number - 1)] });
const tip = (number, more) => ({ revision: revision(number), standing: async () => ({ is: 'tip' }), ...more });
const daily = (number) => tip(number, { isScheduled: true });

test('a checkout tells its commit and ancestors; a shallow one still knows its parent', async () => {
  const { clone, push } = makeRepository(tempFolder(), 'blog');
  const [first, second, third] = [push({}), push({}), push({})];
  const shallow = tempFolder();
  git(shallow, ['clone', '--depth=1', `file://${clone}`, '.']);
  expect(await readRevision(clone)).toEqual({ commit: third, ancestors: [second, first] });
  expect(await readRevision(shallow)).toEqual({ commit: third, ancestors: [second] });
});

test('the repository is asked under the lock', async () => {
  const host = localHost();
  const locked = [];
  const standing = async () => {
    locked.push(existsSync(join(host.path, '.site-action/lock')));
    return { is: 'tip' };
  };
  await deploy(host, version(1), tip(1, { standing }));
  expect(locked).toEqual([true]);
});

test('with no answer, an ancestor of the live commit fails, even of one that changed no file', async () => {
  const host = localHost();
  for (const number of [1, 2, 3]) await deploy(host, version(1), { revision: revision(number) });
  expect(await failureOf(deploy(host, version(2), { revision: revision(1) }))).toContain(
    'Commit 1111111 was not deployed: the live commit 3333333 comes after it',
  );
  await deploy(host, version(2), { revision: revision(1), force: true });
  expectLive(host.path, version(2));
});

describe('a rollback', () => {
  async function rolledBack(options = tip) {
    const host = localHost();
    const made = [await deploy(host, version(1), options(1)), await deploy(host, version(2), options(2))];
    await rollback(host);
    return [host, ...made.map(({ release }) => release)];
  }
  async function held(host) {
    const connection = new Connection({ ...host, owner: 'a test' });
    const state = await connection.use((opened) => readState(opened, { manifestText: '' }));
    await connection.close();
    return heldReleases(state);
  }

  test('holds against the same commit, even when a scheduled post has come due', async () => {
    const [host, , second] = await rolledBack();
    for (const dryRun of [true, false]) {
      expect(await deploy(host, version(3), { ...daily(2), dryRun })).toMatchObject({ skipped: 'held', dryRun });
    }
    expect(await held(host)).toEqual([{ id: second, commit: sha(2) }]);
    expectLive(host.path, version(1));
  });

  test("holds with the released version's records, whatever their dates", async () => {
    const [host] = await rolledBack();
    const folder = join(host.path, '.site-action/records');
    for (const [at, id] of readdirSync(folder).sort().entries()) {
      writeFileSync(join(folder, id), `${JSON.stringify({ format: 1, ...revision(at + 1), committedAt: 9e12 })}\n`);
    }
    expect((await deploy(host, version(2), daily(2))).skipped).toBe('held');
    await deploy(host, version(3), { revision: revision(7), isScheduled: true });
    expectLive(host.path, version(3));
  });

  test('of a release without a commit holds against the same build only', async () => {
    const [host] = await rolledBack(() => ({}));
    expect((await deploy(host, version(2), daily(2))).skipped).toBe('held');
    expect((await deploy(host, version(3), { isScheduled: true })).changed).toBe(true);
  });

  test.each([
    ['a new commit', daily(3)],
    ['a rebuild', tip(2)],
    ['force', { ...daily(2), force: true }],
  ])('ends with %s', async (_name, options) => {
    const [host] = await rolledBack();
    await deploy(host, version(2), options);
    expectLive(host.path, version(2));
    expect(await held(host)).toEqual([]);
  });

  test('ends with a revert that changes no file, and holds again when it is repeated', async () => {
    const [host, first, second] = await rolledBack();
    expect((await deploy(host, version(1), tip(3))).changed).toBe(false);
    expect(await held(host)).toEqual([]);
    await rollback(host, { release: second });
    expect(await held(host)).toEqual([]);
    await rollback(host, { release: first });
    expect(await held(host)).toMatchObject([{ id: second }]);
  });
});

describe("publishing from a person's clone", () => {
  /** Two pushed commits, both published. The second is dated far ahead. */
  async function published() {
    const { clone, push } = makeRepository(tempFolder(), 'blog');
    const host = localHost();
    const publish = async (number, folder = clone) => deploy(host, version(number), await readClone(folder));
    push({});
    const behind = tempFolder();
    git(behind, ['clone', git(clone, ['remote', 'get-url', 'origin']), '.']);
    git(clone, ['commit', '--allow-empty', '-m', 'Ahead'], { GIT_COMMITTER_DATE: '2090-01-01T00:00:00Z' });
    git(clone, ['push', '--set-upstream', 'origin', 'main']);
    await publish(2);
    return { clone, behind, host, publish };
  }

  test('deploys an amended commit with an earlier date, pushed or not', async () => {
    const { clone, publish } = await published();
    git(clone, ['commit', '--amend', '--allow-empty', '-m', 'Amended']);
    expect((await publish(3)).changed).toBe(true);
  });

  test.each([
    ['a force-push', ['push', '--force']],
    ['no upstream', ['remote', 'remove', 'origin']],
  ])('deploys a reset branch, with %s', async (_name, command) => {
    const { clone, publish } = await published();
    git(clone, ['reset', '--hard', 'HEAD~']);
    git(clone, command);
    expect((await publish(1)).changed).toBe(true);
  });

  test('deploys nothing from a clone that is behind, and fails when it cannot ask', async () => {
    const { behind, host, publish } = await published();
    expect(await publish(1, behind)).toMatchObject({
      skipped: 'superseded',
      problems: [{ message: expect.stringContaining('the tip of main on origin is') }],
    });
    git(behind, ['remote', 'set-url', 'origin', tempFolder()]);
    expect(await failureOf(publish(1, behind))).toContain('The repository did not name its tip');
    expectLive(host.path, version(2));
  });
});

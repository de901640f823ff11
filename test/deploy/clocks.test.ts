import { statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { startSshd } from '../support/sshd.ts';
import { version } from './builds.ts';
import { deploy, expectLive, releases, remoteHost, rollback, scripts } from './helpers.ts';

const sshd = await startSshd();
afterAll(() => sshd.stop());
afterEach(() => vi.useRealTimers());

const YEAR = 365 * 86_400_000;

/** Deploys while the two clocks are so many years off. */
async function deployWith(host, number, { runner = 0, pi = 0 }, options = {}) {
  sshd.onLogin(`PATH=${scripts({ date: `echo ${Math.floor((Date.now() + pi * YEAR) / 1000)}` })}:$PATH`);
  vi.setSystemTime(Date.now() + runner * YEAR);
  const { release } = await deploy(host, version(number), options);
  vi.useRealTimers();
  sshd.onLogin('');
  return release;
}

const secondsAhead = ({ path }) => (statSync(join(path, 'current/public/index.html')).mtimeMs - Date.now()) / 1000;
const listed = async (host) => (await releases(host)).map(({ id }) => id).reverse();

test('one wrong clock puts no release in the future, nor out of order', async () => {
  const host = remoteHost(sshd);
  const ids = [];
  for (const clocks of [{ runner: 3 }, { pi: 3 }, { runner: -3 }, { pi: -3 }, {}]) {
    ids.push(await deployWith(host, ids.length, clocks));
    expect(secondsAhead(host)).toBeLessThan(60);
  }
  expect(await listed(host)).toEqual(ids);
});

test('after a release that is dated in the future, later ones are dated today and still come after it', async () => {
  const host = remoteHost(sshd);
  const commit = (number) => ({ revision: { commit: `${number}`.repeat(40) }, keepReleases: 3 });
  const future = await deployWith(host, 1, { runner: 3, pi: 3 });
  expect(secondsAhead(host)).toBeGreaterThan(1e7);
  const ids = [future, await deployWith(host, 2, {}, commit(2))];
  expect(Math.abs(secondsAhead(host))).toBeLessThan(600);
  // A commit that changes nothing adds to the release's record.
  await deploy(host, version(2), commit(3));
  expect(await listed(host)).toEqual(ids);

  expect(await rollback(host)).toMatchObject({ release: future });
  expect(await deploy(host, version(2), { ...commit(3), isScheduled: true })).toMatchObject({ skipped: 'held' });
  for (const number of [4, 5]) ids.push(await deployWith(host, number, {}, commit(number)));
  expect(await listed(host)).toEqual(ids.slice(1));
  await rollback(host);
  expectLive(host.path, version(4));
});

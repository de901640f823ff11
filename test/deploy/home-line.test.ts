import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { startNginx } from '../support/nginx.ts';
import { until } from '../support/ports.ts';
import { makeKey, startSshd } from '../support/sshd.ts';
import { makeBuild, version } from './builds.ts';
import { deploy, expectLive, failureOf, releaseFolders, remoteHost, withSession } from './helpers.ts';
import { startRelay, through } from './relay.ts';

vi.mock('node:dns/promises', { spy: true });

const sshd = await startSshd();
afterAll(() => sshd.stop());
afterEach(() => {
  vi.mocked(lookup).mockReset();
  vi.useRealTimers();
});

/** A new target behind a relay. `tasks` gathers what the runs announce, after `onTask` has seen it. */
async function behindRouter({ onChunk, onTask = () => {} } = {}) {
  const relay = await startRelay(sshd.port, onChunk);
  onTestFinished(() => relay.stop());
  const tasks = [];
  const onProgress = ({ task }) => {
    onTask(task, relay);
    tasks.push(task);
  };
  return { relay, tasks, host: { ...remoteHost(sshd), ...through(relay, sshd), onProgress } };
}

const secondsWaited = (tasks) => tasks.reduce((sum, task) => sum + Number(/again in (\S+) s/.exec(task)?.[1] ?? 0), 0);

describe("a router's restart of two minutes is survived", () => {
  test.each([
    'the first connection',
    'Taking the lock',
    'Uploading',
    'Verifying the files',
    'Switching',
    'Checking health',
    'Pruning',
  ])('at %s', async (step) => {
    let isDue = false;
    const restart = () => {
      isDue = false;
      relay.isDown = true;
      relay.drop();
    };
    const { relay, tasks, host } = await behindRouter({
      onTask(task) {
        // A moment later, so that the step's request has reached the host.
        if (isDue && task === step) relay.afterNextChunk(restart);
        if (secondsWaited(tasks) >= 120) relay.isDown = false;
      },
    });
    const nginx = await startNginx({ target: host.path, user: sshd.account });
    onTestFinished(nginx.stop);
    Object.assign(host, { nginxCommand: nginx.command, healthUrl: nginx.url });
    const first = await deploy(host, version(1));
    isDue = true;
    if (step === 'the first connection') restart();

    expect(await deploy(host, version(2))).toMatchObject({ changed: true, previousRelease: first.release });
    expect(secondsWaited(tasks)).toBeGreaterThanOrEqual(120);
    expectLive(host.path, version(2));
    expect(releaseFolders(host.path)).toHaveLength(2);
    await until(async () => (await nginx.get('/version')).body === '002', 'the new includes');
    // Its own lock is taken back in the first few rounds, not after the minute in which a silent run loses it.
    expect(tasks.filter((task) => task === 'Taking our lock back').length).toBeLessThan(8);
    expect(tasks.filter((task) => task.startsWith('Waiting'))).toEqual([]);
  });
});

test('a line that goes silent during the health check does not fail the release', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const { relay, host } = await behindRouter({
    async onTask(task) {
      if (task !== 'Checking health' || relay.connections > 1) return;
      relay.freeze();
      // Each request runs out of time, and the check out of patience, before the line is given up.
      for (let second = 0; second < 45; second++) {
        await sleep(5);
        const later = Date.now() + 1000;
        vi.spyOn(Date, 'now').mockReturnValue(later);
        vi.advanceTimersByTime(1000);
      }
      vi.mocked(Date.now).mockRestore();
    },
  });
  const nginx = await startNginx({ target: host.path, user: sshd.account });
  onTestFinished(nginx.stop);
  await deploy({ ...host, nginxCommand: nginx.command, healthUrl: nginx.url }, version(1));
  expectLive(host.path, version(1));
  expect(relay.connections).toBe(2);
});

test('a host that does not answer is named before the first try is over', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const { host, tasks } = await behindRouter();
  vi.mocked(lookup).mockImplementationOnce(async () => {
    vi.advanceTimersByTime(5000);
    return [{ address: '127.0.0.1', family: 4 }];
  });
  await withSession(host, () => {});
  expect(tasks).toEqual(['Connecting to 127.0.0.1, which has not answered yet']);
});

describe('a large file', () => {
  const film = makeBuild({ 'index.html': 'home', 'film.mp4': randomBytes(20_000_000) });

  /** Drops the line whenever so many more bytes have passed. */
  function every(bytes, then = () => {}) {
    let last = 0;
    return (relay) => {
      if (relay.sent - last < bytes) return;
      last = relay.sent;
      relay.drop();
      then(relay);
    };
  }

  /** A run that gets 12 MB of the film through, after which the line stays down. */
  async function interrupted() {
    const { relay, host } = await behindRouter({ onChunk: every(12e6, (line) => (line.isDown = true)) });
    await deploy(host, version(1));
    expect(await failureOf(deploy(host, film))).toContain('Could not connect');
    relay.cut();
    const partial = join(host.path, '.site-action/upload/public/film.mp4');
    await until(() => !existsSync(join(host.path, '.site-action/lock')), 'the lock to go');
    expect(statSync(partial).size).toSatisfy((size) => size > 8e6 && size < 13e6);
    expectLive(host.path, version(1));
    return { host: { ...host, ...sshd.options }, partial };
  }

  test('arrives over a line that drops every 12 MB', async () => {
    const { relay, host } = await behindRouter({ onChunk: every(12e6) });
    await deploy(host, film);
    expectLive(host.path, film);
    expect(relay.connections).toBe(2);
    expect(relay.sent).toBeLessThan(23e6);
  });

  test('gives the retries a new start whenever more of it has arrived', async () => {
    let downUntil = 0;
    const { tasks, host } = await behindRouter({
      onChunk: every(6e6, () => (downUntil = secondsWaited(tasks) + 100)),
      onTask: (_task, line) => (line.isDown = secondsWaited(tasks) < downUntil),
    });
    await deploy(host, film);
    expectLive(host.path, film);
    expect(secondsWaited(tasks)).toBeGreaterThan(300);
  });

  test('is continued when the line goes silent, under the lock that the run still holds', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    let isSilent = false;
    const { relay, tasks, host } = await behindRouter({
      onChunk({ sent }) {
        if (sent < 12e6 || isSilent) return;
        isSilent = true;
        relay.freeze();
        setImmediate(() => vi.advanceTimersByTime(45_000));
      },
    });
    await deploy(host, film);
    expectLive(host.path, film);
    expect(relay.sent).toBeLessThan(25e6);
    expect(tasks.filter((task) => task === 'Taking our lock back').length).toBeLessThan(8);
  });

  test('is given up on a line that never lets it get further', async () => {
    const { host } = await behindRouter({ onTask: (task, relay) => task === 'Uploading' && relay.cut() });
    expect(await failureOf(deploy(host, film))).toContain('The connection to the host was lost.');
  });

  test('is continued by the next run, which mends what was damaged meanwhile', async () => {
    const { host, partial } = await interrupted();
    writeFileSync(partial, 'damage', { flag: 'r+' });
    expect((await deploy(host, film)).bytesSent).toBeLessThan(12e6);
    expectLive(host.path, film);
    expect(existsSync(partial)).toBe(false);
  });

  test.each([
    ['another site', 2],
    ['the live site', 1],
  ])('leaves no part behind when the next run brings %s', async (_name, number) => {
    const { host } = await interrupted();
    await deploy(host, version(number));
    expectLive(host.path, version(number));
    expect(readdirSync(host.path, { recursive: true }).filter((name) => name.includes('film'))).toEqual([]);
  });
});

describe('a name', () => {
  /** Passes connections on to sshd. Until `wake`, its queue is full, so the kernel lets a handshake go unanswered. */
  async function stalledListener(address, port) {
    const program = `const net = require('net');
      const server = net.createServer((client) => client.once('data', (first) => {
        const upstream = net.connect(${sshd.port}, '127.0.0.1').on('error', () => {});
        upstream.write(first);
        client.pipe(upstream).pipe(client);
      }).on('error', () => {})).listen({ host: '${address}', port: ${port}, backlog: 1 }, () => {
        require('fs').writeSync(1, String(server.address().port));
        require('fs').readSync(0, Buffer.alloc(1));
      });`;
    const child = spawn(process.execPath, ['-e', program]);
    onTestFinished(() => child.kill('SIGKILL'));
    const taken = Number(await once(child.stdout, 'data'));
    for (const _ of [1, 2])
      await once(
        connect(taken, address).on('error', () => {}),
        'connect',
      );
    return { port: taken, wake: () => child.stdin.write('.') };
  }

  const named = (host) => ({ ...host, target: host.target.replace('127.0.0.1', 'pi.test') });
  const BOTH = [
    { address: '::1', family: 6 },
    { address: '127.0.0.1', family: 4 },
  ];

  test.each(['refuses', 'is silent'])('connects at the first try when IPv4 is slow and IPv6 %s', async (fate) => {
    const slow = await stalledListener('127.0.0.1', 0);
    if (fate === 'is silent') await stalledListener('::1', slow.port);
    vi.mocked(lookup).mockImplementation(async () => {
      setTimeout(slow.wake, 600);
      return [...BOTH];
    });
    const { host, tasks } = await behindRouter();
    await deploy({ ...named(host), sshPort: slow.port }, version(1));
    expect(secondsWaited(tasks)).toBe(0);
  });

  test('connects by IPv6 when IPv4 is silent', async () => {
    const dead = await stalledListener('127.0.0.1', 0);
    (await stalledListener('::1', dead.port)).wake();
    vi.mocked(lookup).mockResolvedValue([...BOTH]);
    const { host } = await behindRouter();
    expect(await deploy({ ...named(host), sshPort: dead.port }, version(1))).toMatchObject({ changed: true });
  });

  test('that is not known fails at once, unless it was known earlier in the run', async () => {
    const unknown = Object.assign(new Error('getaddrinfo'), { code: 'ENOTFOUND' });
    const { host, relay, tasks } = await behindRouter();
    vi.mocked(lookup).mockResolvedValue([BOTH[1]]).mockRejectedValueOnce(unknown);
    expect(await failureOf(deploy(named(host), version(1)))).toContain('The host name pi.test is not known.');
    expect(tasks).toEqual([]);
    await withSession(named(host), async (session) => {
      relay.cut();
      vi.mocked(lookup).mockRejectedValueOnce(unknown);
      expect(await session.deploy(version(1), {})).toMatchObject({ changed: true });
    });
  });
});

describe('what no retry can cure fails at once, with its cause:', () => {
  const stranger = makeKey(join(tempFolder(), 'key'));

  async function expectFailsAtOnce(config, options, cause) {
    const server = await startSshd({ config });
    onTestFinished(() => server.stop());
    const tasks = [];
    const host = { ...remoteHost(server), ...options, onProgress: ({ task }) => tasks.push(task) };
    expect(await failureOf(deploy(host, version(1)))).toMatch(cause);
    expect(secondsWaited(tasks)).toBe(0);
  }

  test.each([
    ['a wrong key', '', { sshKey: stranger.text }, /refused the SSH key/],
    ['a wrong key where one try is allowed', 'MaxAuthTries 1', { sshKey: stranger.text }, /refused the SSH key/],
    ['a wrong host key', '', { sshKnownHosts: stranger.fingerprint }, /does not match/],
    ['one session to a connection', 'MaxSessions 1', {}, /refused a second session .* Raise `MaxSessions`/],
    [
      'no common key exchange',
      'KexAlgorithms sntrup761x25519-sha512@openssh.com',
      {},
      /no key exchange in common. Add curve25519-sha256 to `KexAlgorithms`/,
    ],
    ['no common cipher', 'Ciphers aes128-cbc', {}, /no cipher in common/],
    [
      'a proxy command that is not installed',
      '',
      { sshProxyCommand: 'no-such-tunnel %h' },
      /no-such-tunnel: not found/,
    ],
  ])('%s', (_name, config, options, cause) => expectFailsAtOnce(config, options, cause));

  test('too many keys in the agent', async () => {
    const home = tempFolder();
    const agentSocket = join(home, 'agent');
    const agent = spawn('ssh-agent', ['-D', '-a', agentSocket], { stdio: 'ignore' });
    onTestFinished(() => agent.kill());
    await until(() => existsSync(agentSocket), 'the agent');
    const files = Array.from({ length: 7 }, (_, index) => makeKey(join(home, `key-${index}`)).file);
    execFileSync('ssh-add', ['-q', ...files], { env: { ...process.env, SSH_AUTH_SOCK: agentSocket } });
    const options = { sshKey: undefined, userSsh: { home, agentSocket } };
    await expectFailsAtOnce('', options, /too many wrong keys: your SSH agent .* --ssh-key/);
  });
});

import { afterEach, describe, expect, it, vi } from 'vitest';
import { hideHosts, learnHosts } from '../../src/entry/action/host-mask.ts';
import { freePort } from '../support/ports.ts';
import { siteFiles } from '../support/site-files.ts';
import { newStage, sshd } from './stage.ts';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['me@Home.example.org:/srv', 'to me@home.example.org:22.', 'to me@***:22.'],
  ['me@home.example.org/srv', '"me@home.example.org/srv" has no colon', '"me@***/srv" has no colon'],
  ['ssh://me@home.example.org:22/srv', 'home.example.org', '***'],
  ['me@[2001:db8::5]:/srv', '[2001:db8::5]:22', '[***]:22'],
  ['me@2001:db8::5:/srv', '"me@2001:db8::5:/srv"', '"me@***:/srv"'],
  ['me@pi:/srv', 'ENETUNREACH 2001:db8::7:2222, ETIMEDOUT 203.0.113.9:22', 'ENETUNREACH ***, ETIMEDOUT ***:22'],
  ['me@pi:/srv', 'me@pi: api, /home/pi/, pi.md, 12:30:45, a::b', 'me@***: api, /home/pi/, pi.md, 12:30:45, a::b'],
  ['me@pi:/srv', 'http://127.0.0.1:8080/ http://pi/', 'http://127.0.0.1:8080/ http://***/'],
  ['me@example.org:/srv', 'https://www.example.org/ on example.org', 'https://www.example.org/ on ***'],
  ['/srv/site', '/srv/site 203.0.113.9', '/srv/site 203.0.113.9'],
])('with the target %s, %j is shown as %j', (target, text, shown) => {
  vi.stubEnv('INPUT_TARGET', target);
  learnHosts();
  expect(hideHosts(text)).toBe(shown);
});

describe("the host's name", () => {
  const byName = (target) => ({
    target: target.replace('127.0.0.1', 'localhost'),
    'ssh-known-hosts': sshd.hostKeys[0].fingerprint,
  });

  it('is in no log, annotation or summary, nor is a jump host or an address', async () => {
    const { blog, attempt, target } = await newStage();
    const [commit, closed] = [blog.edit('main'), await freePort()];
    for (const [inputs, expected] of [
      [{}, 0],
      [{ 'ssh-known-hosts': '' }, 1],
      [{ target, 'ssh-jump': `localhost:${sshd.port}`, 'ssh-known-hosts': '' }, 1],
      [{ target: `me@localhost:${closed}:/srv/site` }, 1],
    ]) {
      const { status, log, summary, masks } = await attempt(commit, { inputs: { ...byName(target), ...inputs } });
      expect(status, log).toBe(expected);
      expect(log + summary).not.toMatch(/localhost|127\.0\.0\.1/);
      expect(masks).toContain('localhost');
    }
  });

  it("stays readable when it is the site's own, after a failure too", async () => {
    const { blog, attempt, target } = await newStage();
    const commit = blog.push({ ...siteFiles(), 'content/_site.yaml': 'base_url: https://localhost\n' });
    for (const [inputs, shown] of [
      [{}, 'https://localhost'],
      [{ 'ssh-known-hosts': '' }, 'The host key of [localhost]'],
    ]) {
      const { log, summary, masks } = await attempt(commit, { inputs: { ...byName(target), ...inputs } });
      for (const text of [log, summary]) expect(text).toContain(shown);
      expect(masks).not.toContain('localhost');
    }
  });
});

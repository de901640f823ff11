import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { git } from '../support/git.ts';
import { startGitHub } from '../support/github.ts';
import { makeRunner } from '../support/runner.ts';
import { siteFiles } from '../support/site-files.ts';

const github = await startGitHub();
afterAll(() => github.stop());

describe("the action's checkout", () => {
  it.each([
    ['with the token', 'owner/blog', github.url],
    ['from a disk', 'owner/mirror', `file://${github.root}`],
  ])('fetches the files that Git LFS holds, %s', async (_how, name, server) => {
    const repository = github.repository(name);
    git(repository.clone, ['lfs', 'install', '--local']);
    git(repository.clone, ['lfs', 'track', '*.pdf']);
    const commit = repository.push({ ...siteFiles(), 'static/paper.pdf': 'The real bytes.' });
    expect(git(repository.clone, ['show', 'HEAD:static/paper.pdf'])).toContain('oid sha256:');

    const env = { GITHUB_REPOSITORY: name, GITHUB_SERVER_URL: server };
    const { status, log, outputs } = await makeRunner(github).run({ command: 'build' }, { commit, env });
    expect(status, log).toBe(0);
    expect(readFileSync(join(outputs.output, 'public/paper.pdf'), 'utf8')).toBe('The real bytes.');
  });

  it('downloads each of them once, whichever runner takes the job', async () => {
    const repository = github.repository('owner/papers');
    git(repository.clone, ['lfs', 'install', '--local']);
    git(repository.clone, ['lfs', 'track', '*.pdf']);
    const runner = makeRunner(github);
    const env = {
      GITHUB_REPOSITORY: repository.name,
      // @actions/cache uses today's protocol only for GitHub's own names and `.localhost`.
      GITHUB_SERVER_URL: 'http://github.localhost',
      GIT_CONFIG_PARAMETERS: [
        `'url.${github.url}/.insteadOf=http://github.localhost/'`,
        `'http.${github.url}/.extraheader=AUTHORIZATION: basic ${btoa(`x-access-token:${github.token}`)}'`,
      ].join(' '),
      ACTIONS_CACHE_SERVICE_V2: 'true',
      ACTIONS_RESULTS_URL: github.url,
      ACTIONS_RUNTIME_TOKEN: 'runtime',
    };
    const stores = () => {
      const folder = join(runner.toolCache, 'site-action');
      return readdirSync(folder).flatMap((name) => (name.startsWith('lfs-') ? join(folder, name) : []));
    };
    async function downloadsOf(commit) {
      runner.emptyWorkspace();
      github.downloads.length = 0;
      const { status, log, outputs } = await runner.run({ command: 'build' }, { commit, env, event: 'schedule' });
      expect(status, log).toBe(0);
      expect(readFileSync(join(outputs.output, 'public/one.pdf'), 'utf8')).toBe('One.');
      return github.downloads.length;
    }

    const first = repository.push({ ...siteFiles(), 'static/one.pdf': 'One.' });
    expect(await downloadsOf(first)).toBe(1);
    github.refuse = 403;
    expect(await downloadsOf(first), 'a self-hosted runner needs no cache service').toBe(0);
    github.refuse = undefined;
    for (const store of stores()) rmSync(store, { recursive: true });
    expect(await downloadsOf(first), 'a new runner').toBe(0);
    expect(await downloadsOf(repository.push({ 'static/two.pdf': 'Two.' }))).toBe(1);
    expect(github.caches.filter(({ key }) => key.includes('-lfs-'))).toHaveLength(2);
  });
});

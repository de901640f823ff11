import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { git } from '../support/git.ts';
import { startGitHub } from '../support/github.ts';
import { makeRunner } from '../support/runner.ts';
import { siteFiles } from '../support/site-files.ts';

const github = await startGitHub();
afterAll(() => github.stop());

describe("the action's checkout", () => {
  it('fetches the files that Git LFS holds, with the token', async () => {
    const repository = github.repository('owner/blog');
    git(repository.clone, ['lfs', 'install', '--local']);
    git(repository.clone, ['lfs', 'track', '*.pdf']);
    const commit = repository.push({ ...siteFiles(), 'static/paper.pdf': 'The real bytes.' });
    expect(git(repository.clone, ['show', 'HEAD:static/paper.pdf'])).toContain('oid sha256:');

    const { status, log, outputs } = await makeRunner(github).run({ command: 'build' }, { commit });
    expect(status, log).toBe(0);
    expect(readFileSync(join(outputs.output, 'public/paper.pdf'), 'utf8')).toBe('The real bytes.');
  });
});

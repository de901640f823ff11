import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { REPOSITORY } from '../../scripts/project.mjs';
import { PROJECT, tempFolder, writeTree } from '../support/folders.ts';
import { git, makeRepository, unpackProject } from '../support/git.ts';
import { runProgram } from '../support/programs.ts';

/** Runs the script of the step with this name, as the runner does. */
function runStep(workflow, name, cwd, variables) {
  const { jobs } = parse(readFileSync(join(PROJECT, '.github/workflows', workflow), 'utf8'));
  const { run } = Object.values(jobs)[0].steps.find((step) => step.name === name);
  return runProgram('bash', ['-ec', run], { cwd, env: { PATH: process.env.PATH, ...variables } });
}

describe("the repository's name, in a copy of the project", () => {
  const NEW = 'New-Owner/Blog.Action';
  const others = `my-${REPOSITORY} ${REPOSITORY}-docs ${REPOSITORY}.js żółw\r\n`;
  const copy = writeTree(unpackProject(), { 'docs/added later.md': `See ${REPOSITORY}.\n${others}` });
  git(copy, ['init']);
  git(copy, ['add', '--all', '--', ':!dist']);
  const read = (file) => readFileSync(join(copy, file), 'utf8');
  const setName = (...words) => runProgram(process.execPath, ['scripts/repository.mjs', ...words], { cwd: copy });
  const release = (name, workflow = 'release.yml') =>
    runStep(workflow, 'The files name this repository', copy, { GITHUB_REPOSITORY: name });

  it.each(['release.yml', 'contact-image.yml'])('stops %s in any other repository', async (workflow) => {
    expect(await release(REPOSITORY.toUpperCase(), workflow)).toMatchObject({ status: 0, stderr: '' });
    expect(await release(NEW, workflow)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`npm run set-repository -- ${NEW}`),
    });
  });

  it.each([[[]], [['blog']], [['https://github.com/a/b']], [['a/b.git']], [['a/$&']], [['a/b', 'c/d']]])(
    'cannot become %j',
    async (words) => {
      expect(await setName(...words)).toMatchObject({ status: 1, stderr: expect.stringContaining('OWNER/NAME') });
      expect(git(copy, ['diff', '--name-only'])).toBe('');
    },
  );

  it('changes in every tracked file, and in lower case for the image', async () => {
    expect(await setName(NEW)).toMatchObject({ status: 0 });
    expect(git(copy, ['grep', '-ilF', REPOSITORY])).toBe('docs/added later.md');
    expect(read('docs/added later.md')).toBe(`See ${NEW}.\n${others}`);
    expect(read('starter/publish.yml')).toContain(`uses: ${NEW}@v1`);
    expect(read('deploy/compose.yaml')).toContain('ghcr.io/new-owner/blog.action-contact:v1');
    expect((await runProgram(join(copy, 'deploy/setup.sh'), ['--help'])).stdout).toContain(`(default: ${NEW})`);
    expect(await release(NEW)).toMatchObject({ status: 0 });
  });

  it('stops a release while one file names another owner, which the same command mends', async () => {
    writeTree(copy, { 'starter/publish.yml': read('starter/publish.yml').replace(NEW, 'stranger/site-action') });
    expect(await release(NEW)).toMatchObject({ status: 1, stderr: expect.stringContaining('starter/publish.yml') });
    await setName(NEW);
    expect(await release(NEW)).toMatchObject({ status: 0 });
  });
});

describe('the contact image', () => {
  const { clone, push } = makeRepository(tempFolder(), 'action');
  for (const version of ['1.9.0', '1.10.0', '1.11.0-rc.1', '2.0.0']) {
    git(clone, ['tag', `v${version}`, push({ 'package.json': JSON.stringify({ version }) })]);
  }

  it.each([
    ['refs/tags/v1.10.0', 0, 'tags=ghcr.io/me/blog-contact:v1.10.0,ghcr.io/me/blog-contact:v1\n'],
    ['refs/tags/v1.9.0', 0, 'tags=ghcr.io/me/blog-contact:v1.9.0\n'],
    ['refs/heads/main', 1, ''],
  ])('moves its major tag only from the newest release: %s', async (ref, status, tags) => {
    git(clone, ['checkout', '--detach', ref]);
    const output = join(tempFolder({ output: '' }), 'output');
    const variables = { GITHUB_REF: ref, GITHUB_REPOSITORY: 'Me/Blog', GITHUB_OUTPUT: output };
    expect(await runStep('contact-image.yml', 'Name the image', clone, variables)).toMatchObject({ status });
    expect(readFileSync(output, 'utf8')).toBe(tags);
  });
});

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli } from '../cli/run-cli.ts';
import { git } from '../support/git.ts';
import { startProgram } from '../support/programs.ts';
import { makeRunner } from '../support/runner.ts';
import { inProcess } from './in-process.ts';
import { actionsCheckout, github, newBlog, newStage, sshd } from './stage.ts';

const FORCED = { payload: { forced: true } };
const DAILY = { event: 'schedule' };
const BY_HAND = { event: 'workflow_dispatch' };

function expectSkipped({ log, summary, outputs }, why) {
  for (const text of [log, summary]) {
    expect(text).toContain(why);
    expect(text).not.toContain('Nothing changed');
  }
  expect(outputs.changed).toBe('false');
}

/** A `deploy` job on a new runner, with the folder that a `build` job made. */
async function builtBy({ run, runner }, commit, inputs) {
  const { outputs } = await run(commit, { inputs: { command: 'build', ...inputs } });
  const on = makeRunner(github, { launch: inProcess });
  cpSync(outputs.output, join(on.workspace, 'build'), { recursive: true });
  runner.emptyWorkspace();
  return { on, inputs: { command: 'deploy', output: 'build' } };
}

describe('the tip of the branch', () => {
  it.each([
    ['the push', FORCED],
    ['the daily run', DAILY],
    ['a rebuild', BY_HAND],
  ])('replaces a retracted commit in %s', async (_name, event) => {
    const { blog, run, live } = await newStage();
    blog.edit('kept');
    await run(blog.edit('retracted'));
    blog.git('reset', '--hard', 'HEAD~');
    await run(blog.forcePush(), event);
    expect(await live()).toBe('kept');
  });

  it('replaces a commit that is dated ahead, and no late or repeated run replaces it', async () => {
    const { blog, run, live } = await newStage();
    blog.edit('ahead');
    git(blog.clone, ['commit', '--amend', '--no-edit'], { GIT_COMMITTER_DATE: '2090-01-01T00:00:00Z' });
    const ahead = blog.forcePush();
    await run(ahead, FORCED);
    const [late, tip] = [blog.edit('late'), blog.edit('tip')];
    expectSkipped(await run(late), `the tip of main is now ${tip.slice(0, 7)}, which is not live`);
    await run(tip);
    expectSkipped(await run(ahead, { ...FORCED, env: { GITHUB_RUN_ATTEMPT: '2' } }), 'which is live');
    expect(await live()).toBe('tip');
    await run(late, { inputs: { force: true } });
    expect(await live()).toBe('late');
  });

  it('stops a late run even if it gets no run of its own and leaves the site alone', async () => {
    const { blog, run, live } = await newStage();
    const late = blog.edit('late');
    git(blog.clone, ['commit', '--allow-empty', '-m', 'Tidy [skip ci]'], { GIT_COMMITTER_NAME: 'github-actions[bot]' });
    blog.forcePush();
    expectSkipped(await run(late), 'If it has none, start the workflow by hand');
    expect(await live()).toBeUndefined();
  });

  it("is the default branch's when the run's own branch is gone", async () => {
    const { blog, run, live } = await newStage();
    const gone = { env: { GITHUB_REF: 'refs/heads/gone' } };
    await run(blog.edit('renamed'), gone);
    expectSkipped(await run(blog.edit('withdrawn', 'refs/kept/1'), gone), 'the tip of the default branch is now');
    expect(await live()).toBe('renamed');
  });

  it('is asked for by a `deploy` job, which has no checkout', async () => {
    const stage = await newStage();
    const { blog, run, live } = stage;
    const [first, second] = [blog.edit('first'), blog.edit('second')];
    const job = await builtBy(stage, first);
    await run(second);
    expectSkipped(await run(first, job), 'no longer the tip');
    blog.git('reset', '--hard', 'HEAD~');
    await run(blog.forcePush(), { ...job, ...DAILY });
    expect(await live()).toBe('first');
  });

  it('is that of the followed run after `workflow_run`', async () => {
    const { blog, run } = await newStage();
    const [late, tip] = [blog.edit('late'), blog.edit('tip')];
    const payload = { workflow_run: { head_sha: late, head_branch: 'main' } };
    expectSkipped(await run(tip, { event: 'workflow_run', payload, inputs: { ref: late } }), 'no longer the tip');
  });
});

describe('a repository that cannot be asked', () => {
  it('gives a deploy or a failure, never a skip', async () => {
    const { blog, run, attempt, live } = await newStage();
    const [first, second] = [blog.edit('first'), blog.edit('second')];
    const refused = (commit, more) => ({ inputs: { token: 'wrong' }, steps: actionsCheckout(blog, commit), ...more });
    await run(second, refused(second));
    for (const event of [DAILY, { ...FORCED, env: { GITHUB_RUN_ATTEMPT: '2' } }]) {
      const { status, errors } = await attempt(first, refused(first, event));
      expect([status, errors[0].message]).toEqual([1, expect.stringContaining('The repository did not name its tip')]);
    }
    await run(first, refused(first, FORCED));
    expect(await live()).toBe('first');
    const third = blog.edit('third');
    expect((await run(third, refused(third))).log).toContain('is taken to be the newest');
    expect(await live()).toBe('third');
  });
});

describe('another source', () => {
  it('named by a tag or a SHA deploys, however old', async () => {
    const { blog, run, live } = await newStage();
    const [first, second] = [blog.edit('first'), blog.edit('second')];
    blog.git('tag', '--annotate', '-m', 'Two', 'v2');
    blog.git('push', 'origin', 'v2');
    const tip = blog.edit('tip');
    await run(tip);
    await run(tip, { inputs: { ref: 'v2' } });
    expect(await live()).toBe('second');
    await run(tip, { inputs: { ref: first } });
    expect(await live()).toBe('first');
    await run(second, { env: { GITHUB_REF: 'refs/tags/v2' } });
    expect(await live()).toBe('second');
  });

  it('in another repository has its own tip and its own rollback, in a `deploy` job too', async () => {
    const stage = await newStage();
    const { run, live } = stage;
    const [commit, notes] = [stage.blog.edit('workflow'), newBlog()];
    const build = () => builtBy(stage, commit, { repository: notes.name });
    notes.edit('first');
    const first = await build();
    await run(commit, first);
    expect(await live()).toBe('first');
    notes.edit('second');
    const second = await build();
    await run(commit, second);
    expectSkipped(await run(commit, first), 'the tip of the default branch is now');
    await run(commit, { inputs: { command: 'rollback' } });
    expectSkipped(await run(commit, { ...second, ...DAILY }), 'a rollback holds');
    notes.edit('third');
    await run(commit, { ...(await build()), ...DAILY });
    expect(await live()).toBe('third');
  });
});

describe('a rollback', () => {
  it('explains itself, and holds against the daily run until a rebuild, as bundled', async () => {
    const { blog, run, live } = await newStage(startProgram);
    await run(blog.edit('good'));
    const bad = blog.edit('bad');
    await run(bad);
    const { summary } = await run(bad, { ...BY_HAND, inputs: { command: 'rollback' } });
    expect(summary).toContain('Scheduled runs will not bring back a commit that was rolled back. A new commit,');
    expectSkipped(await run(bad, DAILY), 'was rolled back, and a scheduled run does not undo a rollback');
    expect(await live()).toBe('good');
    await run(bad, BY_HAND);
    expect(await live()).toBe('bad');
  });

  it('from the command line holds too, even against a workflow that commits before it publishes', async () => {
    const { blog, run, live, target, nginx } = await newStage();
    await run(blog.edit('good'));
    const bad = blog.edit('bad');
    const committing = (words) => (workspace) => {
      actionsCheckout(blog, bad, 'main')(workspace);
      git(workspace, ['commit', '--allow-empty', '-m', words]);
    };
    await run(bad, { steps: committing('Monday') });
    expect(await live()).toBe('bad');
    const { stdout } = await cli(['rollback', '--target', target, ...sshd.flags, '--nginx-command', nginx.command]);
    expect(stdout).toContain('Scheduled runs will not bring back');
    expectSkipped(await run(bad, { ...DAILY, steps: committing('Tuesday') }), 'a rollback holds');
    expect(await live()).toBe('good');
  });
});

import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, tempFolder, writeTree } from './folders.ts';

const IDENTITY = { NAME: 'Writer', EMAIL: 'writer@example.com' };

/** git with none of this machine's settings. */
export function git(cwd, args, variables = {}) {
  const identity = Object.entries(IDENTITY).flatMap(([name, value]) => [
    [`GIT_AUTHOR_${name}`, value],
    [`GIT_COMMITTER_${name}`, value],
  ]);
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', ...Object.fromEntries(identity), ...variables };
  return execFileSync('git', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** A bare repository at `ROOT/NAME.git`, and a writer's clone of it. Each commit is a minute after the last. */
export function makeRepository(root, name) {
  const bare = join(root, `${name}.git`);
  mkdirSync(bare, { recursive: true });
  git(bare, ['init', '--bare', '--initial-branch=main']);
  const clone = tempFolder();
  git(clone, ['init', '--initial-branch=main']);
  git(clone, ['remote', 'add', 'origin', bare]);
  let time = Date.parse('2026-01-01T00:00:00Z');
  return {
    name,
    clone,
    /** Commits these files, pushes, and gives the commit. */
    push(files, ref = 'refs/heads/main') {
      writeTree(clone, files);
      time += 60_000;
      git(clone, ['add', '--all']);
      git(clone, ['commit', '--allow-empty', '-m', 'Edit'], { GIT_COMMITTER_DATE: new Date(time).toISOString() });
      git(clone, ['push', 'origin', `HEAD:${ref}`]);
      return git(clone, ['rev-parse', 'HEAD']);
    },
  };
}

/** A bare repository whose one commit is this project's working tree, uncommitted work included. */
export function snapshotProject() {
  const bare = tempFolder();
  git(bare, ['init', '--bare', '--initial-branch=main']);
  // Neither the commit nor a clone of it spends time on making 25 MB smaller.
  for (const name of ['core.compression', 'pack.window']) git(bare, ['config', name, '0']);
  const inProject = (...args) => git(PROJECT, ['--git-dir', bare, '--work-tree', PROJECT, ...args]);
  inProject('add', '--all');
  inProject('commit', '-m', 'Snapshot');
  return bare;
}

/** The project as a runner gets it: `git archive`, unpacked, with no node_modules in it or above it. */
export function unpackProject() {
  const folder = tempFolder();
  const archive = join(tempFolder(), 'action.tar');
  git(snapshotProject(), ['archive', '--output', archive, 'HEAD']);
  execFileSync('tar', ['-xf', archive, '-C', folder]);
  return folder;
}

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runProgram } from './run-program.ts';

/** Runs git in one folder, and gives its output. */
export type Git = (...args: string[]) => Promise<string>;

export function gitIn(folder: string, env: NodeJS.ProcessEnv = process.env, signal?: AbortSignal): Git {
  const options = { cwd: folder, env: { ...env, GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' }, signal };
  return async (...args) => (await runProgram('git', args, options)).trimEnd();
}

/** git's answer to a question that may have none. */
export function ask(git: Git, ...args: string[]): Promise<string | undefined> {
  return git(...args).catch(() => undefined);
}

/** The top folder of the checkout that `folder` lies in: the nearest that holds `mark`. */
export function checkoutAround(folder: string, mark = '.git'): string | undefined {
  if (existsSync(join(folder, mark))) return folder;
  return dirname(folder) === folder ? undefined : checkoutAround(dirname(folder), mark);
}

export function shortCommit(commit: string): string {
  return commit.slice(0, 7);
}

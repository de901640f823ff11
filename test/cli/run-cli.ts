import { run } from '../../src/entry/cli/run.ts';
import { tempFolder } from '../support/folders.ts';

export const cacheHome = tempFolder();

/** Runs a command line in this process. With `terminal`, its streams say that they are one. */
export async function cli(args, { env = {}, terminal = false } = {}) {
  const written = { stdout: '', stderr: '' };
  const stream = (name) => ({
    isTTY: terminal,
    columns: 100,
    write(text) {
      written[name] += text;
    },
  });
  const status = await run(args, {
    env: { HOME: cacheHome, XDG_CACHE_HOME: cacheHome, ...env },
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    signal: new AbortController().signal,
  });
  return { status, ...written, json: () => JSON.parse(written.stdout) };
}

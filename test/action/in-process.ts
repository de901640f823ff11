import { summary } from '@actions/core';
import { vi } from 'vitest';
import { run } from '../../src/entry/action/main.ts';

async function runWith(env) {
  const before = process.env;
  const output = { stdout: '', stderr: '' };
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    output.stdout += text;
    return true;
  });
  process.env = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined));
  // @actions/core remembers the first summary file that it sees.
  summary._filePath = undefined;
  try {
    const status = await run(new AbortController().signal);
    return { status, ...output };
  } finally {
    process.env = before;
    write.mockRestore();
  }
}

/** A `launch` for `makeRunner` that runs the action's source in this process, one run at a time, to save its start-up. */
export function inProcess(_program, _args, { env }) {
  return { ended: runWith(env) };
}

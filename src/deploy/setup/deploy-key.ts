import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { failure, messageOf } from '../../core/problems.ts';
import { runProgram } from '../../core/run-program.ts';
import { keyIn } from './facts.ts';

/** The key stays with the owner's other keys, so that a later run can check it and store it again. */
export function deployKeyFile(home: string, domain: string): string {
  return join(home, '.ssh', `site-action_${domain}`);
}

/** The public half, or nothing where there is no such file. */
export async function readDeployKey(file: string): Promise<string | undefined> {
  if (!existsSync(file)) return undefined;
  try {
    return keyIn(await runProgram('ssh-keygen', ['-y', '-P', '', '-f', file]));
  } catch (error) {
    throw failure(`The deploy key ${file} cannot be read: ${messageOf(error)}`, 'Replace it with --new-key.');
  }
}

/** Gives the public half. The old key goes at once, so that a run after a failed one cannot let a stolen key back in. */
export async function makeDeployKey(file: string): Promise<string | undefined> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  rmSync(file, { force: true });
  await runProgram('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-C', 'site-action', '-f', file]);
  return readDeployKey(file);
}

import { readFileSync } from 'node:fs';
import { codeOf, failure } from '../../core/problems.ts';

/** The bytes of the file that a flag names. */
export function readFlagFile(flag: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    // The value is left out when it may be the secret itself.
    const named = path.length < 200 && !/\n|PRIVATE KEY|^\w+=/.test(path) ? ` "${path}"` : '';
    throw failure(
      `Cannot read the file${named} that --${flag} names (${codeOf(error)}).`,
      'Give the path of a file, not its text.',
    );
  }
}

import { chmodSync, constants, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { OutputFile } from '../build.ts';

/** Milliseconds of writing, after which the connection and a signal get their turn. */
const TURN = 2;

/** Writes build files under `folder`. Synchronous calls are several times faster for thousands of small files. */
export async function writeFiles(
  folder: string,
  files: Iterable<[string, OutputFile]>,
  signal?: AbortSignal,
): Promise<void> {
  const made = new Set<string>();
  let turnStart = performance.now();
  for (const [name, file] of files) {
    if (performance.now() - turnStart > TURN) {
      await letOthersRun();
      turnStart = performance.now();
    }
    signal?.throwIfAborted();
    const destination = join(folder, name);
    const parent = dirname(destination);
    if (!made.has(parent)) mkdirSync(parent, { recursive: true });
    made.add(parent);
    if (file.copyFrom) {
      copyFileSync(file.copyFrom, destination, constants.COPYFILE_FICLONE);
      chmodSync(destination, 0o644);
    } else if (file.writeTo) {
      await file.writeTo(destination);
    } else {
      writeFileSync(destination, await file.read());
    }
  }
}

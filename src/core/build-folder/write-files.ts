import { chmodSync, constants, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { OutputFile } from '../build.ts';

/** Writes build files under `folder`. Synchronous calls are several times faster for thousands of small files. */
export async function writeFiles(folder: string, files: Iterable<[string, OutputFile]>): Promise<void> {
  const made = new Set<string>();
  for (const [name, file] of files) {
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

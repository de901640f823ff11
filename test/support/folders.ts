import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const PROJECT = resolve(import.meta.dirname, '../..');

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Writes `{ 'a/b.md': text or bytes }` under `folder`. */
export function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder that is removed after the test file. nginx's workers can read it. */
export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'site-action-test-'));
  chmodSync(folder, 0o755);
  folders.push(folder);
  return writeTree(folder, files);
}

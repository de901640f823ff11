import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The names of `files` that the folder lacks or has with other text, and the names that it should not have. */
export function differences(folder, files) {
  const present = new Set(existsSync(folder) ? readdirSync(folder) : []);
  const isCurrent = (name) => present.has(name) && readFileSync(join(folder, name), 'utf8') === files.get(name);
  return {
    outdated: [...files.keys()].filter((name) => !isCurrent(name)),
    extra: [...present].filter((name) => !files.has(name)),
  };
}

/** Replaces only what differs, each file by a rename, so that a running program never reads half of one. */
export function updateFolder(folder, files) {
  const { outdated, extra } = differences(folder, files);
  mkdirSync(folder, { recursive: true });
  for (const name of outdated) {
    const text = files.get(name);
    const draft = join(folder, `.${name}.${process.pid}`);
    writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(draft, join(folder, name));
  }
  for (const name of extra) rmSync(join(folder, name));
}

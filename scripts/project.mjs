import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

const { repository } = JSON.parse(readFileSync(resolve(ROOT, 'package.json'), 'utf8'));
/** Where the action is published, as OWNER/NAME. */
export const REPOSITORY = repository.replace(/^github:/, '');

/** Runs a program in the project's folder, with its output shown, and says whether it succeeded. */
export function succeeds([program, ...args], options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

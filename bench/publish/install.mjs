import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { folderMegabytes, runCommand } from './measure.mjs';
import { PROJECT } from './stand-ins.mjs';

const NATIVE = join(PROJECT, 'native');

export const nativePackages = Object.keys(JSON.parse(readFileSync(join(NATIVE, 'package.json'), 'utf8')).dependencies);

/** Installs the native packages as the action's first run does, with an empty npm cache. */
export async function measureInstall({ work }) {
  const folder = join(work, 'install');
  rmSync(folder, { recursive: true, force: true });
  cpSync(NATIVE, folder, { recursive: true });
  const flags = ['--ignore-scripts', '--include=optional', '--no-audit', '--no-fund', '--no-update-notifier'];
  const figures = await runCommand(['npm', 'ci', ...flags, '--cache', join(folder, 'npm-cache')], folder);
  const modules = join(folder, 'node_modules');
  for (const name of nativePackages) assert(existsSync(join(modules, name)), `npm did not install ${name}.`);
  return { ...figures, installed: folderMegabytes(modules) };
}

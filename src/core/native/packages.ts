import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../package-files.ts';

export type ToolName = 'sharp' | 'pagefind' | 'satteri';

interface LockedPackage {
  version: string;
  os?: string[];
  cpu?: string[];
  libc?: string[];
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export function readLockfile(): string {
  return readFileSync(packagePath('native/package-lock.json'), 'utf8');
}

function libc(): string {
  return process.platform === 'linux' && existsSync('/etc/alpine-release') ? 'musl' : 'glibc';
}

/** Names the kind of machine that an installation suits. */
export function platformName(): string {
  return `${process.platform}-${process.arch}${libc() === 'musl' ? '-musl' : ''}`;
}

function suitsThisMachine({ os, cpu, libc: libraries }: LockedPackage): boolean {
  const allows = (names: string[] | undefined, name: string): boolean => names?.includes(name) ?? true;
  return allows(os, process.platform) && allows(cpu, process.arch) && allows(libraries, libc());
}

/** The locked version of a tool, and the packages that hold its binaries for this machine. */
export function lockedTool(name: ToolName): { version?: string; binaries: string[] } {
  const packages: Record<string, LockedPackage> = JSON.parse(readLockfile()).packages;
  const tool = packages[`node_modules/${name}`];
  const binaries = Object.keys(tool?.optionalDependencies ?? {}).filter((binary) => {
    const locked = packages[`node_modules/${binary}`];
    return locked && suitsThisMachine(locked);
  });
  return { version: tool?.version, binaries };
}

function versionAt(packageFolder: string): string | undefined {
  try {
    return JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version;
  } catch {
    return undefined;
  }
}

/**
 * Whether a `node_modules` folder has the locked version of a tool, binaries included.
 * Another version could give other bytes, and npm leaves out without a word a binary that it failed to fetch.
 */
export function hasTool(modules: string, name: ToolName): boolean {
  const { version, binaries } = lockedTool(name);
  const has = (binary: string): boolean =>
    [join(modules, binary), join(modules, name, 'node_modules', binary)].some(versionAt);
  return versionAt(join(modules, name)) === version && binaries.every(has);
}

import { posix } from 'node:path';
import type { FileRecord, Manifest, OutputFile, OutputFiles } from '../../core/build.ts';
import { HASHED_PATH } from '../../core/urls.ts';
import type { Hashes } from '../changes.ts';

const BLOCK_BYTES = 4096;
/** For a smaller file, uploading is quicker than starting `cp` on the host. */
const WORTH_COPYING_BYTES = 32 * 1024;
/** For our records, and so that a deploy never takes the disk's very last blocks. */
const SPARE_BYTES = 256 * 1024;

/** Where each file of a new release comes from. Those not named here are linked from the live release. */
export interface Plan {
  /** What must cross the connection. */
  send: OutputFiles;
  /** What the live release has under another name. */
  copy: Map<string, OutputFile & { from: string }>;
  /** The live release's hashed assets, which pages that are already open may still ask for. */
  carry: Map<string, FileRecord>;
  /** Names in the live release that must not be linked. */
  drop: string[];
}

export function isHashedAsset(name: string): boolean {
  return name.startsWith('public/') && HASHED_PATH.test(name.slice('public'.length));
}

/** `present` is what the live release is believed to hold. */
export function planRelease(files: OutputFiles, present: Hashes, live: Manifest | undefined): Plan {
  const plan: Plan = { send: new Map(), copy: new Map(), carry: new Map(), drop: [] };
  const nameByHash = new Map([...present].map(([name, hash]) => [hash, name]));
  for (const [name, file] of files) {
    if (present.get(name) === file.hash) continue;
    const from = nameByHash.get(file.hash);
    if (from && (file.recipe || file.size > WORTH_COPYING_BYTES)) plan.copy.set(name, { ...file, from });
    else plan.send.set(name, file);
    plan.drop.push(name);
  }
  for (const [name, hash] of present) {
    if (files.has(name)) continue;
    const record = live?.files[name];
    if (record?.hash === hash && isHashedAsset(name)) plan.carry.set(name, record);
    else plan.drop.push(name);
  }
  return plan;
}

/** Links take no room, but their folders do. */
export function bytesNeeded({ send, copy }: Plan, files: OutputFiles): number {
  const folders = new Set([...files.keys()].map(posix.dirname));
  const blocks = [...send.values(), ...copy.values()].reduce((sum, { size }) => sum + Math.ceil(size / BLOCK_BYTES), 0);
  return (blocks + folders.size) * BLOCK_BYTES + SPARE_BYTES;
}

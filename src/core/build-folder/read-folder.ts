import { existsSync, readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import {
  BUILD_ID_PATH,
  type Build,
  buildIdFile,
  isBuildFileName,
  MANIFEST_FORMAT,
  type Manifest,
  type OutputFiles,
  ROUTING_FILE,
} from '../build.ts';
import { sha256, sha256OfLargeFile } from '../hash.ts';
import { failure } from '../problems.ts';

const LARGE_FILE = 16 * 1024 * 1024;

function readManifest(folder: string): Manifest {
  const hint = 'Give the folder that `build` wrote: it holds manifest.json, public and nginx.';
  let manifest: Partial<Manifest>;
  try {
    manifest = Object(JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')));
  } catch {
    throw failure(`${folder} is not a build folder: its manifest.json is missing or damaged.`, hint);
  }
  if (Number(manifest.format) > MANIFEST_FORMAT) {
    throw failure(`${folder} was built by a newer site-action.`, 'Build and deploy with the same version.');
  }
  const { format, id, files, urls } = manifest;
  if (format !== MANIFEST_FORMAT || !id || !files || !urls || !Object.keys(files).every(isBuildFileName)) {
    throw failure(`${folder} is not a build folder: its manifest.json is not one of ours.`, hint);
  }
  return manifest as Manifest;
}

async function hashOf(path: string): Promise<string | undefined> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  return stats.size < LARGE_FILE ? sha256(readFileSync(path)) : sha256OfLargeFile(path);
}

/** Opens a build folder, after confirming that it came through its journey whole. */
export async function readBuildFolder(folder: string): Promise<Build> {
  const manifest = readManifest(folder);
  const files: OutputFiles = new Map();
  const faulty: string[] = [];
  for (const [name, record] of Object.entries(manifest.files)) {
    const path = resolve(folder, name);
    // Artifact uploads drop hidden files by default, and this one follows from the manifest.
    if (name === `public${BUILD_ID_PATH}`) files.set(name, buildIdFile(manifest.id));
    else if ((await hashOf(path)) === record.hash)
      files.set(name, { ...record, copyFrom: path, read: () => readFile(path) });
    else faulty.push(name);
  }
  if (faulty.length > 0) {
    const more = faulty.length > 3 ? ` and ${faulty.length - 3} more` : '';
    throw failure(
      `Files of ${folder} are missing or differ from its manifest: ${faulty.slice(0, 3).join(', ')}${more}.`,
      'Build again. If the folder travels as an artifact, set `include-hidden-files: true`.',
    );
  }
  const routingFile = resolve(folder, ROUTING_FILE);
  return { manifest, files, routing: existsSync(routingFile) ? () => readFileSync(routingFile, 'utf8') : undefined };
}

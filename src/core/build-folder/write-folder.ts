import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Build, ROUTING_FILE, serializeManifest } from '../build.ts';
import { codeOf, failure, messageOf } from '../problems.ts';
import { isWithin, SOURCE_FOLDERS } from '../source-folders.ts';
import { writeFiles } from './write-files.ts';

const PARTS = ['public', 'nginx'];
const STAGING = '.site-action-staging-';
const FILE_MANAGER_LITTER = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\.gitkeep|lost\+found)$/;

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

function holdsOurManifest(folder: string): boolean {
  try {
    const { format, nginxId } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
    return typeof format === 'number' && typeof nginxId === 'string';
  } catch {
    return false;
  }
}

/** Refuses an output folder whose contents are not ours to replace. */
export function checkOutputFolder(out: string, site: string): void {
  const folder = realPath(resolve(out));
  const root = realPath(resolve(site));
  const hint = 'Choose a new or empty folder for the build.';
  if (SOURCE_FOLDERS.some((name) => isWithin(folder, join(root, name))) || isWithin(root, folder)) {
    throw failure(`The output folder ${out} overlaps the site's own files.`, hint);
  }
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return;
    throw failure(`The output folder ${out} cannot be used: ${messageOf(error)}`, hint);
  }
  const foreign = names.find((name) => !name.startsWith(STAGING) && !FILE_MANAGER_LITTER.test(name));
  if (foreign && !holdsOurManifest(folder)) {
    throw failure(`The output folder ${out} holds files that no build made, such as "${foreign}".`, hint);
  }
}

/** Writes the whole build aside first, so that a failure leaves the previous one as it was. */
export async function writeBuildFolder(
  out: string,
  { manifest, files, routing }: Build,
  signal?: AbortSignal,
): Promise<void> {
  try {
    mkdirSync(out, { recursive: true });
    const staging = mkdtempSync(join(out, STAGING));
    try {
      await writeFiles(staging, files, signal);
      writeFileSync(join(staging, 'manifest.json'), serializeManifest(manifest));
      if (routing) writeFileSync(join(staging, ROUTING_FILE), routing());
      // The manifest goes first, so that even after a kill the folder is known as ours.
      renameSync(join(staging, 'manifest.json'), join(out, 'manifest.json'));
      for (const part of routing ? [...PARTS, ROUTING_FILE] : PARTS) {
        if (existsSync(join(out, part))) renameSync(join(out, part), join(staging, `previous-${part}`));
        renameSync(join(staging, part), join(out, part));
      }
    } finally {
      // A killed build leaves its staging folder, which goes now too.
      for (const name of readdirSync(out)) {
        if (name.startsWith(STAGING)) rmSync(join(out, name), { recursive: true, force: true });
      }
    }
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw failure(
      `The build could not be written to ${out}: ${error.message}`,
      'Check its permissions and free space.',
    );
  }
}

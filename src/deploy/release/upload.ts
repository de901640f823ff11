import { accessSync, constants, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Manifest, OutputFiles } from '../../core/build.ts';
import { writeFiles } from '../../core/build-folder/write-files.ts';
import { codeOf, failure, messageOf } from '../../core/problems.ts';
import { knownCause } from '../host/causes.ts';
import { ignore } from '../host/link.ts';
import { withLock } from '../host/lock.ts';
import { OWN_FOLDER } from '../host/state.ts';
import type { Run } from '../run.ts';
import { rsync, startReceiver } from './rsync.ts';

const MEMORY_FOLDER = '/dev/shm';
const MOST_BYTES_IN_MEMORY = 256e6;

/** Makes the host's upload folder hold exactly `files`. */
export function upload(run: Run, files: OutputFiles): Promise<void> {
  return run.host.target.remote ? uploadByRsync(run, files) : writeInPlace(run, files);
}

/** Removes what an interrupted run left, once the site that is wanted has turned out to be the live one. */
export async function discardUnwantedUpload(run: Run, wanted: Manifest): Promise<void> {
  const { uploadBytes, manifest } = run.state;
  if (uploadBytes === 0 || manifest?.id !== wanted.id) return;
  await withLock(run, () => run.host.attempt(`interruptibly rm -rf ${OWN_FOLDER}/upload`));
}

async function uploadByRsync(run: Run, files: OutputFiles): Promise<void> {
  const { host, state, options } = run;
  const receiver = startReceiver(host, options.signal);
  receiver.catch(ignore);
  const bases = [state.live && `../../releases/${state.live}`, state.hasRejected && '../rejected'];
  let staging: string | undefined;
  try {
    staging = mkdtempSync(join(stagingParent(files), 'site-action-upload-'));
    await writeFiles(staging, files, options.signal);
    await rsync(
      host,
      await receiver,
      staging,
      bases.filter((basis) => typeof basis === 'string'),
      options.signal,
    );
  } catch (error) {
    if (codeOf(error) !== 'ENOSPC') throw error;
    throw failure(
      `${staging ?? tmpdir()} on this machine has no room for the files to upload.`,
      'Free some, or set TMPDIR.',
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
    receiver.then((shell) => shell.process.input.end(), ignore);
  }
}

/** Where to write the files for rsync: in memory if they fit, which saves seconds, unless the user has set TMPDIR. */
function stagingParent(files: OutputFiles): string {
  if (tmpdir() !== '/tmp') return tmpdir();
  try {
    accessSync(MEMORY_FOLDER, constants.W_OK);
    const { bavail, bsize } = statfsSync(MEMORY_FOLDER);
    const bytes = [...files.values()].reduce((sum, { size }) => sum + size + bsize, 0);
    return bytes < Math.min(MOST_BYTES_IN_MEMORY, (bavail * bsize) / 2) ? MEMORY_FOLDER : tmpdir();
  } catch {
    return tmpdir();
  }
}

/** A target on this machine needs no rsync: the files are written straight into its upload folder. */
async function writeInPlace(run: Run, files: OutputFiles): Promise<void> {
  const { path } = run.host.target;
  const folder = join(path, OWN_FOLDER, 'upload');
  try {
    rmSync(folder, { recursive: true, force: true });
    await writeFiles(folder, files, run.options.signal);
  } catch (error) {
    throw (codeOf(error) && knownCause(messageOf(error), path)) || error;
  }
  for (const { size } of files.values()) run.bytesCopied += size;
}

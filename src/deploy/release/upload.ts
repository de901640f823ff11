import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { OutputFile, OutputFiles } from '../../core/build.ts';
import { codeOf, failure, messageOf } from '../../core/problems.ts';
import { writeFiles } from '../../core/write-files.ts';
import { knownCause } from '../host/causes.ts';
import { ignore } from '../host/link.ts';
import { OWN_FOLDER } from '../host/state.ts';
import type { Run } from '../run.ts';
import { rsync, startReceiver } from './rsync.ts';

/** Makes the host's upload folder hold exactly `files`. */
export function upload(run: Run, files: OutputFiles): Promise<void> {
  return run.host.target.remote ? uploadByRsync(run, files) : writeInPlace(run, files);
}

async function uploadByRsync(run: Run, files: OutputFiles): Promise<void> {
  const { host, state, options } = run;
  const receiver = startReceiver(host, options.signal);
  receiver.catch(ignore);
  const bases = [state.live && `../../releases/${state.live}`, state.hasRejected && '../rejected'];
  let staging: string | undefined;
  try {
    staging = mkdtempSync(join(tmpdir(), 'site-action-upload-'));
    await writeFiles(staging, untilAborted(files, options.signal));
    await rsync(
      host,
      await receiver,
      staging,
      bases.filter((basis) => typeof basis === 'string'),
      options.signal,
    );
  } catch (error) {
    if (codeOf(error) !== 'ENOSPC') throw error;
    throw failure(`${tmpdir()} on this machine has no room for the files to upload.`, 'Free some, or set TMPDIR.');
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
    receiver.then((shell) => shell.process.input.end(), ignore);
  }
}

/** On this machine the files would be written once for rsync anyway, so they are written where they belong. */
async function writeInPlace(run: Run, files: OutputFiles): Promise<void> {
  const { path } = run.host.target;
  const folder = join(path, OWN_FOLDER, 'upload');
  try {
    rmSync(folder, { recursive: true, force: true });
    await writeFiles(folder, untilAborted(files, run.options.signal));
  } catch (error) {
    throw (codeOf(error) && knownCause(messageOf(error), path)) || error;
  }
  for (const { size } of files.values()) run.bytesCopied += size;
}

function* untilAborted(files: OutputFiles, signal: AbortSignal | undefined): Generator<[string, OutputFile]> {
  for (const entry of files) {
    signal?.throwIfAborted();
    yield entry;
  }
}

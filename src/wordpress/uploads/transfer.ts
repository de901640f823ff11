import { rmSync } from 'node:fs';
import { chmod, copyFile } from 'node:fs/promises';
import pLimit from 'p-limit';
import { messageOf } from '../../core/problems.ts';
import { encodePath } from '../../core/urls.ts';
import type { Findings } from '../findings.ts';
import type { SiteWriter } from '../site/writer.ts';
import type { ImportOptions } from '../types.ts';
import type { Home } from './allocation.ts';
import { DOWNLOAD_LIMITS, download, Refusal } from './download.ts';
import type { UploadsFolder } from './folder.ts';
import { isIntact } from './is-intact.ts';
import type { Library, Upload } from './library.ts';

export interface TransferSetup {
  library: Library;
  folder?: UploadsFolder;
  home: string;
  writer: SiteWriter;
  findings: Findings;
  options: ImportOptions;
}

/** After this many files in a row without an answer, the old site counts as down. */
const MAX_FAILURES = 8;
/** The original, and then the largest sizes. */
const DOWNLOAD_CANDIDATES = 3;

/** Its names, best first. */
function candidatesOf({ name, variants }: Upload): string[] {
  const width = (variant: string): number => Number(/-(\d+)x\d+\.\w+$/.exec(variant)?.[1] ?? Number.MAX_SAFE_INTEGER);
  return [name, ...[...variants].sort((a, b) => width(b) - width(a))];
}

/** Brings in the uploads' files. A file that the site already has stays as it is. */
class Transfer {
  private failures = 0;
  private readonly setup: TransferSetup;

  constructor(setup: TransferSetup) {
    this.setup = setup;
  }

  /** Gives the reason, if the file cannot be had. */
  async bring({ upload, file }: Home): Promise<string | undefined> {
    const { folder, writer, options } = this.setup;
    if (writer.has(file)) {
      writer.counts.unchanged++;
      return undefined;
    }
    const copies = candidatesOf(upload).flatMap((name) => folder?.get(name) ?? []);
    const source = copies.find((path) => isIntact(path, file));
    if (source) {
      await writer.add(file, (partial) => copyFile(source, partial).then(() => chmod(partial, 0o644)));
      return undefined;
    }
    if (!options.download) return copies.length > 0 ? 'its copy is damaged' : 'it is not in the uploads folder';
    if (this.failures >= MAX_FAILURES) return 'the old site stopped answering';
    return this.fetch(upload, file);
  }

  private async fetch(upload: Upload, file: string): Promise<string | undefined> {
    const { library, writer, options } = this.setup;
    const home = new URL(this.setup.home);
    let reason: string | undefined;
    const names = candidatesOf(upload).slice(0, DOWNLOAD_CANDIDATES);
    for (const path of names.flatMap((name) => library.oldPathsOf(name))) {
      try {
        await writer.add(file, async (partial) => {
          const url = new URL(home.origin + encodePath(path));
          await download(url, partial, { home, limits: DOWNLOAD_LIMITS, signal: options.signal });
          if (isIntact(partial, file)) return;
          rmSync(partial);
          throw new Refusal('what the site sent is no picture');
        });
        this.failures = 0;
        return undefined;
      } catch (error) {
        options.signal?.throwIfAborted();
        reason ??= messageOf(error);
        if (error instanceof Refusal) continue;
        this.failures++;
        break;
      }
    }
    return reason;
  }
}

/** Gives the number of files that the site now has. */
export async function transferUploads(homes: Home[], setup: TransferSetup): Promise<number> {
  const { options, findings, library } = setup;
  const transfer = new Transfer(setup);
  const task = options.download ? 'Downloading media' : 'Copying media';
  let done = 0;
  const reasons = await pLimit(DOWNLOAD_LIMITS.atOnce).map(homes, async (home) => {
    options.signal?.throwIfAborted();
    const reason = await transfer.bring(home);
    options.onProgress?.({ task, done: ++done, total: homes.length });
    return reason;
  });
  const missing = reasons.filter(Boolean).length;
  findings.skip('missing files', missing);
  if (missing > 0 && !options.uploads && !options.download) {
    const hint = 'Import again with --uploads and a copy of wp-content/uploads, or with --download.';
    findings.warn(`An export holds no media, so ${missing} of the blog's files are missing.`, hint);
    return homes.length - missing;
  }
  for (const [index, { upload, file, owner }] of homes.entries()) {
    const message = `${library.oldPathOf(upload.name)} is missing: ${reasons[index]}.`;
    if (reasons[index]) findings.warn(message, `Put it at ${file}, or import again.`, { file: owner?.file });
  }
  return homes.length - missing;
}

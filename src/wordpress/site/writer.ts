import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { sha256 } from '../../core/hash.ts';
import { failure } from '../../core/problems.ts';
import type { FileOutcome } from '../types.ts';
import { LEDGER_FILE, type Ledger, readLedger, serializeLedger } from './ledger.ts';

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Git may have changed the line ends, which is no edit. */
const digestOf = (text: string): string => sha256(text.replaceAll('\r\n', '\n')).slice(0, 16);

/** Where `path` is, or would be, once symbolic links are followed. */
function realPathOf(path: string): string {
  return exists(path) ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));
}

/** The only way in which an import changes the disk. It stays inside the site, and keeps what the owner edited. */
export class SiteWriter {
  readonly root: string;
  readonly dryRun: boolean;
  readonly ledger: Ledger;
  readonly counts: Record<FileOutcome, number> = { created: 0, updated: 0, unchanged: 0, kept: 0 };

  constructor(root: string, dryRun: boolean) {
    this.root = realPathOf(resolve(root));
    this.dryRun = dryRun;
    if (lstatSync(this.root, { throwIfNoEntry: false })?.isFile()) {
      throw failure(`${root} is a file.`, 'Give --into a folder for the site.');
    }
    this.ledger = readLedger(this.root);
  }

  has(file: string): boolean {
    return exists(this.pathOf(file));
  }

  read(file: string): string | undefined {
    return this.has(file) ? readFileSync(this.pathOf(file), 'utf8') : undefined;
  }

  /** Whether the file is as an import left it. */
  isUntouched(file: string): boolean {
    const digest = this.ledger.digests.get(file);
    const text = digest && this.read(file);
    return text ? digestOf(text) === digest : false;
  }

  /** Lets the import replace a file that it did not write. */
  adopt(file: string): void {
    this.ledger.digests.set(file, digestOf(this.read(file) ?? ''));
  }

  /** `isSuperset` says that `text` holds all that the file does, so that it may replace even the owner's own file. */
  write(file: string, text: string, { isSuperset = false } = {}): FileOutcome {
    const outcome = this.outcomeOf(file, text, isSuperset);
    this.counts[outcome]++;
    if (outcome === 'created' || outcome === 'updated') this.replace(file, text);
    if (outcome !== 'kept') this.ledger.digests.set(file, digestOf(text));
    return outcome;
  }

  /** Adds to a file that the owner has edited, which goes on counting as edited. */
  amend(file: string, text: string): void {
    this.counts.updated++;
    this.replace(file, text);
  }

  /** Makes a file that was never written count as one that the owner deleted. */
  forgo(file: string): void {
    if (!this.has(file)) this.ledger.digests.set(file, digestOf(''));
  }

  /** Removes a file, and the folder that this empties, unless the owner has edited it. */
  remove(file: string): boolean {
    if (!this.isUntouched(file)) return false;
    this.ledger.digests.delete(file);
    if (this.dryRun) return true;
    const folder = dirname(this.pathOf(file));
    rmSync(this.pathOf(file));
    if (readdirSync(folder).length === 0) rmdirSync(folder);
    return true;
  }

  /** Adds a new file, which `fill` writes at a hidden path beside it, and which appears only once it is whole. */
  async add(file: string, fill: (partialPath: string) => Promise<void>): Promise<void> {
    if (!this.dryRun) {
      const partial = this.partialPathOf(file);
      await fill(partial);
      renameSync(partial, this.pathOf(file));
    }
    this.counts.created++;
  }

  saveLedger(): void {
    const text = serializeLedger(this.ledger);
    if (this.read(LEDGER_FILE)?.replaceAll('\r\n', '\n') !== text) this.replace(LEDGER_FILE, text);
  }

  private outcomeOf(file: string, text: string, isSuperset: boolean): FileOutcome {
    const present = this.read(file);
    const recorded = this.ledger.digests.get(file);
    if (present === undefined) return recorded && !isSuperset ? 'kept' : 'created';
    const digest = digestOf(present);
    if (digest === digestOf(text)) return 'unchanged';
    return digest === recorded || isSuperset ? 'updated' : 'kept';
  }

  private replace(file: string, text: string): void {
    if (this.dryRun) return;
    const partial = this.partialPathOf(file);
    writeFileSync(partial, text);
    renameSync(partial, this.pathOf(file));
  }

  private partialPathOf(file: string): string {
    const path = this.pathOf(file);
    const partial = join(dirname(path), `.${basename(path)}.part`);
    mkdirSync(dirname(path), { recursive: true });
    if (lstatSync(partial, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(partial);
    return partial;
  }

  private pathOf(file: string): string {
    const path = realPathOf(join(this.root, file));
    if (path.startsWith(this.root + sep)) return path;
    throw failure('This path leads outside the site.', 'Replace the symbolic link on the way to it with a folder.', {
      file,
    });
  }
}

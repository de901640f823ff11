import { memoize } from '../../core/memoize.ts';
import type { Batch } from './batch.ts';
import type { SearchRecord } from './records.ts';
import { LARGEST_BATCH, readStoredIndex } from './stored-index.ts';
import type { SearchOptions } from './types.ts';

/** With fewer pages, starting Pagefind costs more than the early start saves. */
const SMALLEST_BATCH = 250;

/** Lets Pagefind work on the first entries while Markdown is still rendering the rest. */
export class HeadStart {
  readonly #options: SearchOptions;
  readonly #batches: Batch[] = [];
  readonly #waiting = memoize((_language: string): SearchRecord[] => []);
  readonly #indexed = memoize(
    (language: string) => new Set(readStoredIndex(this.#options.cache, language)?.pages.map(({ key }) => key)),
  );
  #running: Promise<void> | undefined;

  constructor(options: SearchOptions) {
    this.#options = options;
  }

  offer(record: SearchRecord): void {
    const { language, key } = record;
    if (this.#indexed(language).has(key)) return;
    const waiting = this.#waiting(language);
    waiting.push(record);
    if (!this.#running && waiting.length >= SMALLEST_BATCH) {
      this.#running = this.#index(language, waiting.splice(0, LARGEST_BATCH));
    }
  }

  /** What has been indexed. The other pages are left to `buildSearchIndex`. */
  async batches(): Promise<Batch[]> {
    await this.#running;
    return this.#batches;
  }

  async #index(language: string, records: SearchRecord[]): Promise<void> {
    try {
      const { indexBatch } = await import('./batch.ts');
      this.#batches.push(await indexBatch(language, records, this.#options));
      this.#running = undefined;
    } catch {
      // `#running` stays set, so no more batches start. `buildSearchIndex` gets the same error, and reports it.
    }
  }
}

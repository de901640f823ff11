import type { NativeTools } from '../../core/native/types.ts';
import { decode, ENTRY_POINT, type EntryPoint, fileNames, type Meta, unpack } from './format.ts';
import { runPagefind } from './pagefind.ts';
import { recordHead, type SearchRecord } from './records.ts';

/** Pagefind's index of some pages of one language. */
export interface Batch {
  language: string;
  /** In Pagefind's order. `undefined` stands for the filler page that `indexBatch` adds. */
  pages: ({ key: string; words: number; fragment: Uint8Array } | undefined)[];
  chunks: Uint8Array[];
  filters: Uint8Array[];
  meta: Meta;
  entryPoint: EntryPoint;
  /** The scripts, styles and WebAssembly that browsers run, by name. */
  runtime: [name: string, bytes: Uint8Array][];
}

export async function indexBatch(
  language: string,
  records: SearchRecord[],
  { tools, signal }: { tools: NativeTools; signal?: AbortSignal },
): Promise<Batch> {
  // Pagefind numbers only the metadata fields that it sees. A filler page that has them all gives every batch the
  // same numbers; it is dropped in the merge.
  const fields = { title: 'x', date: 'x', description: 'x', plain: 'x', tag: ['x'] };
  const filler = { url: '/#', html: () => recordHead(language, fields) };
  const made = await runPagefind([filler, ...records], tools, signal);
  const read = (name: string): Uint8Array => made.get(name) ?? new Uint8Array();
  const entryPoint: EntryPoint = JSON.parse(Buffer.from(read(ENTRY_POINT)).toString());
  const meta = decode<Meta>(read(fileNames.meta(entryPoint.languages[language]?.hash ?? '')));

  const keys = new Map(records.map(({ url, key }) => [url, key]));
  const pages = meta[1].map(([id, words]) => {
    const fragment = read(fileNames.fragment(id));
    const key = keys.get(JSON.parse(unpack(fragment).toString()).url);
    return key === undefined ? undefined : { key, words, fragment };
  });
  return {
    language,
    pages,
    chunks: meta[2].map(([, , id]) => read(fileNames.chunk(id))),
    filters: meta[3].map(([, id]) => read(fileNames.filter(id))),
    meta,
    entryPoint,
    runtime: [...made].filter(([name]) => name !== ENTRY_POINT && !name.includes('.pf_')),
  };
}

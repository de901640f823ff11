// A rendered document as bytes, for the cache: one line of JSON, which every build
// reads, and then the page's, the feed's and the index's HTML, which are decoded only when they are asked for.
import { sha256 } from '../../core/hash.ts';
import type { Problem } from '../../core/problems.ts';
import type { ColouredCode, Document } from './document.ts';
import type { DocumentBody, DocumentSummary } from './types.ts';

interface Header {
  summary: DocumentSummary;
  sharedProblems: Problem[];
  /** A name that led nowhere has an empty path. */
  lookups: [name: string, path: string][];
  /** Where the page's and the feed's HTML end, in bytes after the header. */
  ends: [html: number, feed: number];
  /** Each code block's key and style, and where its lines are in the page's HTML. */
  code: [key: string, style: string, start: number, length: number][];
}

export interface DocumentRecord extends Header {
  readBody(): Buffer;
}

function digestOf(data: string | Uint8Array): string {
  return sha256(data).slice(0, 32);
}

/** Blocks come in the page's order. One that a hook replaced is not there. */
function locateCode(code: Map<string, ColouredCode>, html: string): Header['code'] {
  let from = 0;
  return [...code].flatMap(([key, { style, lines }]): Header['code'] => {
    const start = html.indexOf(lines, from);
    from = Math.max(from, start);
    return start < 0 ? [] : [[key, style, start, lines.length]];
  });
}

export function packDocument(
  { text, toc, links, problems, sharedProblems, code, lookups }: Document,
  { html, feedHtml, ids }: Pick<DocumentBody & DocumentSummary, 'html' | 'feedHtml' | 'ids'>,
): Uint8Array {
  const [page, feed, search] = [Buffer.from(html), Buffer.from(feedHtml), Buffer.from(text.searchHtml)];
  const searchDigest = digestOf(search);
  const digest = digestOf(digestOf(page) + digestOf(feed) + searchDigest);
  const header: Header = {
    summary: { digest, searchDigest, excerpt: text.excerpt, words: text.words, toc, ids, links, problems },
    sharedProblems,
    lookups: [...lookups].map(([name, path]) => [name, path ?? '']),
    ends: [page.length, page.length + feed.length],
    code: locateCode(code, html),
  };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), page, feed, search]);
}

/** With `readAgain`, the record does not hold on to its bytes, so that a large site's HTML is not all in memory. */
export function readRecord(bytes: Uint8Array, readAgain?: () => Buffer): DocumentRecord {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const lineEnd = buffer.indexOf('\n');
  const readBody = after(lineEnd + 1, readAgain ?? holding(buffer));
  return { ...JSON.parse(buffer.toString('utf8', 0, lineEnd)), readBody };
}

// Separate functions, because a closure made inside the caller would keep all the caller's variables in memory.
function holding(buffer: Buffer): () => Buffer {
  return () => buffer;
}

function after(start: number, read: () => Buffer): () => Buffer {
  return () => read().subarray(start);
}

export function bodyOf({ readBody, ends: [htmlEnd, feedEnd] }: DocumentRecord): DocumentBody {
  return {
    get html(): string {
      return readBody().toString('utf8', 0, htmlEnd);
    },
    get feedHtml(): string {
      return readBody().toString('utf8', htmlEnd, feedEnd);
    },
    get searchHtml(): string {
      return readBody().toString('utf8', feedEnd);
    },
  };
}

export function colouredCodeOf(record: DocumentRecord): Map<string, ColouredCode> {
  const { html } = bodyOf(record);
  return new Map(
    record.code.map(([key, style, start, length]) => [key, { style, lines: html.slice(start, start + length) }]),
  );
}

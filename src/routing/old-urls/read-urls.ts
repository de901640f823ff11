// Tells a file's format by its contents, and gives its addresses to a tally.
// A problem here names a line only in its message: a code frame would show a visitor's address.
import { resolve } from 'node:path';
import { codeOf, failure, type Problem, ProblemError } from '../../core/problems.ts';
import { readLogLine } from './log-line.ts';
import { readSitemap, savedCopy } from './sitemap.ts';
import { readTable } from './table.ts';
import type { Tally } from './tally.ts';
import { eachLine, openText } from './text-stream.ts';

const FORMATS =
  "an access log of Apache, nginx or Caddy, a sitemap, Search Console's table of pages, or a list of URLs";

interface Reading {
  file: string;
  tally: Tally;
  /** How many requests or addresses the file had. */
  read: number;
  unread: { count: number; firstLine?: number };
}

function skipLine({ unread }: Reading, line: number): void {
  unread.count += 1;
  unread.firstLine ??= line;
}

function takeLogLine(reading: Reading, line: string, number: number): void {
  const { tally } = reading;
  const logged = readLogLine(line);
  if (logged) reading.read += 1;
  if (!logged) skipLine(reading, number);
  else if (logged.status >= 400) tally.leftOut.errors += 1;
  else if (!/^(?:GET|HEAD)$/.test(logged.method) || !/^(?:\/|https?:)/.test(logged.url)) tally.leftOut.probes += 1;
  else tally.add(logged.url, 1, { host: logged.host, mayBeProbe: true });
}

function takeUrl(reading: Reading, url: string, hits: number, line: number, mayBeProbe: boolean): void {
  if (url.includes('\ufffd')) {
    throw failure(`Line ${line} of ${reading.file} is not UTF-8.`, 'Save the file again with the encoding UTF-8.');
  }
  reading.read += 1;
  reading.tally.add(url, hits, { mayBeProbe });
}

function takeRow(reading: Reading, url: string | undefined, hits: number, line: number): void {
  if (url !== undefined) takeUrl(reading, url, hits, line, true);
  // What comes before the first address is a heading.
  else if (reading.read > 0) skipLine(reading, line);
}

/** Gives the addresses of the sitemaps that the file names. */
async function readFile(reading: Reading, signal?: AbortSignal): Promise<string[]> {
  const { start, text: whole } = await openText(reading.file);
  async function* untilStopped(): AsyncIterable<string> {
    for await (const piece of whole) {
      signal?.throwIfAborted();
      yield piece;
    }
  }
  const text = untilStopped();
  if (start.trimStart().startsWith('<')) {
    return readSitemap(reading.file, text, (url, line) => takeUrl(reading, url, 1, line, false));
  }
  const isLog = start.split('\n').some((line) => readLogLine(line.trim())) || /^\{"level":/.test(start);
  if (isLog) await eachLine(text, (line, number) => takeLogLine(reading, line, number));
  else await readTable(start, text, (url, hits, line) => takeRow(reading, url, hits, line));
  return [];
}

function unreadable(file: string, error: unknown): unknown {
  const code = codeOf(error);
  if (error instanceof ProblemError || !code || code === 'ABORT_ERR') return error;
  if (code === 'ENOENT') return failure(`There is no file ${file}.`, 'To check one URL, begin it with / or https://.');
  if (code === 'EISDIR') return failure(`${file} is a folder.`, `Name the files in it: ${file.replace(/\/$/, '')}/*`);
  // The message is not passed on, because the CSV parser's quotes the file.
  return failure(`${file} cannot be read to its end (${code}).`, 'Check that you may read it, and that it is whole.');
}

function problemsOf({ file, read, unread: { count, firstLine } }: Reading): Problem[] {
  if (read === 0) return [{ severity: 'warning', message: `${file} has no URLs.`, hint: `Give ${FORMATS}.` }];
  if (count === 0) return [];
  const lines =
    count === 1 ? `Line ${firstLine} of ${file} has` : `${count} lines of ${file}, from line ${firstLine} on, have`;
  return [{ severity: 'warning', message: `${lines} no request or URL that can be read.` }];
}

/** Reads each file once, and with an index the sitemaps that lie beside it. Nothing is fetched. */
export async function readUrls(files: string[], tally: Tally, signal?: AbortSignal): Promise<Problem[]> {
  const problems: Problem[] = [];
  const queue = new Map(files.map((file) => [resolve(file), file]));
  for (const file of queue.values()) {
    const reading: Reading = { file, tally, read: 0, unread: { count: 0 } };
    const sitemaps = await readFile(reading, signal).catch((error) => Promise.reject(unreadable(file, error)));
    if (sitemaps.length === 0) problems.push(...problemsOf(reading));
    for (const url of sitemaps) {
      const copy = savedCopy(file, url);
      const message = `${file} names the sitemap ${url}, which is not beside it, so its URLs are not checked.`;
      if (copy) queue.set(resolve(copy), copy);
      else problems.push({ severity: 'error', message, hint: 'Download it into the same folder, under its own name.' });
    }
  }
  return problems;
}

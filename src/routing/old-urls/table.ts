// A plain list of addresses, or a table with a column of them. Headings are not read: Search Console translates them.
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { csvOptions } from '../csv.ts';
import { eachLine } from './text-stream.ts';

/** A path, or a URL with or without its scheme. */
const ADDRESS = /^(?:\/|https?:\/\/|(?:[a-z0-9-]+\.)+[a-z]{2,}\/)/i;
/** With any sign between the thousands. */
const COUNT = /^(?:\d+|\d{1,3}(?:[,.'’\s]\d{2,3})*[,.'’\s]\d{3})$/;

/** `url` is absent for a row that has none. */
type TakeRow = (url: string | undefined, hits: number, line: number) => void;

/** An address may hold commas, so a file is a table only if it has a heading, quotes, tabs or a column of numbers. */
function isTable(start: string): boolean {
  const lines = start
    .split('\n', 20)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const hasHeading = lines.some((line) => !ADDRESS.test(line) && /[,;|"]/.test(line));
  return hasHeading || lines.every((line) => /\t|[,;] ?\d[\d.-]*(?:[,;]|$)/.test(line));
}

/** The hits are the number after the address, which in Search Console's tables is the clicks. */
function takeCells(cells: string[], line: number, take: TakeRow): void {
  if (cells[0]?.startsWith('#')) return;
  const at = cells.findIndex((cell) => ADDRESS.test(cell.trim()));
  const count = cells[at + 1]?.trim().replace(/[.,]0{1,2}$/, '') ?? '';
  const url = cells[at]?.trim().replace(/^(?!\/|https?:\/\/)/i, 'http://');
  take(url, COUNT.test(count) ? Number(count.replace(/\D/g, '')) : 1, line);
}

export async function readTable(start: string, text: AsyncIterable<string>, take: TakeRow): Promise<void> {
  if (!isTable(start)) return eachLine(text, (line, number) => takeCells([line], number, take));
  const rows = parse({ ...csvOptions(start), info: true, max_record_size: 1_000_000 });
  await pipeline(text, rows, async () => {
    for await (const { record, info } of rows) takeCells(record, info.lines, take);
  });
}

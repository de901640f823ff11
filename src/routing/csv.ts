import type { Options } from 'csv-parse';

/** Reads CSV as programs and spreadsheets write it. `start` is the file's first lines, which show its delimiter. */
export function csvOptions(start: string): Options {
  const unquoted = start.slice(0, 4000).replace(/"[^"]*"/g, '');
  const lines = unquoted.split('\n');
  // An address may have commas of its own, so the delimiter is the sign that most lines have.
  const linesWith = (sign: string): number => lines.filter((line) => line.includes(sign)).length;
  const [likeliest] = ['\t', ';', '|', ','].sort((a, b) => linesWith(b) - linesWith(a));
  return {
    delimiter: /^"?sep=(.)/.exec(start)?.[1] ?? (likeliest && linesWith(likeliest) > 0 ? likeliest : ','),
    record_delimiter: '\n',
    trim: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_empty_values: true,
  };
}

import { parse, TomlError } from 'smol-toml';
import { messageOf } from '../../core/problems.ts';
import { type ParsedData, pathKey } from '../data-file.ts';
import { LIMITS } from '../limits.ts';
import { type Outcome, refused } from '../outcome.ts';

const TEXT_KEY = /^ *(?:title|slug|tags|category|categories|series)\s*=.*$/gim;
const STRING_OR_DECIMAL = /"(?:[^"\\]|\\.)*"|'[^']*'|(?<=[=[,] ?)(\d+\.\d+)(?=\s*(?:[,\]#]|$))/g;

/** `firstLine` is the line of the file on which `text` begins. */
export function readToml(text: string, file: string, firstLine: number): Outcome<ParsedData> {
  try {
    const table = parse(quoteDecimals(text), { maxDepth: LIMITS.dataDepth });
    // Through JSON, a date becomes its text, with an offset only if it was written with one.
    const data: unknown = JSON.parse(JSON.stringify(table));
    return { value: { file, data, lines: keyLines(text, firstLine), spellings: {} }, problems: [] };
  } catch (error) {
    const line = firstLine + (error instanceof TomlError ? error.line - 1 : 0);
    const [cause] = messageOf(error).replace('Invalid TOML document: ', '').split('\n');
    const hint = 'Between +++ lines, write key = "value". For key: value, use --- lines.';
    return refused({ file, line }, `This is not valid TOML: ${cause}.`, hint);
  }
}

/** The parser would turn the title or tag `1.10` into 1.1. */
function quoteDecimals(text: string): string {
  return text.replace(TEXT_KEY, (line) =>
    line.replace(STRING_OR_DECIMAL, (whole, decimal?: string) => (decimal ? `"${decimal}"` : whole)),
  );
}

function keyLines(text: string, firstLine: number): Record<string, number> {
  const lines: Record<string, number> = { '': firstLine };
  let table: string[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const [, header, key] = /^\s*(?:\[+([\w.-]+)\]|"?([\w.-]+)"?\s*=)/.exec(line) ?? [];
    if (header) table = header.split('.');
    const keys = [...table, ...(key?.split('.') ?? [])];
    for (let depth = 1; depth <= Math.min(keys.length, LIMITS.dataDepth); depth++) {
      lines[pathKey(keys.slice(0, depth))] ??= firstLine + index;
    }
  }
  return lines;
}

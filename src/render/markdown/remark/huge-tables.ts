/** Short rows are filled up, so a small text can make a huge table. */
export const MAX_CELLS = 100_000;

const DELIMITER_ROW = /^(?=.*[|:])[-|:> \t]+$/gm;
/** The end of a row, before a line that starts no other block and so is a row too. */
const NEXT_ROW = /\n[ \t>]*(?![-+*#]+\s|\d+[.)]\s|```|~~~|>|<(?!(?:[abi]|code|em|img|kbd|span|strong)\b.*\|))\S.*/y;

/**
 * The lines at which a table of too many cells starts, unless they are code. It reads the bare text, because parsing
 * such a table would take seconds and gigabytes.
 */
export function hugeTableLines(markdown: string): Set<number> {
  const lines = new Set<number>();
  let done = 0;
  for (const { 0: delimiters, index } of markdown.matchAll(DELIMITER_ROW)) {
    if (index < done) continue;
    let rows = 1;
    NEXT_ROW.lastIndex = index + delimiters.length;
    for (; NEXT_ROW.test(markdown); rows++) done = NEXT_ROW.lastIndex;
    const columns = delimiters.match(/-+/g)?.length ?? 0;
    if (rows * columns > MAX_CELLS) lines.add(markdown.slice(0, index).split('\n').length - 1);
  }
  return lines;
}

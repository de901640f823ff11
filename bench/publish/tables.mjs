// Prints Markdown tables. A column is a heading, and a function from the results of each side to its cell.
export const number = (value, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

const each = (name, digits) => (sides) => sides.map((side) => number(side[name], digits)).join(' / ');

export const SECONDS = ['Seconds', each('seconds', 2)];
export const RATIO = ['Ratio', ([own, other]) => number(own.seconds / other.seconds, 2)];
export const CPU = ['CPU seconds', each('cpu', 2)];
export const MEMORY = ['Peak MB', each('megabytes')];
export const FILES = ['Files written', each('files')];
export const IMAGES = ['Images written', each('images')];
export const SENT = ['kB sent', each('kilobytes')];
export const WEBP_FILES = ['WebP files', each('webpFiles')];
export const WEBP_SIZE = ['WebP MB', each('webpMegabytes', 1)];
export const INSTALLED = ['MB installed', each('installed')];
export const SAVED = ['MB saved', ([own]) => number(own.saved, 1)];
export const CACHE = ['Cache MB (packed)', ([own]) => `${number(own.unpacked, 1)} (${number(own.packed, 1)})`];

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

/** Prints a table's head, and gives the function that prints a row. */
export function startTable(labels, columns) {
  console.log();
  printRow([...labels, ...columns.map(([heading]) => heading)]);
  printRow([...labels.map(() => '---'), ...columns.map(() => '--:')]);
  return (names, sides) => printRow([...names, ...columns.map(([, cell]) => cell(sides))]);
}

import { Document, type YAMLMap } from 'yaml';

/**
 * Writes one changed item of a YAML list back into the text that it was parsed from, after any new items.
 * Writing the whole document would move comments elsewhere in the file.
 */
export function rewriteItem(text: string, item: YAMLMap, newItems: YAMLMap[]): string {
  const [start = 0, afterItem = 0] = item.range ?? [];
  const end = start + text.slice(start, afterItem).trimEnd().length;
  const margin = ' '.repeat(start - text.lastIndexOf('\n', start) - 1);
  const indent = (/^( +)with:.*\n\1( +)/m.exec(text.slice(start, end).replaceAll('\r', ''))?.[2] ?? '  ').length;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const written = [...newItems, item].map((each) => {
    // The comments around the item are outside the text that is replaced.
    const bare = Object.assign(each.clone(), { commentBefore: undefined, comment: undefined, spaceBefore: false });
    const lines = new Document(bare).toString({ indent, lineWidth: 0, verifyAliasOrder: false }).trimEnd();
    return lines.replace(/\r?\n(?=(.)?)/g, (_lineEnd, next) => lineEnd + (next ? margin : ''));
  });
  return text.slice(0, start) + written.join(`${lineEnd}${margin.slice(2)}- `) + text.slice(end);
}

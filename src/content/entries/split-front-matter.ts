import { countLines } from '../../core/text.ts';
import { LIMITS } from '../limits.ts';
import type { Entry } from '../model.ts';
import { type Outcome, refused } from '../outcome.ts';

export interface SplitText extends Pick<Entry, 'head' | 'body' | 'skippedLines'> {
  format: 'yaml' | 'toml';
  /** The front matter without its fences. */
  matter: string;
}

const CLOSING = { '-': /^(?:-{3,}|\.\.\.)[^\S\n]*$/m, '+': /^\+{3,}[^\S\n]*$/m, '{': /^\}[^\S\n]*$/m };

/** Separates the front matter (YAML, TOML, or Hugo's JSON) from the Markdown. */
export function splitFrontMatter(text: string, file: string): Outcome<SplitText> {
  const start = text.length - text.trimStart().length;
  const [firstLine = ''] = /^.*/.exec(text.slice(start, start + 200)) ?? [];
  const sign = fenceOf(firstLine, text.slice(start, start + 200));
  if (!sign) return { value: { format: 'yaml', matter: '', head: '', body: text, skippedLines: 0 }, problems: [] };

  const skippedLines = countLines(text.slice(0, start));
  const place = { file, line: skippedLines + 1 };
  const rest = text.slice(start + firstLine.length + 1);
  const closing = CLOSING[sign].exec(rest);
  const fence = sign === '+' ? '+++' : '---';
  if (!closing) {
    const hint = `End it with a line that holds only ${sign === '{' ? '}' : fence}`;
    return refused(place, 'The front matter that begins here never ends.', hint);
  }
  if (closing.index > LIMITS.frontMatterLength) {
    const message = `The front matter is longer than the limit of ${LIMITS.frontMatterLength} characters.`;
    return refused(place, message, 'Move the long values into the text or into a file.');
  }
  const inner = rest.slice(0, closing.index);
  const head = `${fence}\n${inner}${fence}\n`;
  const body = rest.slice(closing.index + closing[0].length + 1);
  // JSON is YAML, once it has its braces back.
  const matter = sign === '{' ? `{${inner}}` : inner;
  return { value: { format: sign === '+' ? 'toml' : 'yaml', matter, head, body, skippedLines }, problems: [] };
}

function fenceOf(firstLine: string, beginning: string): keyof typeof CLOSING | undefined {
  if (/^-{3,}\s*(?:yaml\s*)?$/.test(firstLine)) return '-';
  if (/^\+{3,}\s*$/.test(firstLine)) return '+';
  return /^\{[ \t]*\n\s*"[\w-]+"\s*:/.test(beginning) ? '{' : undefined;
}

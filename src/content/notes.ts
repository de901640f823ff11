/** Text that its writer keeps from readers. */
export interface Note {
  start: number;
  /** The end of the text, if the note is never closed. */
  end: number;
  isClosed: boolean;
  /** How it starts, as written. */
  opener: string;
}

const TAGGED: [opener: RegExp, closer: RegExp][] = [
  [/\{%-?\s*comment\b[^%]*%\}/, /\{%-?\s*endcomment\s*-?%\}/g],
  [/\{%-?\s*#/, /%\}/g],
  [/\{\{[<%]\s*comment\s*[>%]\}\}/, /\{\{[<%]\s*\/\s*comment\s*[>%]\}\}/g],
  [/\{::comment\}/, /\{:\/(?:comment)?\}/g],
];

const OPENER = new RegExp(['(?<!%)%%(?!%)', ...TAGGED.map(([{ source }]) => source)].join('|'), 'g');
/** What comes before a doubled per cent sign that is only that: `100%%`, printf's `%d%%`. */
const AMOUNT = /(?:\d|%[\d.]*[a-z])$/;
/** An advertiser's address, as in `?id=%%CLICK%%`. */
const ADDRESS = /:\/\/[!-~]*=$/;

export function mayHoldNote(text: string): boolean {
  return text.search(OPENER) >= 0;
}

function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** Where `%%…%%` ends. A stray backtick in the note can make its end look like code, so one in code is the last resort. */
function percentEnd(text: string, from: number, isLiteral: (offset: number) => boolean): number | undefined {
  const first = text.indexOf('%%', from);
  let at = first;
  while (at >= 0 && isLiteral(at)) at = text.indexOf('%%', at + 2);
  if (at < 0 && first >= 0 && text.slice(from, first).split('`').length % 2 === 0) at = first;
  return at < 0 ? undefined : at + 2;
}

/**
 * Finds Obsidian's `%%notes%%`, and the comments of Liquid, Hugo and kramdown. `isLiteral` says where a sign is code or
 * escaped. Unless the text is known to be Obsidian's, prose such as "%%time and %%bash" is no note.
 */
export function findNotes(text: string, isLiteral: (offset: number) => boolean, isObsidian: boolean): Note[] {
  const notes: Note[] = [];
  for (const { 0: opener, index: start } of text.matchAll(OPENER)) {
    if (start < (notes.at(-1)?.end ?? 0) || isLiteral(start)) continue;
    const from = start + opener.length;
    const [before, next] = [text.slice(Math.max(0, start - 200), start), text.charAt(from)];
    let end: number | undefined;
    if (opener === '%%') {
      if ((AMOUNT.test(before) && !/\p{L}/u.test(next)) || ADDRESS.test(before)) continue;
      end = percentEnd(text, from, isLiteral);
      if (!isObsidian && end && /^\s%%\w/.test(text.slice(end - 3, end + 1))) continue;
    } else {
      const closer = TAGGED.find(([pattern]) => pattern.test(opener))?.[1];
      const match = closer && matchFrom(closer, text, from);
      end = match ? match.index + match[0].length : undefined;
    }
    const opensBlock = /(?:^|\n)[ \t>]*$/.test(before) && !/\w/.test(next);
    if (end || opensBlock || (isObsidian && opener === '%%')) {
      notes.push({ start, end: end ?? text.length, isClosed: end !== undefined, opener });
    }
  }
  return notes;
}

/** The text with spaces for its notes, so that all else keeps its place. */
export function blankNotes(text: string): string {
  const isInSpan = (offset: number): boolean => text[offset - 1] === '`';
  return findNotes(text, isInSpan, false).reduce(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/[^\n]/g, ' ') + rest.slice(end),
    text,
  );
}

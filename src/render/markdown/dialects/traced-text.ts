/** Text that is put together from pieces, and knows which line of the original each of its lines came from. */
export class TracedText {
  text = '';
  readonly lines: number[] = [1];
  /** A line belongs to the first piece that puts more than white space on it. */
  private isLineTaken = false;

  /** `lineOf` is asked about each line of the piece, counted from 0. */
  add(piece: string, lineOf: (index: number) => number): void {
    for (const [index, line] of piece.split('\n').entries()) {
      if (index > 0) this.lines.push(lineOf(index));
      else if (!this.isLineTaken) this.lines[this.lines.length - 1] = lineOf(0);
      this.isLineTaken = (index === 0 && this.isLineTaken) || line.trim() !== '';
    }
    this.text += piece;
  }

  /** Adds a piece of the original, which starts on `line`. */
  copy(piece: string, line: number): void {
    this.add(piece, (index) => line + index);
  }

  /** Adds new text, all of which stands for `line`. */
  insert(piece: string, line: number): void {
    this.add(piece, () => line);
  }

  append({ text, lines }: TracedText): void {
    this.add(text, (index) => lines[index] ?? 1);
  }
}

/** Gives a function that finds the line of an offset, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

/** What stands before and after a part of the text on its lines. */
export function restOfLines(text: string, start: number, end: number): [before: string, after: string] {
  const lineEnd = text.indexOf('\n', end);
  const before = start === 0 ? '' : text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  return [before, text.slice(end, lineEnd < 0 ? undefined : lineEnd)];
}

/** What the next line must start with to stay in the same list item or quote as a line that starts with `before`. */
export function indentAfter(before: string): string {
  return (/^(?:[ \t>]|(?:[-+*]|\d+[.)]) )*/.exec(before)?.[0] ?? '').replace(/[^\t>]/g, ' ');
}
